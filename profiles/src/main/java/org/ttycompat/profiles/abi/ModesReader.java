package org.ttycompat.profiles.abi;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** Reads the modes that a profile starts a terminal in, written in neutral names. */
final class ModesReader {
  private final Map<String, Setting> settings = new HashMap<>();
  private final Set<ControlChar> characters;
  private final DriverSpec driver;

  ModesReader(Set<Setting> settings, Set<ControlChar> characters, DriverSpec driver) {
    for (Setting setting : settings) {
      this.settings.put(setting.name(), setting);
    }
    this.characters = characters;
    this.driver = driver;
  }

  /** The base state with the changes that a section lists. */
  TtyState read(Json json, TtyState base) {
    json.only(
        "modes",
        "speed",
        "characters",
        "spareCharacters",
        "min",
        "time",
        "discipline",
        "pageLength");
    TtyState state = base;
    for (Json word : json.get("modes").items()) {
      state = withSetting(state, word);
    }
    for (Map.Entry<String, Json> entry : json.get("characters").members().entrySet()) {
      Json value = entry.getValue();
      ControlChar which =
          value.constant(
              ControlChar.class, "character", CharacterSlots.usualSpelling(entry.getKey()));
      if (!characters.contains(which)) {
        throw value.error("the platform has no " + which);
      }
      state = state.withCharacter(which, value.character());
    }
    if (json.get("speed").exists()) {
      long speed = json.get("speed").unsigned(Integer.BYTES);
      state = state.withSpeeds(speed, speed);
    }
    if (json.get("spareCharacters").exists()) {
      long everyByte = json.get("spareCharacters").unsigned(1) * 0x0101010101010101L;
      state = state.withResidue(Residue.SPARE_CHARACTERS, everyByte);
    }
    int discipline = aByte(json.get("discipline"), state.discipline());
    if (!driver.disciplines().contains(discipline)) {
      throw json.get("discipline").error("the driver has only " + driver.disciplines());
    }
    return state
        .withMin(aByte(json.get("min"), state.min()))
        .withTime(aByte(json.get("time"), state.time()))
        .withPaging(false, aByte(json.get("pageLength"), state.pageLength()))
        .withDiscipline(discipline);
  }

  private TtyState withSetting(TtyState state, Json word) {
    boolean off = word.name().startsWith("-");
    String name = word.name().substring(off ? 1 : 0);
    Setting setting = settings.get(name);
    if (setting == null) {
      throw word.error(Words.unknown("mode", name, settings.keySet()));
    }
    if (setting instanceof Mode mode) {
      return state.with(mode, !off);
    }
    if (off) {
      throw word.error(name + " is a value of a field; select another value instead");
    }
    return state.with(setting);
  }

  private static int aByte(Json json, int absent) {
    return json.exists() ? json.integer(0, 0xff) : absent;
  }
}
