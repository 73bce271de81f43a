package org.ttycompat.ioctl;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.CS5;
import static org.ttycompat.api.Choice.NL3;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.CMSPAR;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.OFDEL;
import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.PAREXT;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.XCASE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.DriverSpec;
import org.ttycompat.profiles.abi.Lineage;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;
import org.ttycompat.profiles.json.Words;

/** Carries a state's meaning to another platform, and then sees what that platform can hold. */
final class Translator {
  private static final int NEW_DISCIPLINE = 2;

  private final Platform from;
  private final Platform to;
  private final List<String> lost = new ArrayList<>();

  Translator(Platform from, Platform to) {
    this.from = from;
    this.to = to;
  }

  Translation translate(TtyState source) {
    if (from.name().equals(to.name())) {
      return new Translation(source, lost);
    }
    TtyState wanted = withCharacters(withSettings(respelled(source)), source);
    wanted = withExtras(wanted, source);
    TtyState held = asHeld(wanted);
    for (String difference : Differences.between(to, wanted, held)) {
      lost.add(difference + ", as " + to + " cannot hold it");
    }
    return new Translation(held, lost);
  }

  /** Puts the modes that have several spellings into the target's. */
  private TtyState respelled(TtyState source) {
    TtyState state = source.without(PENDIN, CIGNORE).with(IEXTEN, isExtended(source));
    if (state.has(OXTABS) && !to.has(OXTABS)) {
      state = state.without(OXTABS).with(TAB3);
    }
    if (state.has(CMSPAR) || state.has(PAREXT)) {
      state = state.without(CMSPAR, PAREXT).with(to.has(PAREXT) ? PAREXT : CMSPAR);
    }
    if (state.has(CRTSCTS) && !to.has(CRTSCTS)) {
      state = state.without(CRTSCTS).with(CCTS_OFLOW, CRTS_IFLOW);
    } else if (state.has(CCTS_OFLOW) && state.has(CRTS_IFLOW) && to.has(CRTSCTS)) {
      state = state.without(CCTS_OFLOW, CRTS_IFLOW).with(CRTSCTS);
    }
    // Rubbing out includes backing up.
    return to.has(CRTBS) && !from.has(CRTBS)
        ? state.with(CRTBS, state.has(ECHOE))
        : state.with(CRTBS, state.has(CRTBS) && (to.has(CRTBS) || !state.has(ECHOE)));
  }

  private TtyState withSettings(TtyState source) {
    TtyState state = TtyState.BLANK.withSpeeds(source.inputSpeed(), source.outputSpeed());
    for (Setting setting :
        Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values())).toList()) {
      if (!source.has(setting) || setting != CS5 && TtyState.BLANK.has(setting)) {
        continue;
      }
      if (to.has(setting)) {
        state = state.with(setting);
        if (onlyStores(to, setting) && !onlyStores(from, setting)) {
          lost.add(setting.name() + ": " + to + " stores it and does nothing");
        }
      } else if (setting != IEXTEN || !hasTwoEditors(to)) {
        lost.add(setting.name() + ": " + to + " lacks it");
      }
    }
    return state;
  }

  private TtyState withCharacters(TtyState settings, TtyState source) {
    TtyState state = settings.withMin(source.min()).withTime(source.time());
    for (ControlChar which : ControlChar.values()) {
      int value = from.has(which) ? source.character(which) : DISABLED;
      if (to.has(which)) {
        state = state.withCharacter(which, value);
      } else if (value > 0) {
        lost.add(which + "=" + ControlChar.describe(value) + ": " + to + " lacks it");
      }
    }
    boolean countsBytes = to.encodings().slots().slotOf("VMIN") >= 0;
    if (!countsBytes && !source.has(ICANON) && (source.min() != 1 || source.time() != 0)) {
      lost.add("VMIN=" + source.min() + " VTIME=" + source.time() + ": " + to + " lacks them");
    }
    return countsBytes ? state : state.withMin(1).withTime(0);
  }

  private TtyState withExtras(TtyState wanted, TtyState source) {
    TtyState fresh = to.saneModes();
    TtyState state =
        wanted
            .withResidue(Residue.SPARE_CHARACTERS, fresh.residue(Residue.SPARE_CHARACTERS))
            .withDiscipline(hasTwoEditors(to) && isExtended(source) ? NEW_DISCIPLINE : 0);
    for (Setting.Word word : Setting.Word.values()) {
      if (source.residue(Residue.of(word)) != 0) {
        lost.add(
            "0x"
                + Long.toHexString(source.residue(Residue.of(word)))
                + " in the "
                + Words.spelling(word)
                + " word: private to "
                + from);
      }
    }
    if (!to.has(Structure.TTY_PAGE)) {
      if (source.paging()) {
        lost.add("paging: " + to + " lacks it");
      }
      return state;
    }
    return state.withPaging(
        source.paging(), (from.has(Structure.TTY_PAGE) ? source : fresh).pageLength());
  }

  /** The state that results when a program sets it through the target's own structures. */
  private TtyState asHeld(TtyState wanted) {
    Optional<Structure> whole =
        Stream.of(Structure.TERMIOS, Structure.TERMIO).filter(to::has).findFirst();
    TtyState held = whole.isPresent() ? wanted : to.saneModes().withDiscipline(wanted.discipline());
    for (Structure structure : whole.map(List::of).orElse(Views.structures(to))) {
      held = copy(Views.fullest(to, structure), wanted, held);
    }
    return held;
  }

  private static <S> TtyState copy(View<S> view, TtyState source, TtyState target) {
    return view.apply(target, view.read(source));
  }

  /** Whether the characters beyond POSIX are at work: IEXTEN, or Berkeley's new discipline. */
  private boolean isExtended(TtyState source) {
    boolean enabled =
        from.has(IEXTEN) ? source.has(IEXTEN) : source.has(ISIG) || source.has(ICANON);
    return hasTwoEditors(from)
        ? enabled && source.discipline() == NEW_DISCIPLINE
        : source.has(IEXTEN);
  }

  private static boolean hasTwoEditors(Platform platform) {
    DriverSpec driver = platform.driver();
    return driver.lineage() == Lineage.BSD43 || driver.has(Trait.OLD_AND_NEW_DISCIPLINES);
  }

  private static boolean onlyStores(Platform platform, Setting setting) {
    boolean delay =
        setting instanceof Choice choice && choice.word() == Setting.Word.OUTPUT && choice != TAB3
            || setting == OFILL
            || setting == OFDEL;
    return switch (platform.driver().lineage()) {
      case LINUX -> delay || setting == XCASE || setting == IMAXBEL || setting == FLUSHO;
      case BSD44 -> delay || setting == ONLRET;
      case V7 -> setting == NL3 || setting == CR3 || setting == TAB2 || setting == BS1;
      case BSD43 -> setting == NL3 || setting == TAB2 || setting == BS1;
      case SYSV, AIX -> false;
    };
  }
}
