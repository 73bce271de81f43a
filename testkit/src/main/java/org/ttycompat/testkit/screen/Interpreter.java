package org.ttycompat.testkit.screen;

/**
 * Says what each control character and escape sequence does. Only those named here reach JLine,
 * which would take many a private sequence for the standard one with the same last letter. The
 * others leave no mark, as on a real terminal that does not know them.
 */
final class Interpreter implements EscapeParser.Listener {
  private static final char VERTICAL_TAB = 0x0b;
  private static final char SHIFT_OUT = 0x0e;
  private static final char SHIFT_IN = 0x0f;

  private static final int INSERT_MODE = 4;
  private static final int APPLICATION_KEYS = 1;
  private static final int COLUMN_MODE = 3;
  private static final int ORIGIN_MODE = 6;
  private static final int WRAPPING = 7;
  private static final int OLD_ALTERNATE_SCREEN = 47;
  private static final int ALTERNATE_SCREEN = 1047;
  private static final int ALTERNATE_SCREEN_AND_CURSOR = 1049;
  private static final int ALL_TAB_STOPS = 3;

  private final Grid grid;
  private final Printer printer;
  private final StringBuilder answers = new StringBuilder();

  Interpreter(Grid grid) {
    this.grid = grid;
    printer = new Printer(grid);
  }

  String takeAnswers() {
    String taken = answers.toString();
    answers.setLength(0);
    return taken;
  }

  void resize(int rows, int columns) {
    int oldColumns = grid.columns();
    int column = printer.isPastMargin() ? oldColumns : grid.cursor().column();
    grid.resize(rows, columns);
    if (grid.columns() != oldColumns) {
      grid.moveToColumn(column);
      printer.noteMove();
      printer.resetTabStops();
    }
  }

  @Override
  public void print(int codePoint) {
    printer.print(codePoint);
  }

  @Override
  public void control(char character) {
    switch (character) {
      case '\b' -> printer.retreat(1);
      case '\t' -> printer.tab(1);
      case '\r' -> move("\r");
      case '\n', VERTICAL_TAB, '\f' -> changeLine("\n");
      case SHIFT_OUT, SHIFT_IN -> grid.send(Character.toString(character));
      default -> {}
    }
  }

  @Override
  public void escape(String name) {
    String whole = "\033" + name;
    switch (name) {
      case "7", "(0", "(B", ")0", ")B" -> grid.send(whole); // Save the cursor; character sets.
      case "8", "E" -> move(whole); // Restore the cursor; next line.
      case "D", "M" -> changeLine(whole); // Down and up, scrolling at the edge.
      case "H" -> printer.setTabStop(true);
      case "c" -> {
        move(whole);
        printer.reset();
      }
      default -> {}
    }
  }

  @Override
  public void sequence(Sequence sequence) {
    String name = sequence.name();
    int count = sequence.count();
    String counted = "\033[" + count + name;
    switch (name) {
      case "A", "B", "E", "F", "G", "`" -> move(counted); // Up, down, and to a column.
      case "C" -> printer.advance(count);
      case "D" -> printer.retreat(count);
      case "H", "f" -> move("\033[" + count + ";" + sequence.number(1, 1) + "H");
      case "I" -> printer.tab(count);
      case "Z" -> printer.tabBack(count);
      case "d", "L", "M", "S", "T" -> changeLine(counted); // To a row; insert, delete, scroll.
      case "@", "P", "X" -> editAtCursor(counted); // Insert, delete and erase characters.
      case "J", "K" -> erase(name, sequence.number(0, 0));
      case "b" -> printer.repeat(count);
      case "g" -> clearTabStops(sequence.number(0, 0));
      case "m" -> Renditions.rewrite(sequence.parameters(), one -> grid.command(one + "m"));
      case "r" -> setScrollingRegion(count, sequence.number(1, grid.rows()));
      case "s" -> escape("7");
      case "u" -> escape("8");
      case "c", "n" -> {
        grid.command(sequence.number(0, 0) + name);
        answers.append(grid.answer());
      }
      case "h", "l" -> {
        if (sequence.numbers().contains(INSERT_MODE)) {
          printer.setInserting(name.equals("h"));
        }
      }
      case "?h", "?l" -> sequence.numbers().forEach(mode -> setMode(mode, name.equals("?h")));
      default -> {}
    }
  }

  private void move(String text) {
    grid.send(text);
    printer.noteMove();
  }

  private void changeLine(String text) {
    grid.send(text);
    printer.noteLineChange();
  }

  /** Past the margin there is nothing under the cursor, so a full line keeps its last character. */
  private void editAtCursor(String text) {
    if (!printer.isPastMargin()) {
      grid.send(text);
    }
  }

  /** J erases part of the screen and K part of the line. Part 0 is from the cursor on. */
  private void erase(String name, int part) {
    if (part != 0 || !printer.isPastMargin()) {
      grid.command(part + name);
      return;
    }
    Position cursor = grid.cursor();
    if (name.equals("J") && cursor.row() + 1 < grid.rows()) {
      grid.moveTo(new Position(cursor.row() + 1, 0));
      grid.command("J");
      grid.moveTo(cursor);
    }
  }

  private void clearTabStops(int which) {
    if (which == 0) {
      printer.setTabStop(false);
    } else if (which == ALL_TAB_STOPS) {
      printer.clearTabStops();
    }
  }

  private void setScrollingRegion(int top, int bottom) {
    if (top < Math.min(bottom, grid.rows())) {
      move("\033[" + top + ";" + bottom + "r");
    }
  }

  private void setMode(int mode, boolean on) {
    String setting = on ? "h" : "l";
    switch (mode) {
      case APPLICATION_KEYS -> grid.command("?" + mode + setting);
      case COLUMN_MODE -> move("\033[H\033[2J"); // The width stays, but the screen is cleared.
      case ORIGIN_MODE -> move("\033[?" + mode + setting);
      case WRAPPING -> printer.setWrapping(on);
      case OLD_ALTERNATE_SCREEN, ALTERNATE_SCREEN, ALTERNATE_SCREEN_AND_CURSOR -> {
        // JLine knows only the last of these, and gives each screen a cursor of its own.
        Position cursor = grid.cursor();
        move("\033[?" + ALTERNATE_SCREEN_AND_CURSOR + setting);
        if (on || mode != ALTERNATE_SCREEN_AND_CURSOR) {
          grid.moveTo(cursor);
        }
      }
      default -> {}
    }
  }
}
