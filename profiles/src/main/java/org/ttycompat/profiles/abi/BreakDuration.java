package org.ttycompat.profiles.abi;

/** What {@code tcsendbreak} makes of a duration other than 0, which POSIX leaves to each system. */
public enum BreakDuration {
  /** The break has its usual length. */
  IGNORED,
  /** It is the length of the break in milliseconds. */
  MILLISECONDS,
  /** The same, rounded up to tenths of a second. */
  TENTHS,
  /** There is no break: the call only waits for output to leave, as {@code tcdrain} does. */
  DRAINS
}
