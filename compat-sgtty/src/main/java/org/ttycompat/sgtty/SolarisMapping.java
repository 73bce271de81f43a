package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.sgtty.LocalFlag.LCRTBS;
import static org.ttycompat.sgtty.LocalFlag.LLITOUT;
import static org.ttycompat.sgtty.LocalFlag.LNOHANG;
import static org.ttycompat.sgtty.LocalFlag.LPASS8;
import static org.ttycompat.sgtty.SgttyFlag.ANYP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;

import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;

/**
 * Solaris: every set rebuilds the input, output and local words from {@code sg_flags} and the local
 * modes together. The history keeps the local modes that RAW hides.
 */
final class SolarisMapping extends Mapping {
  SolarisMapping(Platform platform) {
    super(platform);
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    Flags<SgttyFlag> flags = CommonFlags.read(this, state);
    return state.has(PARENB) ? CommonFlags.plusParity(flags, state) : flags;
  }

  @Override
  Flags<LocalFlag> local(TtyState state) {
    boolean raw = CommonFlags.isRaw(state);
    Flags<LocalFlag> hidden = localOf(state.residue(Residue.SGTTY_HISTORY));
    return super.local(state)
        .plus(LCRTBS, state.has(ECHOE))
        .plus(LNOHANG, state.has(CLOCAL))
        .plus(LLITOUT, raw ? hidden.has(LLITOUT) : !state.has(OPOST))
        .plus(LPASS8, raw ? hidden.has(LPASS8) : state.has(CS8) && !state.has(ISTRIP));
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    return rebuilt(state, flags, local(state));
  }

  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    return rebuilt(state, flags(state), local);
  }

  private TtyState rebuilt(TtyState state, Flags<SgttyFlag> flags, Flags<LocalFlag> local) {
    TtyState result = cleared(state, Setting.Word.INPUT, Setting.Word.OUTPUT, Setting.Word.LOCAL);
    result = CommonFlags.withDelays(this, super.withLocal(result, local), flags);
    result =
        turn(result, flags.has(LCASE), OLCUC, XCASE)
            .with(CREAD, ECHOK)
            .with(CLOCAL, local.has(LNOHANG))
            .with(IXOFF, flags.has(TANDEM))
            .with(ECHO, flags.has(SgttyFlag.ECHO))
            .with(ONLCR, flags.has(CRMOD))
            .withResidue(Residue.SGTTY_HISTORY, flags.has(RAW) ? local.bits() : 0);
    if (flags.has(RAW)) {
      return CommonFlags.withFrame(result, true).withMin(1).withTime(0);
    }
    boolean eightBits = local.has(LLITOUT) || local.has(LPASS8) || !flags.touches(ANYP);
    result =
        CommonFlags.withFrame(eightBits ? result : CommonFlags.withParity(result, flags), eightBits)
            .with(BRKINT, IGNPAR, IXON, IMAXBEL, ISIG, IEXTEN)
            .with(ICRNL, flags.has(CRMOD))
            .with(IUCLC, flags.has(LCASE))
            .with(OPOST, !local.has(LLITOUT))
            .with(ISTRIP, !local.has(LPASS8));
    return flags.has(CBREAK) ? result.withMin(1).withTime(0) : result.with(ICANON);
  }
}
