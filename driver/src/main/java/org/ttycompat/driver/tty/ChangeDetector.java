package org.ttycompat.driver.tty;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.LineState;

/**
 * Decides whether a call has changed the terminal, by comparing what callers can see of it with
 * what they could see before. A call that changes nothing must wake nobody: a callback that answers
 * a change by setting a line to the level that it already has would otherwise run for ever.
 *
 * <p>Only what changes often is compared. For the rest, the code that makes the change calls {@link
 * LineState#noteChange}.
 */
final class ChangeDetector {
  private @Nullable TtyState modes;
  private long output;
  private int input;
  private boolean inputBlocked;

  /** Begins with the terminal as it is now. */
  ChangeDetector(LineState line, Discipline<?> discipline) {
    detect(line, discipline);
  }

  /** Whether anything has changed since the last time that this was asked. */
  boolean detect(LineState line, Discipline<?> discipline) {
    long outputNow = line.transmitter.summary();
    int inputNow = discipline.heldInput();
    boolean changed =
        line.takeChange()
            || outputNow != output
            || inputNow != input
            || line.inputBlocked != inputBlocked;
    if (modes != line.modes()) {
      // Setting the same modes again makes a new object, but no change.
      changed = changed || !line.modes().equals(modes);
      modes = line.modes();
    }
    output = outputNow;
    input = inputNow;
    inputBlocked = line.inputBlocked;
    return changed;
  }
}
