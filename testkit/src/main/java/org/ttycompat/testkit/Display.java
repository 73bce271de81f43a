package org.ttycompat.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttycompat.testkit.screen.Glyph;
import org.ttycompat.testkit.screen.Position;
import org.ttycompat.testkit.screen.Screen;

/**
 * What a user would see of a full-screen program: the screen of a VT100 or xterm that has obeyed
 * every escape sequence in the output. Its text is decoded from UTF-8, and rows and columns count
 * from 0.
 *
 * <pre>{@code
 * Display display = terminal.display();
 * terminal.press(Key.DOWN);
 * display.assertLines("  Open", "> Save", "  Quit");
 * display.assertAttributes(1, 2, INVERSE);
 * }</pre>
 *
 * <p>It is live: each call first lets the programs run. It has the size of the terminal's window,
 * kept between 2 and 4096, or 24 rows and 80 columns while none is set. A failed assertion draws
 * the screen and marks what differs.
 */
public final class Display {
  private final TestTerminal terminal;
  private final Replay replay;
  private boolean answering;

  Display(TestTerminal terminal, Transcript transcript) {
    this.terminal = terminal;
    replay = new Replay(transcript);
  }

  /** The height. */
  public int rows() {
    return screen().rows();
  }

  /** The width. */
  public int columns() {
    return screen().columns();
  }

  /**
   * One line for each row, without trailing blanks. As in a capture by tmux, the VT100's line
   * drawing appears as the letters that stand for it: the top of a box is "lqqk".
   */
  public List<String> lines() {
    return lines(screen());
  }

  /** The cursor's row. */
  public int cursorRow() {
    return screen().cursor().row();
  }

  /** The cursor's column. After a character in the last column, it stays there until the next. */
  public int cursorColumn() {
    return screen().cursor().column();
  }

  /**
   * The character at a place, with its attributes and colours.
   *
   * @throws IndexOutOfBoundsException if the display has no such place
   */
  public Cell cell(int row, int column) {
    requirePlace(row, column);
    return new Cell(screen().glyphs().get(row).get(column));
  }

  /**
   * Chooses whether the display answers a program that asks where the cursor is ({@code ESC [ 6
   * n}), whether the terminal is well ({@code ESC [ 5 n}) or what kind it is ({@code ESC [ c}). At
   * first it does not. An answer arrives as if typed, and queries that were made earlier are
   * answered now.
   */
  public void answerQueries(boolean on) {
    answering = on;
    terminal.settle();
  }

  /**
   * Asserts all the {@link #lines}, from the top. The rows below those given must be empty, and
   * trailing blanks do not count.
   */
  public void assertLines(String... expected) {
    List<String> actual = lines();
    List<String> wanted = new ArrayList<>();
    for (int row = 0; row < Math.max(expected.length, actual.size()); row++) {
      wanted.add(row < expected.length ? withoutTrailingBlanks(expected[row]) : "");
    }
    if (wanted.equals(actual)) {
      return;
    }
    Drawing drawing = drawing();
    for (int row = 0; row < actual.size(); row++) {
      if (!wanted.get(row).equals(actual.get(row))) {
        drawing.expect(row, wanted.get(row));
      }
    }
    String problem =
        wanted.size() == actual.size()
            ? "the display differs"
            : "%d lines are expected of a display of %d".formatted(wanted.size(), actual.size());
    throw failure(problem, String.join("\n", wanted), String.join("\n", actual), drawing);
  }

  /** Asserts one of the {@link #lines}. Trailing blanks do not count. */
  public void assertLine(int row, String expected) {
    requirePlace(row, 0);
    String wanted = withoutTrailingBlanks(expected);
    String actual = lines().get(row);
    if (!actual.equals(wanted)) {
      throw failure("row " + row + " differs", wanted, actual, drawing().expect(row, wanted));
    }
  }

  /** Asserts that some row contains this text. */
  public void assertContains(String text) {
    if (screen().glyphs().stream().noneMatch(row -> text(row).contains(text))) {
      throw failure("no row contains \"" + text + '"', text, String.join("\n", lines()), drawing());
    }
  }

  /** Asserts where the cursor is. */
  public void assertCursor(int row, int column) {
    requirePlace(row, column);
    Position expected = new Position(row, column);
    Position actual = screen().cursor();
    if (!actual.equals(expected)) {
      throw failure(
          "the cursor is at " + actual + ", not at " + expected,
          expected.toString(),
          actual.toString(),
          drawing().point(expected, "expected").point(actual, "the cursor"));
    }
  }

  /** Asserts that a cell has these attributes and no others. */
  public void assertAttributes(int row, int column, Cell.Attribute... expected) {
    Set<Cell.Attribute> wanted = EnumSet.noneOf(Cell.Attribute.class);
    wanted.addAll(List.of(expected));
    Set<Cell.Attribute> actual = cell(row, column).attributes();
    if (!actual.equals(wanted)) {
      Position place = new Position(row, column);
      throw failure(
          "the attributes differ at " + place,
          wanted.toString(),
          actual.toString(),
          drawing().point(place, "is " + actual + ", expected " + wanted));
    }
  }

  /** A picture of the screen, with numbered rows. */
  @Override
  public String toString() {
    return drawing().toString();
  }

  /** What the display has to send to the programs now. */
  String takeAnswers() {
    return answering ? replay.screen().takeAnswers() : "";
  }

  String bytesOf(Key key) {
    return key.bytes(screen().hasApplicationKeys());
  }

  private Screen screen() {
    terminal.settle();
    return replay.screen();
  }

  /** Gives the programs no turn, so that it can describe any failure. */
  private Drawing drawing() {
    Screen screen = replay.screen();
    return new Drawing(lines(screen), screen.columns(), screen.cursor());
  }

  private TerminalFailure failure(String problem, String expected, String actual, Drawing drawing) {
    return new TerminalFailure(
        problem + "\n" + drawing + "\n" + terminal.describeState(), expected, actual);
  }

  private void requirePlace(int row, int column) {
    if (row < 0 || row >= rows() || column < 0 || column >= columns()) {
      throw new IndexOutOfBoundsException(
          "%s is outside a display of %d rows and %d columns, which count from 0"
              .formatted(new Position(row, column), rows(), columns()));
    }
  }

  private static List<String> lines(Screen screen) {
    return screen.glyphs().stream().map(row -> withoutTrailingBlanks(text(row))).toList();
  }

  private static String text(List<Glyph> row) {
    return row.stream().map(Glyph::captured).collect(Collectors.joining());
  }

  /** {@link String#stripTrailing} would also take Unicode's other spaces, which are characters. */
  private static String withoutTrailingBlanks(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == ' ') {
      end--;
    }
    return line.substring(0, end);
  }
}
