package org.ttycompat.scenarios;

import org.ttycompat.api.TtyState;

/**
 * A step that did not do what its line says. Each text is one line, and is safe to print.
 *
 * @param place the file and the line
 * @param step the step, with its argument decoded
 * @param expected the results that the line gives, decoded
 * @param actual the results that the step had
 * @param modes the modes in force when the step began
 */
public record Difference(
    String place, String step, String expected, String actual, TtyState modes) {
  /** All of it, on five lines. */
  @Override
  public String toString() {
    return String.join(
        "\n",
        place,
        "  step      " + step,
        "  expected  " + expected,
        "  actual    " + actual,
        "  modes     " + modes);
  }
}
