package org.ttycompat.profiles.abi;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.json.Json;

/**
 * Converts one termios flag word to and from the state. Bits without a meaning go to its residue.
 */
final class WordCodec {
  private final Residue residue;
  private final Setting[] settings;
  private final Bits[] places;
  private final long meaningful;

  /** A word with one bit for the newline delay shows the second one, which sgtty has, as NL1. */
  private final long standInForNl2;

  WordCodec(Setting.Word word, FlagTable table, Json json) {
    residue = Residue.of(word);
    settings =
        settingsOf(word).filter(setting -> table.binds(setting.name())).toArray(Setting[]::new);
    places =
        Arrays.stream(settings).map(setting -> table.find(setting.name())).toArray(Bits[]::new);
    meaningful = Arrays.stream(places).mapToLong(Bits::mask).reduce(0, (a, b) -> a | b);
    standInForNl2 = table.binds("NL1") && !table.binds("NL2") ? table.value("NL1") : 0;
    for (int i = 0; i < settings.length; i++) {
      if (settings[i] instanceof Choice choice) {
        long named =
            choice.field().choices().stream().filter(one -> table.binds(one.name())).count();
        if (named != 1L << Long.bitCount(places[i].mask())) {
          throw json.get(choice.name()).error("every value of " + choice.field() + " needs a name");
        }
      }
    }
  }

  static Stream<Setting> settingsOf(Setting.Word word) {
    return Stream.<Setting>concat(Arrays.stream(Mode.values()), Arrays.stream(Choice.values()))
        .filter(setting -> setting.word() == word);
  }

  long encode(TtyState state) {
    long word = state.residue(residue) & ~meaningful;
    for (int i = 0; i < settings.length; i++) {
      if (state.has(settings[i])) {
        word |= places[i].value();
      }
    }
    if (state.has(Choice.NL2)) {
      word |= standInForNl2;
    }
    return word;
  }

  /** The state with this word, given that it encodes as {@code before} now. */
  TtyState decode(TtyState state, long before, long word) {
    long changed = before ^ word;
    TtyState result = state;
    for (int i = 0; i < settings.length && changed != 0; i++) {
      if ((changed & places[i].mask()) == 0) {
        continue;
      }
      if (settings[i] instanceof Mode mode) {
        result = result.with(mode, places[i].isIn(word));
      } else if (places[i].isIn(word)) {
        result = result.with(settings[i]);
      }
    }
    return result.withResidue(residue, word & ~meaningful);
  }
}
