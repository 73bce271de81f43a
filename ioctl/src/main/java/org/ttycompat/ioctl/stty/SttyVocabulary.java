package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Bits;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;
import org.ttycompat.profiles.json.Words;

/** What the stty words for single modes, characters and speeds mean on a platform. */
final class SttyVocabulary {
  private static final long MAX_SPEED = 0xffffffffL;
  private static final List<String> OTHERS =
      List.of("min", "time", "line", "speed", "ispeed", "ospeed", "rows", "columns", "cols");
  private static final Map<String, Setting> SETTINGS = new HashMap<>();
  private static final Map<String, ControlChar> CHARACTERS = new HashMap<>();

  /** What BSD's stty calls flags that only a profile names. */
  private static final Map<String, String> HEADER_NAMES =
      Map.of("dsrflow", "CDSR_OFLOW", "dtrflow", "CDTR_IFLOW");

  /** Words that turn a flag off, and with a minus turn it on. */
  private static final Map<String, String> OPPOSITES =
      Map.of("kerninfo", "nokerninfo", "rtsdtr", "cno_rtsdtr");

  /** Flags that some listings show and that a profile may lack, most of them of termiox. */
  private static final Set<String> RARE_FLAGS =
      Set.of(
          "rtsxoff ctsxon dtrxoff cdxon isxoff ienqak crts crtsxoff loblk defecho dsrflow dtrflow cno_rtsdtr"
              .split(" "));

  /** The clock sources of termiox that an asynchronous line has anyway. */
  private static final Set<String> USUAL_CLOCKS =
      Set.of("async", "xcibrg", "rcibrg", "tsetcoff", "rsetcoff");

  static {
    Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values()))
        .forEach(setting -> SETTINGS.put(setting.name().toLowerCase(Locale.ROOT), setting));
    SETTINGS.put("hup", Mode.HUPCL);
    SETTINGS.put("tandem", Mode.IXOFF);
    SETTINGS.put("crterase", Mode.ECHOE);
    SETTINGS.put("crtkill", Mode.ECHOKE);
    SETTINGS.put("ctlecho", Mode.ECHOCTL);
    SETTINGS.put("prterase", Mode.ECHOPRT);
    SETTINGS.put("pending", Mode.PENDIN);
    SETTINGS.put("flow", Mode.IXON);
    SETTINGS.put("lfkc", Mode.ECHOK);
    SETTINGS.put("nohang", Mode.CLOCAL);
    SETTINGS.put("ctsflow", Mode.CCTS_OFLOW);
    SETTINGS.put("rtsflow", Mode.CRTS_IFLOW);
    Stream.of(ControlChar.values())
        .forEach(which -> CHARACTERS.put(Words.spelling(which).substring(1), which));
    CHARACTERS.put("rprnt", ControlChar.VREPRINT);
    CHARACTERS.put("flush", ControlChar.VDISCARD);
    CHARACTERS.put("brk", ControlChar.VEOL);
  }

  private final Platform platform;
  private final CharacterSlots slots;
  private final SttyCombinations combinations;

  SttyVocabulary(Platform platform) {
    this.platform = platform;
    slots = platform.encodings().slots();
    combinations = new SttyCombinations(platform);
  }

  /** Whether the word names a slot of {@code c_cc}. */
  static boolean namesASlot(String word) {
    return CHARACTERS.containsKey(word) || word.equals("min") || word.equals("time");
  }

  /** The word, which is in lower case, with any argument that it takes from the rest. */
  SttyWord read(String word, Iterator<String> rest) {
    if (CHARACTERS.containsKey(word)) {
      return character(word, CHARACTERS.get(word), SttyText.character(word, rest));
    }
    if (word.startsWith(NamedDump.MARK)) {
      return new SttyWord("stty -g", NamedDump.read(platform, word));
    }
    if (word.matches("\\p{XDigit}++:.*")) {
      return new SttyWord("stty -g", SttyDump.read(platform, word));
    }
    if (word.matches("[0-9]+") && !combinations.names().contains(word)) {
      return speed("speed", SttyText.number("a speed", List.of(word).iterator(), MAX_SPEED));
    }
    return switch (word) {
      case "speed", "ispeed", "ospeed" -> speed(word, SttyText.number(word, rest, MAX_SPEED));
      case "134.5" -> speed("speed", 134);
      case "exta", "19.2" -> speed("speed", 19200);
      case "extb", "38.4" -> speed("speed", 38400);
      case "min", "time" -> count(word, (int) SttyText.number(word, rest, 0xff));
      case "line" -> line((int) SttyText.number(word, rest, 0xff));
      case "page", "-page" ->
          paging(word, modes -> modes.withPaging(word.equals("page"), modes.pageLength()));
      case "length" -> {
        int lines = (int) SttyText.number(word, rest, 0xff);
        yield paging(word, modes -> modes.withPaging(modes.paging(), lines));
      }
      case "sg_flags", "lmode" ->
          new SttyWord(
              word, combinations.wholeWord(word, (int) SttyText.number(word, rest, 0xffff)));
      default -> {
        UnaryOperator<TtyState> combination = combinations.find(word);
        yield combination == null ? flag(word) : new SttyWord(word, combination);
      }
    };
  }

  private SttyWord flag(String word) {
    boolean on = !word.startsWith("-");
    String name = word.substring(on ? 0 : 1);
    if (OPPOSITES.containsKey(name)) {
      return flag((on ? "-" : "") + OPPOSITES.get(name));
    }
    if (name.equals("crtbs") && !platform.has(Mode.CRTBS) && platform.has(Mode.ECHOE)) {
      return flag(on ? "echoe" : "-echoe");
    }
    Setting setting = SETTINGS.get(name);
    if (setting instanceof Choice && !on) {
      throw new IllegalArgumentException(name + " is a value of a field; select another instead");
    }
    if (setting != null && platform.has(setting)) {
      return new SttyWord(
          word,
          modes -> setting instanceof Mode mode ? modes.with(mode, on) : modes.with(setting),
          modes -> modes.has(setting));
    }
    SttyWord own = platformsOwnFlag(word, headerName(name, setting), on);
    if (own != null) {
      return own;
    }
    if (RARE_FLAGS.contains(name) || USUAL_CLOCKS.contains(word)) {
      return alreadySo(word, !on || USUAL_CLOCKS.contains(word), name);
    }
    if (setting == null) {
      throw new IllegalArgumentException(Words.printable(Words.unknown("stty word", word, all())));
    }
    // What a platform lacks is off, and a delay that it lacks is none.
    return alreadySo(word, !on || setting != Choice.CS5 && TtyState.BLANK.has(setting), name);
  }

  private static String headerName(String name, @Nullable Setting setting) {
    return setting != null
        ? setting.name()
        : HEADER_NAMES.getOrDefault(name, name.toUpperCase(Locale.ROOT));
  }

  private SttyWord paging(String word, UnaryOperator<TtyState> change) {
    return platform.has(Structure.TTY_PAGE)
        ? new SttyWord(word, change)
        : alreadySo(word, word.equals("-page"), "paging");
  }

  /** A flag that the profile lists as a synonym or as only stored. */
  private @Nullable SttyWord platformsOwnFlag(String text, String name, boolean on) {
    for (Setting.Word word : Setting.Word.values()) {
      Bits bits = platform.encodings().flags(word).find(name);
      if (bits != null) {
        ModeCodec codec = SttyDump.codecOf(platform);
        return new SttyWord(
            text,
            modes -> {
              byte[] image = codec.encode(modes);
              codec.changeWord(image, word, on ? bits::set : bits::clear);
              return codec.decode(modes, image);
            });
      }
    }
    return null;
  }

  private SttyWord character(String word, ControlChar which, int value) {
    String text = word + " " + ControlChar.describe(value);
    if (!platform.has(which)) {
      // Where nothing disables a character, a listing shows an unused slot as NUL.
      return alreadySo(text, value == ControlChar.DISABLED || value == 0, word + " character");
    }
    return new SttyWord(
        text,
        modes -> modes.withCharacter(which, value),
        modes -> slots.toByte(modes.character(which)));
  }

  private SttyWord count(String word, int value) {
    String text = word + " " + value;
    boolean isMin = word.equals("min");
    if (slots.slotOf("VMIN") < 0) {
      return alreadySo(text, value == (isMin ? 1 : 0), word);
    }
    return isMin
        ? new SttyWord(text, modes -> modes.withMin(value), TtyState::min)
        : new SttyWord(text, modes -> modes.withTime(value), TtyState::time);
  }

  /** An input speed of 0 means the output speed. */
  private static SttyWord speed(String word, long baud) {
    return new SttyWord(
        word + " " + baud,
        modes ->
            switch (word) {
              case "ispeed" ->
                  modes.withSpeeds(baud == 0 ? modes.outputSpeed() : baud, modes.outputSpeed());
              case "ospeed" -> modes.withSpeeds(modes.inputSpeed(), baud);
              default -> modes.withSpeeds(baud, baud);
            },
        modes -> List.of(modes.inputSpeed(), modes.outputSpeed()));
  }

  private SttyWord line(int number) {
    String text = "line " + number;
    if (platform.has(Structure.TERMIO) && !platform.driver().has(Trait.LINE_SELECTS_DISCIPLINE)) {
      return new SttyWord(
          text,
          modes -> modes.withResidue(Residue.LINE, number),
          modes -> modes.residue(Residue.LINE));
    }
    if (!platform.driver().disciplines().contains(number)) {
      throw new IllegalArgumentException(platform + " has no line discipline " + number);
    }
    return new SttyWord(text, modes -> modes.withDiscipline(number));
  }

  /** A word about something that the platform lacks can only say how things are. */
  private SttyWord alreadySo(String text, boolean isSo, String lacked) {
    if (!isSo) {
      throw new IllegalArgumentException(platform + " has no " + lacked);
    }
    return new SttyWord(text, UnaryOperator.identity());
  }

  private List<String> all() {
    List<String> words = new ArrayList<>(OTHERS);
    words.addAll(CHARACTERS.keySet());
    words.addAll(combinations.names());
    SETTINGS.forEach(
        (name, setting) ->
            words.addAll(List.of(name, setting instanceof Mode ? "-" + name : name)));
    return words;
  }
}
