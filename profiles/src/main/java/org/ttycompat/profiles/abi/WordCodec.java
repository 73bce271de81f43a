package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  /** Every mode, and then every choice. */
  static final List<Setting> SETTINGS = allSettings();

  private final Residue residue;

  // The settings that the platform has in this word. Modes and choices are apart, and their bits
  // beside them, so that the loops below test no type and follow few pointers.
  private final Mode[] modes;
  private final long[] modeBits;
  private final Choice[] choices;
  private final long[] choiceBits;
  private final long[] fieldMasks;
  private final long meaningful;

  /** A word with one bit for the newline delay shows the second one, which sgtty has, as NL1. */
  private final long standInForNl2;

  WordCodec(Setting.Word word, FlagTable table, Json json) {
    residue = Residue.of(word);
    List<Mode> boundModes = new ArrayList<>();
    List<Choice> boundChoices = new ArrayList<>();
    long bound = 0;
    for (Setting setting : settingsOf(word)) {
      if (!table.binds(setting.name())) {
        continue;
      }
      bound |= placeOf(setting, table).mask();
      if (setting instanceof Choice choice) {
        requireWholeField(choice, table, json);
        boundChoices.add(choice);
      } else {
        boundModes.add((Mode) setting);
      }
    }
    meaningful = bound;
    modes = boundModes.toArray(new Mode[0]);
    modeBits = new long[modes.length];
    for (int i = 0; i < modes.length; i++) {
      modeBits[i] = table.value(modes[i].name());
    }
    choices = boundChoices.toArray(new Choice[0]);
    choiceBits = new long[choices.length];
    fieldMasks = new long[choices.length];
    for (int i = 0; i < choices.length; i++) {
      choiceBits[i] = placeOf(choices[i], table).value();
      fieldMasks[i] = placeOf(choices[i], table).mask();
    }
    standInForNl2 = table.binds("NL1") && !table.binds("NL2") ? table.value("NL1") : 0;
  }

  static List<Setting> settingsOf(Setting.Word word) {
    List<Setting> settings = new ArrayList<>();
    for (Setting setting : SETTINGS) {
      if (setting.word() == word) {
        settings.add(setting);
      }
    }
    return settings;
  }

  long encode(TtyState state) {
    long word = state.residue(residue) & ~meaningful;
    for (int i = 0; i < modes.length; i++) {
      word |= state.has(modes[i]) ? modeBits[i] : 0;
    }
    for (int i = 0; i < choices.length; i++) {
      word |= state.has(choices[i]) ? choiceBits[i] : 0;
    }
    return state.has(Choice.NL2) ? word | standInForNl2 : word;
  }

  /** The state with this word, given that it encodes as {@code before} now. */
  TtyState decode(TtyState state, long before, long word) {
    long changed = before ^ word;
    TtyState result = state;
    if (changed != 0) {
      for (int i = 0; i < modes.length; i++) {
        if ((changed & modeBits[i]) != 0) {
          result = result.with(modes[i], (word & modeBits[i]) != 0);
        }
      }
      for (int i = 0; i < choices.length; i++) {
        if ((changed & fieldMasks[i]) != 0 && (word & fieldMasks[i]) == choiceBits[i]) {
          result = result.with(choices[i]);
        }
      }
    }
    return result.withResidue(residue, word & ~meaningful);
  }

  private static List<Setting> allSettings() {
    List<Setting> all = new ArrayList<>(List.of(Mode.values()));
    all.addAll(List.of(Choice.values()));
    return List.copyOf(all);
  }

  private static Bits placeOf(Setting setting, FlagTable table) {
    return Objects.requireNonNull(table.find(setting.name()));
  }

  /** A guest can store any bits in a field, so each pattern must mean something. */
  private static void requireWholeField(Choice choice, FlagTable table, Json json) {
    int named = 0;
    for (Choice sibling : choice.field().choices()) {
      named += table.binds(sibling.name()) ? 1 : 0;
    }
    if (named != 1L << Long.bitCount(placeOf(choice, table).mask())) {
      throw json.get(choice.name()).error("every value of " + choice.field() + " needs a name");
    }
  }
}
