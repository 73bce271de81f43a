package org.ttycompat.testkit.screen;

import java.util.BitSet;
import org.jline.utils.WCWidth;

/**
 * Puts characters at the cursor, and knows about the right margin and the tab stops. JLine would
 * squeeze a wide character into the last column, write an accent over the next cell, and stop its
 * tabs one column early.
 */
final class Printer {
  private static final int TAB_WIDTH = 8;

  /** Accents beyond this many characters in a cell are dropped. */
  private static final int LONGEST_CELL = 16;

  private final Grid grid;
  private final BitSet tabStops = new BitSet();
  private boolean wraps;
  private boolean inserts;

  /**
   * Whether the last column has just been filled. The cursor stays on it, and only a further
   * character begins a new line, so that a line of exactly 80 characters leaves no empty one.
   */
  private boolean pastMargin;

  /** The character just before the cursor with its accents, if nothing has happened since. */
  private String last = "";

  Printer(Grid grid) {
    this.grid = grid;
    reset();
  }

  void reset() {
    wraps = true;
    inserts = false;
    resetTabStops();
  }

  void resetTabStops() {
    tabStops.clear();
    for (int column = TAB_WIDTH; column < grid.columns(); column += TAB_WIDTH) {
      tabStops.set(column);
    }
  }

  void setWrapping(boolean on) {
    wraps = on;
  }

  void setInserting(boolean on) {
    inserts = on;
  }

  boolean isPastMargin() {
    return pastMargin;
  }

  /** The cursor has been put somewhere. */
  void noteMove() {
    pastMargin = false;
    last = "";
  }

  /** The cursor has changed its row, but not its place in the row. */
  void noteLineChange() {
    last = "";
  }

  void print(int codePoint) {
    int width = WCWidth.wcwidth(codePoint);
    if (width > 0) {
      print(Character.toString(codePoint), width);
    } else if (width == 0 && !last.isEmpty() && last.length() < LONGEST_CELL) {
      addAccent(codePoint);
    }
  }

  /** Prints the last character again, at most to the end of the line. */
  void repeat(int count) {
    for (int i = 0; i < count && !last.isEmpty() && !pastMargin; i++) {
      print(last.codePointAt(0));
    }
  }

  /** Moves right, which never wraps. */
  void advance(int count) {
    moveTo(grid.cursor().column() + count);
  }

  void tab(int count) {
    if (pastMargin) {
      return;
    }
    int column = grid.cursor().column();
    for (int i = 0; i < count && column >= 0; i++) {
      column = tabStops.nextSetBit(column + 1);
    }
    moveTo(column < 0 ? grid.columns() - 1 : column);
  }

  void tabBack(int count) {
    int column = grid.cursor().column();
    for (int i = 0; i < count && column > 0; i++) {
      column = tabStops.previousSetBit(column - 1);
    }
    moveTo(Math.max(0, column));
  }

  /** Moves left. From past the margin, the first step leads to the last column. */
  void retreat(int count) {
    moveTo(Math.max(0, nextColumn() - count));
  }

  void setTabStop(boolean on) {
    tabStops.set(grid.cursor().column(), on);
  }

  void clearTabStops() {
    tabStops.clear();
  }

  private void print(String text, int width) {
    int column = nextColumn();
    if (column + width > grid.columns()) {
      if (!wraps) {
        return;
      }
      grid.send("\r\n");
      column = 0;
    }
    if (inserts) {
      grid.command(width + "@");
    }
    grid.put(text);
    if (width == 2) {
      grid.put(Grid.RIGHT_HALF);
    }
    boolean fillsLine = column + width == grid.columns();
    if (fillsLine) {
      grid.moveToColumn(grid.columns() - 1); // Makes JLine forget that it means to wrap.
    }
    pastMargin = fillsLine && wraps;
    last = fillsLine && !wraps ? "" : text;
  }

  /** Writes the last character again, together with the accent. */
  private void addAccent(int accent) {
    String accented = last + Character.toString(accent);
    int width = WCWidth.wcwidth(last.codePointAt(0));
    retreat(width);
    if (inserts) {
      grid.command(width + "P");
    }
    print(accented, width);
  }

  private int nextColumn() {
    return pastMargin ? grid.columns() : grid.cursor().column();
  }

  private void moveTo(int column) {
    grid.moveToColumn(column);
    noteMove();
  }
}
