package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Field;
import org.ttycompat.scenarios.engine.Struct;

/** Structures as tables of names and numbers, and as JSON. */
final class StructTable {
  private static final int COLUMN = 48;
  private static final String ROW = "  %-10s %10s  ";

  /** The text of a field that a paste left out. */
  static final String UNKNOWN = "unknown";

  private StructTable() {}

  /** Every view that the platform has of these modes, by name. */
  static Map<String, Struct> views(Profile profile, TtyState modes) {
    Map<String, Struct> views = new LinkedHashMap<>();
    for (Structure view : Structure.values()) {
      if (profile.has(view)) {
        views.put(Words.spelling(view), Struct.of(profile, view, modes));
      }
    }
    return views;
  }

  /** What differs between two states, in each view where anything does. */
  static Map<String, List<String>> changes(Profile profile, TtyState before, TtyState after) {
    Map<String, List<String>> changes = new LinkedHashMap<>();
    views(profile, before)
        .forEach((name, old) -> changes.put(name, Field.changes(old, old.reading(after))));
    changes.values().removeIf(List::isEmpty);
    return changes;
  }

  /** A line for each view, with a label in this format; one for termios and termio alike. */
  static void printChanges(Map<String, List<String>> changes, String label, Output out) {
    boolean alike = Objects.equals(changes.get("termios"), changes.get("termio"));
    changes.forEach(
        (view, changed) -> {
          if (!alike || !view.equals("termio")) {
            String name = alike && view.equals("termios") ? "termio(s)" : view;
            out.wrapped(label.formatted(name), changed, ", ");
          }
        });
  }

  /** Prints the tables two abreast. */
  static void print(Map<String, Struct> structs, Output out) {
    List<List<String>> tables = new ArrayList<>();
    int width = structs.size() == 1 ? 2 * COLUMN : COLUMN;
    structs.forEach((name, struct) -> tables.add(rows(name, struct, Field.of(struct), width)));
    for (int i = 0; i < tables.size(); i += 2) {
      List<String> left = tables.get(i);
      List<String> right = i + 1 < tables.size() ? tables.get(i + 1) : List.of();
      out.line("");
      for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
        String both = ("%-" + COLUMN + "s  %s").formatted(cell(left, row), cell(right, row));
        out.line(both.stripTrailing());
      }
    }
  }

  static Map<String, Object> toJson(Map<String, Struct> structs) {
    Map<String, Object> json = new LinkedHashMap<>();
    structs.forEach((name, struct) -> json.put(name, toJson(struct)));
    return json;
  }

  static Map<String, Object> toJson(Struct struct) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Field field : Field.of(struct)) {
      fields.put(field.name(), Output.object("number", field.number(), "text", field.text()));
    }
    return Output.object("hex", HexFormat.of().formatHex(struct.bytes()), "fields", fields);
  }

  /** Prints one table of these fields, at full width. */
  static void print(Struct struct, List<Field> fields, Output out) {
    out.line("");
    rows(struct.layout().name(), struct, fields, 2 * COLUMN)
        .forEach(row -> out.line(row.stripTrailing()));
  }

  private static String cell(List<String> table, int row) {
    return row < table.size() ? table.get(row) : "";
  }

  private static List<String> rows(String name, Struct struct, List<Field> fields, int width) {
    List<String> rows = new ArrayList<>(List.of(name));
    String radix = isWrittenInHex(struct) ? "%#x" : "%#o";
    for (Field field : fields) {
      if (field.text().equals(UNKNOWN)) {
        rows.add(ROW.formatted(field.name(), "?") + UNKNOWN);
        continue;
      }
      boolean isPlain = field.text().equals(Long.toString(field.number()));
      String number =
          isPlain || field.number() == 0 ? "" + field.number() : radix.formatted(field.number());
      String label = ROW.formatted(field.name(), number);
      List<String> names = field.isFlags() ? field.flags() : List.of(isPlain ? "" : field.text());
      rows.addAll(Output.wrap(label, names, " ", width));
    }
    return rows;
  }

  /** Numbers appear as the platform's own headers write them. */
  private static boolean isWrittenInHex(Struct struct) {
    Json flags = struct.platform().json().get("flags");
    Json echo = flags.get(flags.get("lflag").exists() ? "lflag" : "sg_flags").get("ECHO");
    return !echo.isText() || !echo.text().matches("0[0-7]+");
  }
}
