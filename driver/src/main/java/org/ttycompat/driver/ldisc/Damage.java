package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.PARMRK;

import org.ttycompat.api.TtyState;

/** What can be wrong with a received frame. */
public enum Damage {
  BREAK,
  PARITY,
  FRAMING;

  /** What the input modes of termio make of it. */
  public enum Outcome {
    IGNORE,
    INTERRUPT,
    /** 0377, 0 and the byte. */
    MARK,
    NUL,
    /** The byte counts as sound. */
    ACCEPT
  }

  public Outcome outcome(TtyState modes) {
    if (this == PARITY && !modes.has(INPCK)) {
      return Outcome.ACCEPT;
    }
    if (modes.has(this == BREAK ? IGNBRK : IGNPAR)) {
      return Outcome.IGNORE;
    }
    if (this == BREAK && modes.has(BRKINT)) {
      return Outcome.INTERRUPT;
    }
    return modes.has(PARMRK) ? Outcome.MARK : Outcome.NUL;
  }
}
