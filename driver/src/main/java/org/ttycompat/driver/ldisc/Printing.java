package org.ttycompat.driver.ldisc;

/**
 * What printing one byte does, under some modes. It must agree with the lineage's {@link
 * OutputProcessor#put} at every column, because all but the last kind are printed without it.
 */
public enum Printing {
  /** It is queued as it is, and moves one column. */
  ORDINARY,
  /** It is queued as it is, and takes no column: ESC, say, or the rest of a UTF-8 character. */
  ZERO_WIDTH,
  /** A tab that is queued as it is, and moves to the next tab stop. */
  TAB,
  /** A tab that is queued as the spaces that reach the next tab stop. */
  SPACES,
  /** It is queued as CR and NL, and moves to column 0. */
  NEWLINE,
  /** Anything else: it may be changed, dropped, or followed by a delay. */
  SPECIAL;

  /** Whether the byte is queued as it is. */
  boolean isCopied() {
    return this == ORDINARY || this == ZERO_WIDTH || this == TAB;
  }
}
