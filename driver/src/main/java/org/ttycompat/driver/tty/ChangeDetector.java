package org.ttycompat.driver.tty;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.LineState;

/**
 * Decides whether a call has changed the terminal, by comparing what callers can see of it with
 * what they could see before. A call that changes nothing must wake nobody: a callback that answers
 * a change by setting a line to the level that it already has would otherwise run for ever.
 */
final class ChangeDetector {
  private @Nullable TtyState modes;
  private long output;
  private int input;
  private int lines;
  private boolean noted;

  /** Records a change that {@link #detect} does not look for, since it is rare. */
  void note() {
    noted = true;
  }

  void noteIf(boolean changed) {
    noted |= changed;
  }

  /** Whether anything has changed since the last time that this was asked. */
  boolean detect(LineState line, Discipline<?> discipline) {
    long outputNow = line.transmitter.summary();
    int inputNow = discipline.heldInput();
    // RTS follows the blocking of input, and the carrier is what a waiting open needs.
    int linesNow = (line.inputBlocked ? 1 : 0) | (line.carrier ? 2 : 0);
    boolean changed = noted || outputNow != output || inputNow != input || linesNow != lines;
    if (modes != line.modes()) {
      // A key may turn FLUSHO off and on again, which makes a new object but no change.
      changed = changed || !line.modes().equals(modes);
      modes = line.modes();
    }
    output = outputNow;
    input = inputNow;
    lines = linesNow;
    noted = false;
    return changed;
  }
}
