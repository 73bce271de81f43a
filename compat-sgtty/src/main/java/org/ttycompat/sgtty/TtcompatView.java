package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTATUS;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PARODD;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.sgtty.LocalFlag.LCRTBS;
import static org.ttycompat.sgtty.LocalFlag.LCTLECH;
import static org.ttycompat.sgtty.LocalFlag.LLITOUT;
import static org.ttycompat.sgtty.LocalFlag.LNOHANG;
import static org.ttycompat.sgtty.LocalFlag.LPASS8;
import static org.ttycompat.sgtty.SgttyFlag.ANYP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.EVENP;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.ODDP;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;

/**
 * All of sgtty at once, as Solaris's {@code ttcompat} module holds it during one request. It is
 * loaded from termios; a set changes its own part, and then rebuilds termios from the whole.
 */
final class TtcompatView {
  private static final int UNSET = 0xff;

  /** Modes of which any one means that the terminal is not RAW. */
  private static final List<Mode> COOKING =
      List.of(
          BRKINT, IGNPAR, PARMRK, INPCK, ISTRIP, INLCR, IGNCR, ICRNL, IUCLC, IXON, IMAXBEL, OPOST,
          ISIG, ICANON, XCASE, IEXTEN);

  /** The delays that have the same meaning on both sides. */
  private static final Map<SgttyFlag, Choice> SAME_DELAYS =
      Map.of(
          SgttyFlag.TAB1, TAB1,
          SgttyFlag.TAB2, TAB2,
          SgttyFlag.XTABS, TAB3,
          SgttyFlag.FF1, FF1,
          SgttyFlag.BS1, BS1);

  private static final List<ControlChar> CHARACTERS =
      Stream.of(List.of(VERASE, VKILL), Mapping.TCHARS, Mapping.LTCHARS)
          .flatMap(List::stream)
          .toList();

  Flags<SgttyFlag> flags;
  Flags<LocalFlag> local;

  private final SolarisMapping mapping;
  private final TtyState state;

  /** As the guest's bytes, in which 0377 is unset and 0 is a value like any other. */
  private final Map<ControlChar, Integer> characters = new EnumMap<>(ControlChar.class);

  private boolean noSignals;
  private boolean noPost;

  TtcompatView(SolarisMapping mapping, TtyState state) {
    this.mapping = mapping;
    this.state = state;
    TtcompatMemory memory = TtcompatMemory.of(state);
    flags = mapping.flagsOf(memory.parity());
    local = mapping.localOf(remembered(mapping.localOf(memory.local())));
    noSignals = memory.noSignals();
    noPost = memory.noPost();
    for (ControlChar which : CHARACTERS) {
      characters.put(which, state.character(which) > 0 ? state.character(which) : UNSET);
    }
    if (!state.has(ICANON)) {
      characters.put(VEOF, memory.eof());
      characters.put(VEOL, memory.brk());
    }
    if (isEightBit() && COOKING.stream().noneMatch(state::has)) {
      flags = flags.plus(RAW, true);
    } else {
      loadWhatRawHides();
    }
    loadTheRest();
  }

  int[] characters(List<ControlChar> order) {
    return order.stream().mapToInt(which -> mapping.toCharacter(guestByte(which))).toArray();
  }

  void setCharacters(List<ControlChar> order, int... values) {
    for (int i = 0; i < values.length; i++) {
      characters.put(order.get(i), mapping.toByte(values[i]));
    }
  }

  /** The state after a get, which changes only what the module remembers. */
  TtyState afterGet() {
    return memory().storedIn(state);
  }

  /** The state after a set. The speeds and the stop bits are left as they were. */
  TtyState rebuilt() {
    TtyState result = mapping.withPlainLocal(emptied(), local);
    for (ControlChar which : CHARACTERS) {
      int value = guestByte(which);
      result = withCharacter(result, which, value == 0 || value == UNSET ? DISABLED : value);
    }
    result =
        withDelays(result)
            .with(CLOCAL, local.has(LNOHANG))
            .with(IXOFF, flags.has(TANDEM))
            .with(ECHO, flags.has(SgttyFlag.ECHO))
            .with(OLCUC, flags.has(LCASE))
            .with(ONLCR, flags.has(CRMOD));
    result = flags.has(RAW) ? CommonFlags.withFrame(result, true).without(ECHOCTL) : cooked(result);
    return memory().storedIn(result.has(ICANON) ? result : result.withMin(1).withTime(0));
  }

  private void loadWhatRawHides() {
    if (!state.has(IXON)) {
      characters.put(VSTART, UNSET);
      characters.put(VSTOP, UNSET);
    }
    flags = flags.plus(CBREAK, !state.has(ICANON));
    noSignals = !state.has(ISIG);
    boolean literal = isEightBit() && !state.has(OPOST);
    local = local.without(LLITOUT).plus(LLITOUT, literal);
    local = local.without(LCTLECH).plus(LCTLECH, state.has(ECHOCTL));
    if (literal) {
      return;
    }
    noPost = !state.has(OPOST);
    if (isEightBit()) {
      local = local.plus(LPASS8, !state.has(ISTRIP));
    } else {
      local = local.without(LPASS8);
      flags =
          flags
              .without(ANYP)
              .plus(ODDP, state.has(PARODD) || !state.has(INPCK))
              .plus(EVENP, !state.has(PARODD));
    }
  }

  private void loadTheRest() {
    boolean crmod = state.has(ONLCR);
    flags =
        flags
            .plus(TANDEM, state.has(IXOFF))
            .plus(SgttyFlag.ECHO, state.has(ECHO))
            .plus(LCASE, state.has(OLCUC))
            .plus(CRMOD, crmod)
            .plus(SgttyFlag.CR1, crmod && state.has(CR2))
            .plus(SgttyFlag.CR2, crmod && state.has(CR3))
            .plus(SgttyFlag.NL1, !crmod && state.has(ONLRET) && (state.has(CR1) || state.has(CR3)))
            .plus(SgttyFlag.NL2, state.has(ONLRET) && state.has(NL1));
    SAME_DELAYS.forEach((flag, delay) -> flags = flags.plus(flag, state.has(delay)));
    local =
        mapping
            .localOf(local.bits() | mapping.plainLocal(state).without(LCTLECH).bits())
            .plus(LCRTBS, state.has(ECHOE))
            .plus(LNOHANG, state.has(CLOCAL));
  }

  /** What is left of termios before the view is applied. */
  private TtyState emptied() {
    long loblk = mapping.platform.encodings().flags("cflag").value("LOBLK");
    TtyState result =
        Mapping.cleared(state, Setting.Word.INPUT, Setting.Word.OUTPUT, Setting.Word.LOCAL)
            .withResidue(Residue.CONTROL_BITS, state.residue(Residue.CONTROL_BITS) & loblk)
            .with(ONLRET, state.has(ONLRET))
            .with(ONOCR, state.has(ONOCR))
            .without(PARODD)
            .with(CREAD, ECHOK);
    return withCharacter(withCharacter(result, VEOL2, DISABLED), VSTATUS, DISABLED);
  }

  private TtyState withDelays(TtyState plain) {
    TtyState result = plain;
    for (Map.Entry<SgttyFlag, Choice> delay : SAME_DELAYS.entrySet()) {
      result = flags.has(delay.getKey()) ? result.with(delay.getValue()) : result;
    }
    if (flags.has(CRMOD)) {
      result = flags.has(SgttyFlag.CR1) ? result.with(CR2) : result;
      result = flags.has(SgttyFlag.CR2) ? result.with(CR3) : result;
    } else if (flags.has(SgttyFlag.NL1)) {
      result = result.with(ONLRET, CR1);
    }
    return flags.has(SgttyFlag.NL2) ? result.with(NL1) : result;
  }

  private TtyState cooked(TtyState plain) {
    boolean literal = local.has(LLITOUT);
    boolean strips = !literal && !local.has(LPASS8);
    boolean parity = strips && flags.touches(ANYP);
    TtyState result = parity ? CommonFlags.withParity(plain, flags) : plain;
    return Mapping.turn(CommonFlags.withFrame(result, !parity), flags.has(LCASE), IUCLC, XCASE)
        .with(BRKINT, IGNPAR, IMAXBEL, IEXTEN)
        .with(IXON, plain.character(VSTART) != DISABLED && plain.character(VSTOP) != DISABLED)
        .with(ICRNL, flags.has(CRMOD))
        .with(ISTRIP, strips)
        .with(OPOST, !literal && !noPost)
        .with(ISIG, !noSignals)
        .with(ICANON, !flags.has(CBREAK));
  }

  private TtyState withCharacter(TtyState before, ControlChar which, int value) {
    return mapping.platform.has(which) ? before.withCharacter(which, value) : before;
  }

  private TtcompatMemory memory() {
    long parity = flags.bits() & flags.table().value(ANYP.name());
    return new TtcompatMemory(
        remembered(local), parity, guestByte(VEOF), guestByte(VEOL), noSignals, noPost);
  }

  private static long remembered(Flags<LocalFlag> word) {
    return word.bits() ^ word.without(LCTLECH).without(LLITOUT).without(LPASS8).bits();
  }

  private int guestByte(ControlChar which) {
    return Objects.requireNonNull(characters.get(which));
  }

  private boolean isEightBit() {
    return state.has(CS8) && !state.has(PARENB);
  }
}
