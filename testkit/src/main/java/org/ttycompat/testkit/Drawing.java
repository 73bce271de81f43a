package org.ttycompat.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jline.utils.WCWidth;
import org.ttycompat.testkit.screen.Position;

/** A picture of the display for a failure's message, with marks beneath the rows that are wrong. */
final class Drawing {
  private final List<String> lines;
  private final int columns;
  private final Position cursor;
  private final Map<Integer, List<String>> notes = new HashMap<>();

  Drawing(List<String> lines, int columns, Position cursor) {
    this.lines = lines;
    this.columns = columns;
    this.cursor = cursor;
  }

  /** Shows what a row should have been, and points at each column that differs. */
  Drawing expect(int row, String expected) {
    List<String> wanted = cells(expected);
    List<String> shown = cells(lines.get(row));
    StringBuilder marks = new StringBuilder();
    for (int column = 0; column < Math.max(wanted.size(), shown.size()); column++) {
      marks.append(cell(wanted, column).equals(cell(shown, column)) ? ' ' : '^');
    }
    note(row, framed("expected", expected));
    note(row, unframed(marks.toString().stripTrailing()));
    return this;
  }

  /** Points at one cell. */
  Drawing point(Position place, String label) {
    note(place.row(), unframed(" ".repeat(place.column()) + "^ " + label));
    return this;
  }

  @Override
  public String toString() {
    String border = " ".repeat(11) + "+" + "-".repeat(columns) + "+";
    StringJoiner text = new StringJoiner("\n").add(border);
    for (int row = 0; row < lines.size(); row++) {
      text.add(framed(Integer.toString(row), lines.get(row)));
      notes.getOrDefault(row, List.of()).forEach(text::add);
    }
    return text.add(border).add("  cursor    " + cursor).toString();
  }

  private void note(int row, String text) {
    notes.computeIfAbsent(row, absent -> new ArrayList<>()).add(text);
  }

  private String framed(String label, String line) {
    List<String> cells = cells(line);
    String padding = " ".repeat(Math.max(0, columns - cells.size()));
    return "%10s |%s%s|".formatted(label, String.join("", cells), padding);
  }

  private static String unframed(String marks) {
    return " ".repeat(12) + marks;
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : " ";
  }

  /** One string for each column, so that marks line up beneath wide characters and accents. */
  private static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    for (int c : line.codePoints().toArray()) {
      int width = WCWidth.wcwidth(c);
      if (Character.isISOControl(c)) {
        cells.add("?"); // No display holds one, but an expected line might.
      } else if (width == 0 && !cells.isEmpty()) {
        cells.add(cells.remove(cells.size() - 1) + Character.toString(c));
      } else {
        cells.add(Character.toString(c));
      }
      if (width == 2) {
        cells.add("");
      }
    }
    return cells;
  }
}
