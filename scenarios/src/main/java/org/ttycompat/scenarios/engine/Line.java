package org.ttycompat.scenarios.engine;

import org.ttycompat.profiles.json.Json;

/** One line of a scenario file. */
public sealed interface Line permits Header, Step, Line.Note {
  /** The line as it was written. */
  Json json();

  /** Its comment, or nothing. */
  default String note() {
    return json().get("note").exists() ? json().get("note").text() : "";
  }

  /** A line with a comment alone. */
  record Note(Json json) implements Line {}
}
