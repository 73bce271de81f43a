package org.ttycompat.scenarios.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.json.Json;

/** A line that does something. Its results stay unread in the JSON until they are checked. */
public record Step(Json json, String place, Action action) implements Line {
  /** The name of the process that takes it, where there is a pair. */
  String process() {
    return PairActions.nameOr(json.get("as"), Cast.MAIN);
  }

  /** The name of the file that it works on, where there is a pair. */
  String file() {
    return PairActions.nameOr(json.get("on"), "slave");
  }

  /** The exception that blames this line. */
  public FormatException error(String cause) {
    return new FormatException(place, cause);
  }

  /** An object's members, in order, to be changed. */
  static Map<String, Object> members(Json object) {
    Map<String, Object> members = new LinkedHashMap<>();
    object.members().forEach((key, value) -> members.put(key, value.toPlain()));
    return members;
  }
}
