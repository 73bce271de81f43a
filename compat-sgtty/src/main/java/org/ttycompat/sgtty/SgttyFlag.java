package org.ttycompat.sgtty;

/** The names in {@code sg_flags}. Selecting a delay replaces the others of its kind. */
public enum SgttyFlag {
  /** Send stop and start as the input queue fills and empties. */
  TANDEM,
  /** Deliver each character as it is typed. */
  CBREAK,
  /** An upper-case terminal. */
  LCASE,
  /** Echo input. */
  ECHO,
  /** Read CR as NL, and send NL as CR NL. */
  CRMOD,
  /** Eight bits each way, with no processing. */
  RAW,
  /** Odd parity is allowed. */
  ODDP,
  /** Even parity is allowed. */
  EVENP,
  /** Both {@link #ODDP} and {@link #EVENP}. */
  ANYP,
  /** System V: hang up on the last close. */
  HUPCL,
  /** System V: no newline after the kill character. */
  NOAL,
  /** Newline delay 1. */
  NL1,
  /** Newline delay 2. */
  NL2,
  /** Newline delay 3. */
  NL3,
  /** Tab delay 1. */
  TAB1,
  /** Tab delay 2. */
  TAB2,
  /** Tabs become spaces. */
  XTABS,
  /** Carriage return delay 1. */
  CR1,
  /** Carriage return delay 2. */
  CR2,
  /** Carriage return delay 3. */
  CR3,
  /** Form feed delay. */
  FF1,
  /** Backspace delay. */
  BS1
}
