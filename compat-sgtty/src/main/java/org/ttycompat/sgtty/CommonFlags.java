package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.CS7;
import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.NL2;
import static org.ttycompat.api.Choice.NL3;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Choice.VT0;
import static org.ttycompat.api.Choice.VT1;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARODD;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.EVENP;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.ODDP;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;

import java.util.Map;
import org.ttycompat.api.Choice;
import org.ttycompat.api.TtyState;

/** The parts of {@code sg_flags} that several mappings treat alike. */
final class CommonFlags {
  private static final Map<Choice, SgttyFlag> DELAYS =
      Map.ofEntries(
          Map.entry(NL1, SgttyFlag.NL1),
          Map.entry(NL2, SgttyFlag.NL2),
          Map.entry(NL3, SgttyFlag.NL3),
          Map.entry(TAB1, SgttyFlag.TAB1),
          Map.entry(TAB2, SgttyFlag.TAB2),
          Map.entry(TAB3, SgttyFlag.XTABS),
          Map.entry(CR1, SgttyFlag.CR1),
          Map.entry(CR2, SgttyFlag.CR2),
          Map.entry(CR3, SgttyFlag.CR3),
          Map.entry(FF1, SgttyFlag.FF1),
          Map.entry(BS1, SgttyFlag.BS1));

  private CommonFlags() {}

  static boolean isRaw(TtyState state) {
    return !state.has(ICANON) && !state.has(ISIG);
  }

  /** Every flag but the parity. CRMOD and LCASE show in the output modes, which RAW leaves set. */
  static Flags<SgttyFlag> read(Mapping mapping, TtyState state) {
    Flags<SgttyFlag> flags =
        mapping
            .flagsOf(0)
            .plus(RAW, isRaw(state))
            .plus(CBREAK, !state.has(ICANON) && state.has(ISIG))
            .plus(TANDEM, state.has(IXOFF))
            .plus(SgttyFlag.ECHO, state.has(ECHO))
            .plus(CRMOD, state.has(ONLCR))
            .plus(LCASE, state.has(OLCUC));
    for (Map.Entry<Choice, SgttyFlag> delay : DELAYS.entrySet()) {
      flags = flags.plus(delay.getValue(), state.has(delay.getKey()));
    }
    return flags;
  }

  /** Adds the parities that input accepts. */
  static Flags<SgttyFlag> plusParity(Flags<SgttyFlag> flags, TtyState state) {
    return flags
        .plus(ODDP, !state.has(INPCK) || state.has(PARODD))
        .plus(EVENP, !state.has(INPCK) || !state.has(PARODD));
  }

  static TtyState withParity(TtyState state, Flags<SgttyFlag> flags) {
    return state
        .with(INPCK, flags.has(ODDP) != flags.has(EVENP))
        .with(PARODD, flags.has(ODDP) && !flags.has(EVENP));
  }

  static TtyState withFrame(TtyState state, boolean eightBits) {
    return state.with(eightBits ? CS8 : CS7).with(PARENB, !eightBits);
  }

  /** Selects each delay in which the flags differ from the state. */
  static TtyState withDelays(Mapping mapping, TtyState state, Flags<SgttyFlag> flags) {
    TtyState result = state;
    for (Map.Entry<Choice, SgttyFlag> delay : DELAYS.entrySet()) {
      Choice choice = delay.getKey();
      if (flags.knows(delay.getValue()) && state.has(choice) && !flags.has(delay.getValue())) {
        result = result.with(choice.field().choices().get(0));
      }
    }
    for (Map.Entry<Choice, SgttyFlag> delay : DELAYS.entrySet()) {
      // Where termio has one newline delay, it is the tenth of a second that sgtty calls NL2.
      Choice choice = delay.getKey() == NL2 && !mapping.platform.has(NL2) ? NL1 : delay.getKey();
      if (flags.has(delay.getValue()) && mapping.platform.has(choice)) {
        result = result.with(choice);
      }
    }
    boolean verticalToo = result.has(FF1) != state.has(FF1) && mapping.platform.has(VT1);
    return verticalToo ? result.with(result.has(FF1) ? VT1 : VT0) : result;
  }
}
