package org.ttycompat.driver.snapshot;

import static org.ttycompat.api.ControlChar.DISABLED;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The modes in a snapshot: by name, so that they outlast any change to the enums' order. */
public final class StateFields {
  private static final Map<String, Setting> SETTINGS =
      Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values()))
          .collect(
              Collectors.toMap(
                  Setting::name, setting -> setting, (one, other) -> one, LinkedHashMap::new));

  private StateFields() {}

  public static TtyState persist(Archive archive, String name, TtyState state, Platform platform) {
    return archive.field(
        name, state, write(state), json -> read(json, platform.has(Structure.TERMIOS)));
  }

  private static Map<String, Object> write(TtyState state) {
    Map<String, Object> characters = new LinkedHashMap<>();
    for (ControlChar which : ControlChar.values()) {
      if (state.character(which) != DISABLED) {
        characters.put(which.name(), state.character(which));
      }
    }
    Map<String, Object> residue = new LinkedHashMap<>();
    for (Residue which : Residue.values()) {
      if (state.residue(which) != 0) {
        residue.put(which.name(), "0x" + Long.toHexString(state.residue(which)));
      }
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(
        "settings", SETTINGS.values().stream().filter(state::has).map(Setting::name).toList());
    fields.put("characters", characters);
    fields.put("min", state.min());
    fields.put("time", state.time());
    fields.put("inputSpeed", state.inputSpeed());
    fields.put("outputSpeed", state.outputSpeed());
    fields.put("discipline", state.discipline());
    fields.put("paging", state.paging());
    fields.put("pageLength", state.pageLength());
    fields.put("residue", residue);
    state.lock().ifPresent(lock -> fields.put("lock", write(lock)));
    return fields;
  }

  private static TtyState read(Json json, boolean mayLock) {
    json.only(
        "settings",
        "characters",
        "min",
        "time",
        "inputSpeed",
        "outputSpeed",
        "discipline",
        "paging",
        "pageLength",
        "residue",
        "lock");
    TtyState state = TtyState.BLANK;
    for (Json item : json.get("settings").items()) {
      Setting setting = SETTINGS.get(item.name());
      if (setting == null) {
        throw item.error(Words.unknown("mode", item.text(), SETTINGS.keySet()));
      }
      state = state.with(setting);
    }
    for (Map.Entry<String, Json> entry : json.get("characters").members().entrySet()) {
      Json value = entry.getValue();
      state =
          state.withCharacter(
              value.constant(ControlChar.class, "character", entry.getKey()),
              value.integer(0, 0xff));
    }
    for (Map.Entry<String, Json> entry : json.get("residue").members().entrySet()) {
      Json value = entry.getValue();
      state =
          state.withResidue(
              value.constant(Residue.class, "residue", entry.getKey()), value.unsigned(Long.BYTES));
    }
    Json lock = json.get("lock");
    if (lock.exists() && !mayLock) {
      throw lock.error("no lock can be set here");
    }
    return state
        .withMin(json.get("min").integer(0, 0xff))
        .withTime(json.get("time").integer(0, 0xff))
        .withSpeeds(
            json.get("inputSpeed").number(0, Long.MAX_VALUE),
            json.get("outputSpeed").number(0, Long.MAX_VALUE))
        .withDiscipline(json.get("discipline").integer(0, 0xff))
        .withPaging(json.get("paging").bool(), json.get("pageLength").integer(0, 0xff))
        .withLock(lock.exists() ? read(lock, false) : null);
  }
}
