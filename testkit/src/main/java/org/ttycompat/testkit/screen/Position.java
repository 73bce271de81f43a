package org.ttycompat.testkit.screen;

/**
 * A place on the screen.
 *
 * @param row counted from 0 at the top
 * @param column counted from 0 at the left
 */
public record Position(int row, int column) {
  @Override
  public String toString() {
    return "row " + row + ", column " + column;
  }
}
