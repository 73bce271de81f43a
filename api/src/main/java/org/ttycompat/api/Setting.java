package org.ttycompat.api;

/**
 * Something that a flag word selects: an on-or-off {@link Mode}, or one {@link Choice} of a field.
 */
public sealed interface Setting permits Mode, Choice {
  /** The name that the manuals use. */
  String name();

  /** The termios word that holds this setting. */
  Word word();

  /** The four flag words of termio and termios. */
  enum Word {
    /** {@code c_iflag}. */
    INPUT,
    /** {@code c_oflag}. */
    OUTPUT,
    /** {@code c_cflag}. */
    CONTROL,
    /** {@code c_lflag}. */
    LOCAL
  }
}
