package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.CS8;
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
 * AIX PS/2, and any platform that borrows sgtty. A flag that changes resets the termio modes behind
 * it to their defaults. The only history is the character frame that RAW replaced.
 */
final class AixMapping extends Mapping {
  private static final int SIZE_BITS = 3;
  private static final int HAD_PARITY = 4;
  private static final int HAD_ISTRIP = 8;
  private static final int HAS_FRAME = 16;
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
    TtyState result = raw ? enterRaw(state) : old.has(RAW) ? leaveRaw(state) : state;
    result = raw || flags.has(CBREAK) ? byCharacter(result).with(ISIG, !raw) : byLine(result);
    if (flags.has(CRMOD) != old.has(CRMOD) || raw != old.has(RAW)) {
      result = result.with(ONLCR, flags.has(CRMOD)).with(ICRNL, flags.has(CRMOD) && !raw);
    }
    if (flags.knows(LCASE) && (flags.has(LCASE) != old.has(LCASE) || raw != old.has(RAW))) {
      result = turn(result, flags.has(LCASE), OLCUC, XCASE).with(IUCLC, flags.has(LCASE) && !raw);
    }
    if (onlyParity(flags) != onlyParity(old)) {
      result = withNewParity(result, flags);
    }
    return CommonFlags.withDelays(this, result, flags)
        .with(IXOFF, flags.has(TANDEM))
        .with(ECHO, flags.has(SgttyFlag.ECHO));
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
        .plus(LPASS8, passesEightBits(state));
  }

  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    TtyState result =
        super.withLocal(state, local)
            .with(HUPCL, !local.has(LNOHANG))
            .with(OPOST, !local.has(LLITOUT));
    boolean pass8 = local.has(LPASS8);
    if (pass8 == passesEightBits(state)) {
      return result;
    }
    result = CommonFlags.withFrame(result, pass8).with(ISTRIP, !pass8);
    return (pass8 ? result : result.without(PARODD)).withResidue(Residue.SGTTY_HISTORY, 0);
  }

  /** With one speed for both directions, the output code wins if both change. */
  @Override
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    TtyState both = super.withSpeedCodes(state, input, output);
    long speed = both.outputSpeed() == state.outputSpeed() ? both.inputSpeed() : both.outputSpeed();
    return platform.encodings().hasTwoSpeeds() ? both : state.withSpeeds(speed, speed);
  }

  @Override
  int[] tchars(TtyState state) {
    int[] values = super.tchars(state);
    if (sharedSlots && !state.has(ICANON)) {
      values[EOF_MEMBER] = state.min();
      values[BRK_MEMBER] = state.time();
    } else if (values[BRK_MEMBER] == 0) {
      values[BRK_MEMBER] = DISABLED; // The manual gives EOL as NUL, and t_brkc as 0377.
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

  private static TtyState enterRaw(TtyState state) {
    int frame =
        HAS_FRAME
            | state.dataBits() - 5
            | (state.has(PARENB) ? HAD_PARITY : 0)
            | (state.has(ISTRIP) ? HAD_ISTRIP : 0);
    boolean saved = CommonFlags.isRaw(state) && (history(state) & HAS_FRAME) != 0;
    return CommonFlags.withFrame(state, true)
        .without(IGNBRK, BRKINT, IGNPAR, PARMRK, ISTRIP, INLCR, IGNCR, ICRNL, IUCLC, IXON)
        .without(OPOST, IEXTEN)
        .withResidue(Residue.SGTTY_HISTORY, saved ? history(state) : frame);
  }

  private TtyState leaveRaw(TtyState state) {
    int frame = history(state);
    TtyState result =
        state
            .with(BRKINT, IGNPAR, IXON, OPOST, ISIG)
            .with(IEXTEN, platform.has(IEXTEN))
            .withResidue(Residue.SGTTY_HISTORY, 0);
    if ((frame & HAS_FRAME) == 0) {
      return result;
    }
    return result
        .with(Choice.Field.CSIZE.choices().get(frame & SIZE_BITS))
        .with(PARENB, (frame & HAD_PARITY) != 0)
        .with(ISTRIP, (frame & HAD_ISTRIP) != 0);
  }

  private static TtyState byCharacter(TtyState state) {
    return state.without(ICANON).withMin(1).withTime(0);
  }

  private TtyState byLine(TtyState state) {
    return sharedSlots && !state.has(ICANON)
        ? state.with(ICANON).withCharacter(VEOF, ControlChar.ctrl('D')).withCharacter(VEOL, 0)
        : state.with(ICANON);
  }

  /** Choosing one parity makes the line check it, unless RAW or LPASS8 wants all eight bits. */
  private static TtyState withNewParity(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result = CommonFlags.withParity(state, flags);
    boolean checked = result.has(INPCK) && !passesEightBits(state);
    return checked ? CommonFlags.withFrame(result, false).with(IGNPAR) : result;
  }

  private static @Nullable SgttyFlag onlyParity(Flags<SgttyFlag> flags) {
    return flags.has(ODDP) == flags.has(EVENP) ? null : flags.has(ODDP) ? ODDP : EVENP;
  }

  private static boolean passesEightBits(TtyState state) {
    return state.has(CS8) && !state.has(PARENB) && !state.has(ISTRIP);
  }

  private static int history(TtyState state) {
    return (int) state.residue(Residue.SGTTY_HISTORY);
  }
}
