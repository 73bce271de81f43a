package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Choice.TAB0;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.sgtty.LocalFlag.LCRTBS;
import static org.ttycompat.sgtty.LocalFlag.LDECCTQ;
import static org.ttycompat.sgtty.LocalFlag.LLITOUT;
import static org.ttycompat.sgtty.LocalFlag.LNOHANG;
import static org.ttycompat.sgtty.LocalFlag.LPASS8;
import static org.ttycompat.sgtty.SgttyFlag.ANYP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.EVENP;
import static org.ttycompat.sgtty.SgttyFlag.ODDP;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;
import static org.ttycompat.sgtty.SgttyFlag.XTABS;

import java.util.stream.Stream;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;

/**
 * macOS and FreeBSD. The history is a hidden copy of {@code sg_flags} and the local modes. Gets
 * reload it from termios, and a set of either half applies both, stale or not.
 */
final class Bsd44Mapping extends Mapping {
  private static final int HALF = 16;
  private static final long LOW_HALF = 0xffff;

  Bsd44Mapping(Platform platform) {
    super(platform);
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    Flags<SgttyFlag> flags =
        flagsOf(0)
            .plus(isRaw(state) ? RAW : CBREAK, !state.has(ICANON))
            .plus(TANDEM, state.has(IXOFF))
            .plus(CRMOD, state.has(ICRNL) || state.has(ONLCR))
            .plus(XTABS, state.has(TAB3))
            .plus(SgttyFlag.ECHO, state.has(ECHO));
    if (state.has(CS8)) {
      return flags.plus(ANYP, state.has(ISTRIP));
    }
    return state.has(PARENB) ? CommonFlags.plusParity(flags, state) : flags;
  }

  @Override
  Flags<LocalFlag> local(TtyState state) {
    return super.local(state)
        .plus(LCRTBS, state.has(ECHOE) || state.has(ECHOKE))
        .plus(LNOHANG, !state.has(HUPCL))
        .plus(LPASS8, state.has(CS8))
        .plus(LLITOUT, isEightBit(state) && !state.has(OPOST) && !isRaw(state));
  }

  @Override
  TtyState afterFlagsRead(TtyState state) {
    return remember(state, flags(state), local(state));
  }

  @Override
  TtyState afterLocalRead(TtyState state) {
    return remember(state, hiddenFlags(state), local(state));
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result;
    if (flags.has(RAW)) {
      result =
          cleared(state, Setting.Word.INPUT).with(IGNBRK).without(ISIG, ICANON, IEXTEN, ECHOCTL);
    } else {
      result =
          turn(state, flags.has(CRMOD), ICRNL, ONLCR)
              .with(
                  BRKINT, IXON, IMAXBEL, ISIG, IEXTEN, ECHOCTL, flags.touches(XTABS) ? TAB3 : TAB0)
              .with(ICANON, !flags.has(CBREAK));
    }
    boolean oneParity = flags.has(ODDP) != flags.has(EVENP);
    result = oneParity ? CommonFlags.withParity(result, flags) : result.without(INPCK);
    return applyBoth(result.with(ECHO, flags.has(SgttyFlag.ECHO)), flags, hiddenLocal(state));
  }

  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    TtyState result =
        super.withLocal(state, local)
            .with(HUPCL, !local.has(LNOHANG))
            // The kernel masks this 64-bit word with a 32-bit constant.
            .withResidue(Residue.LOCAL_BITS, state.residue(Residue.LOCAL_BITS) & 0xffffffffL);
    return applyBoth(result, hiddenFlags(state), local);
  }

  @Override
  long widenLocal(long bits) {
    return (short) bits;
  }

  @Override
  boolean acceptsSpeed(int code) {
    return baud(code) >= 0;
  }

  @Override
  int inputCode(TtyState state) {
    return state.inputSpeed() == 0 ? outputCode(state) : super.inputCode(state);
  }

  @Override
  TtyState withTchars(TtyState state, int[] values) {
    TtyState result = super.withTchars(state, values);
    return result.character(VEOL) == DISABLED ? result.withCharacter(VEOL2, DISABLED) : result;
  }

  private static TtyState applyBoth(
      TtyState state, Flags<SgttyFlag> flags, Flags<LocalFlag> local) {
    boolean raw = flags.has(RAW);
    TtyState result =
        CommonFlags.withFrame(state, raw || local.has(LLITOUT) || local.has(LPASS8))
            .without(PARMRK, IGNPAR, IGNCR, INLCR)
            .with(OPOST, !raw && !local.has(LLITOUT))
            .with(ISTRIP, !raw && (!local.has(LPASS8) || flags.has(ANYP)))
            .with(IXOFF, flags.has(TANDEM))
            .with(IXANY, !local.has(LDECCTQ));
    return remember(result, flags, local);
  }

  private static boolean isRaw(TtyState state) {
    return isEightBit(state)
        && Stream.of(ICANON, ISIG, IEXTEN, IXON, INPCK, ISTRIP).noneMatch(state::has);
  }

  private static boolean isEightBit(TtyState state) {
    return state.has(CS8) && !state.has(PARENB);
  }

  private Flags<SgttyFlag> hiddenFlags(TtyState state) {
    return flagsOf(state.residue(Residue.SGTTY_HISTORY) & LOW_HALF);
  }

  private Flags<LocalFlag> hiddenLocal(TtyState state) {
    return localOf(state.residue(Residue.SGTTY_HISTORY) >>> HALF);
  }

  private static TtyState remember(TtyState state, Flags<SgttyFlag> flags, Flags<LocalFlag> local) {
    return state.withResidue(Residue.SGTTY_HISTORY, local.bits() << HALF | flags.bits() & LOW_HALF);
  }
}
