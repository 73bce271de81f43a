package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PARODD;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.sgtty.LocalFlag.LLITOUT;
import static org.ttycompat.sgtty.LocalFlag.LNOHANG;
import static org.ttycompat.sgtty.LocalFlag.LPASS8;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.EVENP;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.ODDP;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Residue;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SgttyStyle;

/**
 * AIX PS/2, and any platform that borrows sgtty. Turning RAW on or off resets the termio modes
 * behind it to their defaults. The only history is the character frame that RAW replaced, or that
 * LPASS8 has suspended the parity check.
 */
final class AixMapping extends Mapping {
  private static final int EOT = ControlChar.ctrl('D');
  private static final int EOF_MEMBER = TCHARS.indexOf(VEOF);
  private static final int BRK_MEMBER = TCHARS.indexOf(VEOL);

  /** Whether MIN and TIME overwrite EOF and EOL. */
  private final boolean sharedSlots;

  AixMapping(Platform platform) {
    super(platform);
    CharacterSlots slots = platform.encodings().slots();
    sharedSlots =
        platform.sgtty() == SgttyStyle.AIX && slots.slotOf("VMIN") == slots.slotOf("VEOF");
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    return CommonFlags.plusParity(CommonFlags.read(this, state), state);
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    Flags<SgttyFlag> old = flags(state);
    boolean raw = flags.has(RAW);
    TtyState result = RawFrame.release(state);
    if (onlyParity(flags) != onlyParity(old)) {
      result = withNewParity(result, flags);
    }
    result = raw ? enterRaw(result) : old.has(RAW) ? leaveRaw(result) : result;
    result = raw || flags.has(CBREAK) ? byCharacter(result).with(ISIG, !raw) : byLine(result);
    result = result.with(ONLCR, flags.has(CRMOD)).with(ICRNL, flags.has(CRMOD) && !raw);
    if (flags.knows(LCASE)) {
      result = turn(result, flags.has(LCASE), OLCUC, XCASE).with(IUCLC, flags.has(LCASE) && !raw);
    }
    result =
        withDelays(result, flags)
            .with(IXOFF, flags.has(TANDEM))
            .with(ECHO, flags.has(SgttyFlag.ECHO));
    return waiveParityCheck(state, result);
  }

  @Override
  boolean losesInput(TtyState state, Flags<SgttyFlag> flags) {
    return flags.has(RAW) != CommonFlags.isRaw(state);
  }

  @Override
  Flags<LocalFlag> local(TtyState state) {
    return super.local(state)
        .plus(LNOHANG, !state.has(HUPCL))
        .plus(LLITOUT, !state.has(OPOST))
        .plus(LPASS8, RawFrame.passesEightBits(RawFrame.release(state)));
  }

  /**
   * RAW outranks the word, or a program that sets the one and then the other would lose RAW. There
   * LPASS8 chooses the frame that will come back.
   */
  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    TtyState result = super.withLocal(state, local).with(HUPCL, !local.has(LNOHANG));
    if (!RawFrame.isHeld(state)) {
      return waiveParityCheck(
          state, withPass8(result.with(OPOST, !local.has(LLITOUT)), local.has(LPASS8)));
    }
    result = result.with(OPOST, state.has(OPOST) && !local.has(LLITOUT));
    return RawFrame.hold(withPass8(RawFrame.release(result), local.has(LPASS8)));
  }

  /** With one speed for both directions, the output code sets it. */
  @Override
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    return super.withSpeedCodes(
        state, platform.encodings().hasTwoSpeeds() ? input : output, output);
  }

  @Override
  int[] tchars(TtyState state) {
    int[] values = super.tchars(state);
    if (sharedSlots && !state.has(ICANON)) {
      values[EOF_MEMBER] = state.min();
      values[BRK_MEMBER] = state.time();
    }
    // The manual gives the initial pair as ^D and NUL in termio, but ^D and 0377 in tchars.
    if (sharedSlots && values[EOF_MEMBER] == EOT && values[BRK_MEMBER] == 0) {
      values[BRK_MEMBER] = DISABLED;
    }
    return values;
  }

  @Override
  TtyState withTchars(TtyState state, int[] values) {
    TtyState result = super.withTchars(state, values);
    return sharedSlots && !state.has(ICANON)
        ? result.withMin(toByte(values[EOF_MEMBER])).withTime(toByte(values[BRK_MEMBER]))
        : result;
  }

  /** LPASS8 suspends the check of EVENP or ODDP, but not one that termio has asked for. */
  private TtyState waiveParityCheck(TtyState before, TtyState after) {
    boolean byTermio = checksEightBits(before) && before.residue(Residue.SGTTY_HISTORY) == 0;
    boolean waives =
        platform.sgtty() == SgttyStyle.AIX
            && checksEightBits(after)
            && !byTermio
            && !RawFrame.isHeld(after);
    return waives ? after.withResidue(Residue.SGTTY_HISTORY, RawFrame.UNCHECKED) : after;
  }

  private static boolean checksEightBits(TtyState state) {
    return state.has(INPCK) && RawFrame.passesEightBits(state);
  }

  /** NL1 depends on the column here, so it cannot stand in for the fixed delay of NL2. */
  private TtyState withDelays(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result = CommonFlags.withDelays(this, state, flags);
    boolean keepsNl2 = platform.sgtty() == SgttyStyle.AIX && flags.has(SgttyFlag.NL2);
    return keepsNl2 ? result.with(Choice.NL2) : result;
  }

  private static TtyState enterRaw(TtyState state) {
    return RawFrame.hold(state)
        .without(IGNBRK, BRKINT, IGNPAR, PARMRK, INLCR, IGNCR, IUCLC, IXON, OPOST, IEXTEN);
  }

  private TtyState leaveRaw(TtyState state) {
    return state.with(BRKINT, IGNPAR, IXON, OPOST, ISIG).with(IEXTEN, platform.has(IEXTEN));
  }

  private static TtyState byCharacter(TtyState state) {
    return state.without(ICANON).withMin(1).withTime(0);
  }

  private TtyState byLine(TtyState state) {
    return sharedSlots && !state.has(ICANON)
        ? state.with(ICANON).withCharacter(VEOF, EOT).withCharacter(VEOL, 0)
        : state.with(ICANON);
  }

  private static TtyState withPass8(TtyState state, boolean on) {
    if (on == RawFrame.passesEightBits(state)) {
      return state;
    }
    TtyState result =
        CommonFlags.withFrame(state, on).with(ISTRIP, !on).withResidue(Residue.SGTTY_HISTORY, 0);
    return on ? result : result.without(PARODD);
  }

  /** Choosing one parity gives the frame a parity bit, unless LPASS8 wants all eight for data. */
  private static TtyState withNewParity(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result = CommonFlags.withParity(state, flags);
    if (!result.has(INPCK)) {
      return result;
    }
    boolean keepsFrame = state.has(PARENB) || RawFrame.passesEightBits(state);
    return (keepsFrame ? result : CommonFlags.withFrame(result, false)).with(IGNPAR);
  }

  private static @Nullable SgttyFlag onlyParity(Flags<SgttyFlag> flags) {
    return flags.has(ODDP) == flags.has(EVENP) ? null : flags.has(ODDP) ? ODDP : EVENP;
  }
}
