package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The values in which two resolved profiles differ. A number is the same in any radix. */
final class ProfileComparison {
  /** These say things about a profile, and change nothing that a guest sees. */
  private static final Set<String> PROSE = Set.of("$schema", "name", "description", "assumed");

  private static final int WIDEST_COLUMN = 40;

  private final Profile first;
  private final Profile second;
  private final List<Row> rows = new ArrayList<>();

  private record Row(String path, Json first, Json second) {}

  ProfileComparison(Profile first, Profile second) {
    this.first = first;
    this.second = second;
    compare("", Platform.of(first).json(), Platform.of(second).json());
  }

  void print(Output out) {
    if (rows.isEmpty()) {
      out.line(first + " and " + second + " do not differ");
      return;
    }
    int width = rows.stream().mapToInt(row -> text(row.first).length()).max().orElseThrow();
    width = Math.max(first.name().length(), Math.min(width, WIDEST_COLUMN / 2));
    String format = "%-" + WIDEST_COLUMN + "s  %-" + width + "s  %s";
    out.line(format.formatted("", first, second));
    rows.forEach(row -> out.line(format.formatted(row.path, text(row.first), text(row.second))));
  }

  List<Map<String, Object>> toJson() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Object> entry = Output.object("path", row.path);
      if (row.first.exists()) {
        entry.put("first", row.first.toPlain());
      }
      if (row.second.exists()) {
        entry.put("second", row.second.toPlain());
      }
      all.add(entry);
    }
    return all;
  }

  private void compare(String path, Json ours, Json theirs) {
    if (ours.isObject() || theirs.isObject()) {
      Set<String> keys = new LinkedHashSet<>(ours.members().keySet());
      keys.addAll(theirs.members().keySet());
      if (path.isEmpty()) {
        keys.removeAll(PROSE);
      }
      keys.forEach(
          key -> compare(path.isEmpty() ? key : path + "." + key, ours.get(key), theirs.get(key)));
    } else if (!meaning(ours).equals(meaning(theirs))) {
      rows.add(new Row(path, ours, theirs));
    }
  }

  private static Object meaning(Json value) {
    if (value.isArray()) {
      return value.items().stream().map(ProfileComparison::meaning).collect(Collectors.toSet());
    }
    String text = text(value);
    OptionalLong number = Words.number(text);
    return number.isPresent() ? number : text.length() > 1 ? text.toLowerCase(Locale.ROOT) : text;
  }

  private static String text(Json value) {
    if (value.isArray()) {
      return value.items().stream()
          .map(ProfileComparison::text)
          .collect(Collectors.joining(" ", "[", "]"));
    }
    return value.isText() ? value.text() : value.exists() ? value.toString() : "(none)";
  }
}
