package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  static {
    Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values()))
        .forEach(setting -> SETTINGS.put(setting.name().toLowerCase(Locale.ROOT), setting));
    SETTINGS.put("hup", Mode.HUPCL);
    SETTINGS.put("tandem", Mode.IXOFF);
    SETTINGS.put("crterase", Mode.ECHOE);
    SETTINGS.put("crtkill", Mode.ECHOKE);
    SETTINGS.put("ctlecho", Mode.ECHOCTL);
    SETTINGS.put("prterase", Mode.ECHOPRT);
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

  /** The word, which is in lower case, with any argument that it takes from the rest. */
  SttyWord read(String word, Iterator<String> rest) {
    if (CHARACTERS.containsKey(word)) {
      return character(word, CHARACTERS.get(word), SttyText.character(word, rest));
    }
    if (word.contains(":")) {
      return new SttyWord("stty -g", SttyDump.read(platform, word));
    }
    if (word.matches("[0-9]+")) {
      return speed("speed", SttyText.number("a speed", List.of(word).iterator(), MAX_SPEED));
    }
    return switch (word) {
      case "speed", "ispeed", "ospeed" -> speed(word, SttyText.number(word, rest, MAX_SPEED));
      case "exta" -> speed("speed", 19200);
      case "extb" -> speed("speed", 38400);
      case "min", "time" -> count(word, (int) SttyText.number(word, rest, 0xff));
      case "line" -> line((int) SttyText.number(word, rest, 0xff));
      default -> {
        UnaryOperator<TtyState> combination = combinations.find(word);
        yield combination == null ? flag(word) : new SttyWord(word, combination);
      }
    };
  }

  private SttyWord flag(String word) {
    boolean on = !word.startsWith("-");
    String name = word.substring(on ? 0 : 1);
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
    SttyWord own = platformsOwnFlag(word, name.toUpperCase(Locale.ROOT), on);
    if (own != null) {
      return own;
    }
    if (setting == null) {
      throw new IllegalArgumentException(Words.printable(Words.unknown("stty word", word, all())));
    }
    // What a platform lacks is off, and a delay that it lacks is none.
    return alreadySo(word, !on || setting != Choice.CS5 && TtyState.BLANK.has(setting), name);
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
      return alreadySo(text, value == ControlChar.DISABLED, word + " character");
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
