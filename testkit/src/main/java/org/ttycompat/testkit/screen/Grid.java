package org.ttycompat.testkit.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Size;
import org.jline.utils.ScreenTerminal;
import org.jline.utils.WCWidth;

/**
 * The cells, kept by JLine.
 *
 * <p>A cell of JLine's holds one code point, but a cell of a screen may hold a letter with its
 * accents, or half of a wide character. So only visible ASCII is stored as itself. Anything else
 * gets a stand-in from Unicode's last private plane, one column wide. A blank that is found in the
 * grid was therefore erased, not written, and any other character comes from JLine's line drawing.
 */
final class Grid {
  /** The text of the cell that the right half of a wide character covers. */
  static final String RIGHT_HALF = "";

  private static final int FIRST_STAND_IN = 0x100000;
  private static final int MOST_STAND_INS = 0xfffe;
  private static final String REPLACEMENT = Character.toString(0xfffd);

  /** What JLine draws for each character from the underscore on, in the line-drawing set. */
  private static final String LINE_DRAWING = "\u00a0◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

  /** JLine keeps every line that has scrolled away. Only a window that grows shows them again. */
  private static final int MOST_HISTORY = 2 * ScreenTerminal.MAX_SIZE;

  private final ScreenTerminal jline;
  private final List<String> texts = new ArrayList<>();
  private final Map<String, Integer> standIns = new HashMap<>();

  Grid(int rows, int columns) {
    jline = new ScreenTerminal(fit(columns), fit(rows));
    standIn(RIGHT_HALF);
    standIn(REPLACEMENT);
    standIn(" ");
  }

  int rows() {
    return jline.getRows();
  }

  int columns() {
    return jline.getColumns();
  }

  void resize(int rows, int columns) {
    jline.setSize(Size.of(fit(columns), fit(rows)));
  }

  /** Sends text that JLine is known to treat rightly. */
  void send(String text) {
    jline.write(text);
    if (jline.getHistorySize() > MOST_HISTORY) {
      jline.write("\033[3J");
    }
  }

  /** Sends a control sequence, given without its {@code ESC [}. */
  void command(String sequence) {
    send("\033[" + sequence);
  }

  /** Fills the cell at the cursor, and moves on. */
  void put(String text) {
    boolean isVisibleAscii = text.length() == 1 && text.charAt(0) > ' ' && text.charAt(0) <= '~';
    send(isVisibleAscii ? text : Character.toString(standIn(text)));
  }

  /** Takes JLine's answer to the last query. */
  String answer() {
    return jline.read();
  }

  /** The cursor. Asking as a program would is far cheaper than a dump of the cells. */
  Position cursor() {
    command("6n");
    String report = answer();
    int semicolon = report.indexOf(';');
    return new Position(
        Integer.parseInt(report, 2, semicolon, 10) - 1,
        Integer.parseInt(report, semicolon + 1, report.length() - 1, 10) - 1);
  }

  void moveToColumn(int column) {
    command((column + 1) + "G");
  }

  void moveTo(Position position) {
    command((position.row() + 1) + "d");
    moveToColumn(position.column());
  }

  /** The keys that move the cursor begin with ESC O once a program has asked for that. */
  boolean hasApplicationKeys() {
    return jline.pipe("~A").equals("\033OA");
  }

  List<List<Glyph>> glyphs() {
    long[] cells = new long[rows() * columns()];
    jline.dump(cells, null);
    List<List<Glyph>> rows = new ArrayList<>();
    for (int start = 0; start < cells.length; start += columns()) {
      List<Glyph> row = new ArrayList<>();
      for (int column = 0; column < columns(); column++) {
        row.add(glyph(cells[start + column]));
      }
      eraseHalves(row);
      rows.add(row);
    }
    return rows;
  }

  private Glyph glyph(long cell) {
    int code = ScreenTerminal.cellCodePoint(cell);
    if (code == ' ') {
      return Glyph.erased(cell);
    }
    String text =
        code >= FIRST_STAND_IN ? texts.get(code - FIRST_STAND_IN) : Character.toString(code);
    int drawn = LINE_DRAWING.indexOf(code);
    return new Glyph(text, drawn < 0 ? text : Character.toString('_' + drawn), cell, false);
  }

  /** A wide character of which one half has been overwritten or erased is gone altogether. */
  private static void eraseHalves(List<Glyph> row) {
    for (int column = 0; column < row.size(); column++) {
      Glyph glyph = row.get(column);
      boolean halfFollows = column + 1 < row.size() && row.get(column + 1).text().isEmpty();
      boolean isWide = !glyph.text().isEmpty() && WCWidth.wcwidth(glyph.text().codePointAt(0)) == 2;
      if (isWide && halfFollows) {
        column++;
      } else if (isWide || glyph.text().isEmpty()) {
        row.set(column, Glyph.erased(glyph.style()));
      }
    }
  }

  private int standIn(String text) {
    if (!standIns.containsKey(text)) {
      if (texts.size() == MOST_STAND_INS) {
        return standIn(REPLACEMENT);
      }
      texts.add(text);
    }
    return standIns.computeIfAbsent(text, added -> FIRST_STAND_IN + texts.size() - 1);
  }

  private static int fit(int size) {
    return Math.max(ScreenTerminal.MIN_SIZE, Math.min(ScreenTerminal.MAX_SIZE, size));
  }
}
