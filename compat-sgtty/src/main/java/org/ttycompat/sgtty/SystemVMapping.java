package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.BS0;
import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.CS7;
import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Choice.FF0;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.TAB0;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.CSTOPB;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARODD;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.sgtty.SgttyFlag.ANYP;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.EVENP;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.NOAL;
import static org.ttycompat.sgtty.SgttyFlag.ODDP;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.XTABS;

import java.util.List;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;

/** System V's {@code stty} and {@code gtty}: a set rebuilds all four flag words from nothing. */
final class SystemVMapping extends Mapping {
  private static final List<Choice> RETURN_DELAYS = Choice.Field.CRDLY.choices();

  SystemVMapping(Platform platform) {
    super(platform);
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    boolean crmod = state.has(ONLCR);
    SgttyFlag parity = state.has(PARODD) ? ODDP : state.has(INPCK) ? EVENP : ANYP;
    return flagsOf(0)
        .plus(SgttyFlag.HUPCL, state.has(HUPCL))
        .plus(SgttyFlag.ECHO, state.has(ECHO))
        .plus(NOAL, !state.has(ECHOK))
        .plus(RAW, !state.has(ICANON))
        .plus(LCASE, state.has(XCASE))
        .plus(CRMOD, crmod)
        .plus(parity, true)
        .plus(XTABS, state.has(TAB3))
        .plus(SgttyFlag.TAB1, state.has(TAB1))
        .plus(crmod ? SgttyFlag.CR1 : SgttyFlag.NL1, state.has(CR1) || state.has(CR3))
        .plus(crmod ? SgttyFlag.CR2 : SgttyFlag.NL2, state.has(CR2) || state.has(CR3))
        .plus(SgttyFlag.FF1, state.has(FF1))
        .plus(SgttyFlag.BS1, state.has(BS1));
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result =
        turn(cleared(state, Setting.Word.values()), flags.has(LCASE), IUCLC, OLCUC, XCASE)
            .with(CREAD)
            .with(HUPCL, flags.has(SgttyFlag.HUPCL))
            .with(ECHO, flags.has(SgttyFlag.ECHO))
            .with(ECHOK, !flags.has(NOAL))
            .with(INPCK, !flags.has(ANYP))
            .with(PARODD, flags.has(ODDP) && !flags.has(EVENP));
    result = withMotion(result, flags);
    if (flags.has(RAW)) {
      return result.without(ICRNL, IUCLC).with(CS8).withMin(6).withTime(1);
    }
    return result
        .with(BRKINT, IGNPAR, ISTRIP, IXON, IXANY, OPOST, CS7, PARENB, ISIG, ICANON)
        .withCharacter(VEOF, ControlChar.ctrl('D'))
        .withCharacter(VEOL, 0)
        .withCharacter(VEOL2, 0);
  }

  /** Without CRMOD a newline returns the carriage, so its delays become those of a return. */
  private static TtyState withMotion(TtyState state, Flags<SgttyFlag> flags) {
    boolean crmod = flags.has(CRMOD);
    boolean first = flags.touches(crmod ? SgttyFlag.CR1 : SgttyFlag.NL1);
    boolean second = flags.touches(crmod ? SgttyFlag.CR2 : SgttyFlag.NL2);
    return turn(state, crmod, ICRNL, ONLCR)
        .with(ONLRET, !crmod)
        .with(ONOCR, crmod && second)
        .with(RETURN_DELAYS.get((first ? 1 : 0) + (second ? 2 : 0)))
        .with(flags.has(XTABS) ? TAB3 : flags.has(SgttyFlag.TAB1) ? TAB1 : TAB0)
        .with(flags.has(SgttyFlag.FF1) ? FF1 : FF0, flags.has(SgttyFlag.BS1) ? BS1 : BS0);
  }

  @Override
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    long speed = Math.max(0, baud(input & 0x0f));
    return state.withSpeeds(speed, speed).with(CSTOPB, speed == 110);
  }

  @Override
  int toCharacter(int guestByte) {
    return platform.encodings().slots().toCharacter(guestByte);
  }
}
