package org.ttycompat.ioctl.translate;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.NL3;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.OFDEL;
import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.XCASE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.view.Differences;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.FlagTable;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;
import org.ttycompat.profiles.json.Words;

/** Carries a state's meaning to another platform, and then sees what that platform can hold. */
public final class Translator {
  private static final int NEW_DISCIPLINE = 2;
  private static final List<String> SPEED_MASKS =
      List.of("CBAUD", "CBAUDEXT", "CIBAUD", "CIBAUDEXT");

  private final Platform from;
  private final Platform to;
  private final TtyState source;
  private final List<String> lost = new ArrayList<>();

  public Translator(Platform from, TtyState source, Platform to) {
    this.from = from;
    this.source = source;
    this.to = to;
  }

  /** The nearest state that the target can be in. Call it once, and then {@link #lost}. */
  public TtyState translate() {
    if (from == to || from.name().equals(to.name()) && from.toJson().equals(to.toJson())) {
      return source;
    }
    // First what the modes mean in the target's terms, then what its structures keep of that.
    TtyState wanted = withPaging(withEditor(withCounts(withCharacters(settings()))));
    notePrivateValues();
    TtyState held = Structures.held(to, wanted, to.saneModes());
    // With two editors the discipline says what IEXTEN says elsewhere.
    TtyState compared = hasTwoEditors(to) ? wanted.with(IEXTEN, held.has(IEXTEN)) : wanted;
    for (String difference : Differences.between(to, compared, held)) {
      lost.add(difference + ", as " + to + " cannot hold it");
    }
    return held;
  }

  /** What the translation could not carry over, one line each. */
  public List<String> lost() {
    return lost;
  }

  private TtyState settings() {
    TtyState respelled =
        new Spellings(from, to)
            .respell(source.without(PENDIN, CIGNORE))
            .with(IEXTEN, isExtended() && !hasTwoEditors(to));
    TtyState state =
        TtyState.BLANK
            .withSpeeds(source.inputSpeed(), source.outputSpeed())
            .with(source.choice(Choice.Field.CSIZE));
    for (Setting setting :
        Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values())).toList()) {
      if (!respelled.has(setting) || state.has(setting)) {
        continue;
      }
      if (!to.has(setting)) {
        lacks(setting.name());
        continue;
      }
      state = state.with(setting);
      if (onlyStores(to, setting) && !onlyStores(from, setting)) {
        lost.add(setting.name() + ": " + to + " stores it and does nothing");
      }
    }
    return state;
  }

  private TtyState withCharacters(TtyState settings) {
    long spares = to.saneModes().residue(Residue.SPARE_CHARACTERS);
    TtyState state = settings.withResidue(Residue.SPARE_CHARACTERS, spares);
    for (ControlChar which : ControlChar.values()) {
      int value = meaningOf(which);
      if (to.has(which)) {
        state = state.withCharacter(which, value == DISABLED && idlesAtNul(to, which) ? 0 : value);
      } else if (value != DISABLED) {
        lacks(which + "=" + ControlChar.describe(value));
      }
    }
    return state;
  }

  private int meaningOf(ControlChar which) {
    // Behind MIN and TIME there is no character that the source could show.
    boolean hidden = !source.has(ICANON) && isOverlaid(which);
    int value = (hidden ? from.saneModes() : source).character(which);
    boolean unused =
        !from.has(which)
            || value == 0 && idlesAtNul(from, which)
            || which == VSUSP && hasTwoEditors(from) && !hasTwoEditors(to) && !isNewDiscipline();
    return unused ? DISABLED : value;
  }

  private TtyState withCounts(TtyState state) {
    TtyState counts = source.has(ICANON) && isOverlaid(VEOF) ? to.saneModes() : source;
    if (to.encodings().slots().slotOf("VMIN") >= 0) {
      return state.withMin(counts.min()).withTime(counts.time());
    }
    if (!source.has(ICANON) && (source.min() != 1 || source.time() != 0)) {
      lost.add("VMIN=" + source.min() + " VTIME=" + source.time() + ": " + to + " lacks them");
    }
    return state;
  }

  private TtyState withEditor(TtyState state) {
    if (source.discipline() != 0 && !isNewDiscipline()) {
      lacks("discipline " + source.discipline());
    }
    if (!hasTwoEditors(to)) {
      return state;
    }
    if (hasTwoEditors(from) ? isNewDiscipline() : isExtended()) {
      return state.withDiscipline(NEW_DISCIPLINE);
    }
    if (!hasTwoEditors(from) && state.has(ISIG) && state.character(VSUSP) != DISABLED) {
      lost.add("VSUSP: without IEXTEN " + to + " has its old discipline, which cannot suspend");
    }
    return state;
  }

  private TtyState withPaging(TtyState state) {
    if (to.has(Structure.TTY_PAGE)) {
      TtyState page = from.has(Structure.TTY_PAGE) ? source : to.saneModes();
      return state.withPaging(source.paging(), page.pageLength());
    }
    if (source.paging()) {
      lacks("paging");
    }
    return state;
  }

  /** Bits without a meaning cannot be translated, since the target would read them as its own. */
  private void notePrivateValues() {
    for (Setting.Word word : Setting.Word.values()) {
      FlagTable table = from.encodings().flags(word);
      long speeds = SPEED_MASKS.stream().mapToLong(table::value).reduce(0, (a, b) -> a | b);
      long bits = source.residue(Residue.of(word)) & ~speeds;
      if (bits != 0) {
        lost.add("0x%x in the %s word: private to %s".formatted(bits, Words.spelling(word), from));
      }
    }
    if (source.residue(Residue.LINE) != 0) {
      lost.add("c_line=" + source.residue(Residue.LINE) + ": private to " + from);
    }
    long spares = source.residue(Residue.SPARE_CHARACTERS);
    if (spares != 0 && spares != from.saneModes().residue(Residue.SPARE_CHARACTERS)) {
      lost.add("the unnamed slots of c_cc: private to " + from);
    }
    source.lock().ifPresent(lock -> lost.add("the mode lock: private to " + from));
  }

  private void lacks(String what) {
    lost.add(what + ": " + to + " lacks it");
  }

  /** Whether the characters beyond POSIX are at work: IEXTEN, or Berkeley's new discipline. */
  private boolean isExtended() {
    return hasTwoEditors(from)
        ? isNewDiscipline() && (source.has(ISIG) || source.has(ICANON))
        : source.has(IEXTEN);
  }

  private boolean isNewDiscipline() {
    return source.discipline() == NEW_DISCIPLINE;
  }

  /** Whether the source keeps the character in the slot that MIN or TIME takes without ICANON. */
  private boolean isOverlaid(ControlChar which) {
    CharacterSlots slots = from.encodings().slots();
    int slot = slots.slotOf(which.name());
    return slot >= 0 && (slot == slots.slotOf("VMIN") || slot == slots.slotOf("VTIME"));
  }

  /** System V's heirs leave an unused end of line at NUL, where the others disable it. */
  private static boolean idlesAtNul(Platform platform, ControlChar which) {
    return platform.saneModes().character(which) == 0;
  }

  /** Whether the number of the discipline, rather than IEXTEN, selects Berkeley's editing. */
  private static boolean hasTwoEditors(Platform platform) {
    return switch (platform.driver().lineage()) {
      case BSD43 -> true;
      case AIX -> platform.driver().has(Trait.OLD_AND_NEW_DISCIPLINES);
      case V7, SYSV, BSD44, LINUX, TTYDISC, LDTERM -> false;
    };
  }

  private static boolean onlyStores(Platform platform, Setting setting) {
    boolean delay =
        setting instanceof Choice choice && choice.word() == Setting.Word.OUTPUT && choice != TAB3
            || setting == OFILL
            || setting == OFDEL;
    return switch (platform.driver().lineage()) {
      case LINUX -> delay || setting == XCASE || setting == IMAXBEL || setting == FLUSHO;
      case BSD44 -> delay || setting == ONLRET;
      case TTYDISC -> delay || setting == ECHOK || setting == ECHOPRT;
      case V7 -> setting == NL3 || setting == CR3 || setting == TAB2 || setting == BS1;
      case BSD43 -> setting == NL3 || setting == TAB2 || setting == BS1;
      case SYSV, AIX, LDTERM -> false;
    };
  }
}
