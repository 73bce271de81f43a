package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.json.Json;

/** A platform's four termios flag words, with the speeds that the control word holds. */
final class ModeWords {
  static final List<String> NAMES = List.of("iflag", "oflag", "cflag", "lflag");
  private static final List<List<String>> MASKS =
      List.of(
          List.of(),
          List.of("NLDLY", "CRDLY", "TABDLY", "BSDLY", "VTDLY", "FFDLY"),
          List.of("CSIZE", "CBAUD", "CBAUDEX", "CBAUDEXT", "CIBAUD", "CIBAUDEXT", "BOTHER"),
          List.of());

  private final WordCodec[] codecs = new WordCodec[NAMES.size()];
  private final SpeedFields speeds;
  private final Map<String, FlagTable> tables;

  ModeWords(Map<String, FlagTable> tables, SpeedTable speedTable, Json flags) {
    this.tables = tables;
    for (Setting.Word word : Setting.Word.values()) {
      codecs[word.ordinal()] = new WordCodec(word, table(word), flags.get(nameOf(word)));
    }
    speeds = new SpeedFields(table(Setting.Word.CONTROL), speedTable, flags.get("cflag"));
    FlagTable control = table(Setting.Word.CONTROL);
    for (String name : control.values().keySet()) {
      Bits bits = control.find(name);
      if (bits != null && (bits.value() & speeds.mask()) != 0) {
        throw flags.get("cflag").get(name).error("its bits overlap those of CBAUD or CIBAUD");
      }
    }
  }

  static String nameOf(Setting.Word word) {
    return NAMES.get(word.ordinal());
  }

  /** The names that a word's table may use. */
  static List<String> vocabulary(Setting.Word word) {
    List<String> names = new ArrayList<>();
    for (Setting setting : WordCodec.settingsOf(word)) {
      names.add(setting.name());
    }
    names.addAll(MASKS.get(word.ordinal()));
    return names;
  }

  FlagTable table(Setting.Word word) {
    return Objects.requireNonNull(tables.get(nameOf(word)));
  }

  SpeedFields speeds() {
    return speeds;
  }

  long encode(Setting.Word word, TtyState state) {
    long bits = codecs[word.ordinal()].encode(state);
    return word == Setting.Word.CONTROL ? speeds.encode(state, bits) : bits;
  }

  /**
   * The state with a changed word. The speeds and their part of the residue are left to the caller,
   * who knows their members.
   */
  TtyState decode(Setting.Word word, TtyState state, long before, long after) {
    long untouched = word == Setting.Word.CONTROL ? speeds.mask() : 0;
    long kept = state.residue(Residue.CONTROL_BITS) & untouched;
    return codecs[word.ordinal()].decode(
        state, before & ~untouched | kept, after & ~untouched | kept);
  }

  String describe(Setting.Word word, long bits) {
    if (word != Setting.Word.CONTROL || speeds.mask() == 0) {
      return table(word).describe(bits);
    }
    List<String> names = new ArrayList<>(speeds.names(bits));
    names.addAll(table(word).names(bits & ~speeds.mask()));
    return String.join("|", names);
  }
}
