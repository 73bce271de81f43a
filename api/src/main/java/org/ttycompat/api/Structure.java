package org.ttycompat.api;

/** The structures through which a program sees the state. A platform has some of them. */
public enum Structure {
  /** POSIX {@code struct termios}. */
  TERMIOS,
  /** System V {@code struct termio}. */
  TERMIO,
  /** V7 {@code struct sgttyb}. */
  SGTTYB,
  /** V7 {@code struct tchars}. */
  TCHARS,
  /** 4BSD {@code struct ltchars}. */
  LTCHARS,
  /** The 4BSD local mode word. */
  LOCAL_MODE,
  /** AIX {@code struct tty_page}. */
  TTY_PAGE
}
