package org.ttycompat.testkit.screen;

import java.util.List;

/** A video terminal of the VT100 and xterm family. It is not safe for several threads. */
public final class Screen {
  private final Grid grid;
  private final Interpreter interpreter;
  private final EscapeParser parser;

  public Screen(int rows, int columns) {
    grid = new Grid(rows, columns);
    interpreter = new Interpreter(grid);
    parser = new EscapeParser(interpreter);
  }

  public void write(byte[] output) {
    parser.write(output);
  }

  public void resize(int rows, int columns) {
    interpreter.resize(rows, columns);
  }

  public int rows() {
    return grid.rows();
  }

  public int columns() {
    return grid.columns();
  }

  public Position cursor() {
    return grid.cursor();
  }

  /** A copy of the cells, row by row. */
  public List<List<Glyph>> glyphs() {
    return grid.glyphs();
  }

  public boolean hasApplicationKeys() {
    return grid.hasApplicationKeys();
  }

  /** Takes the answers to all queries since the last call. */
  public String takeAnswers() {
    return interpreter.takeAnswers();
  }
}
