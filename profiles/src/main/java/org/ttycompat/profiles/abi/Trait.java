package org.ttycompat.profiles.abi;

/** Switches for behaviour that differs within a lineage. */
public enum Trait {
  /** TIOCFLUSH flushes both ways and reads no argument. */
  FLUSH_TAKES_NO_ARGUMENT,
  /** {@code c_line} is the discipline in use, rather than a byte that is only stored. */
  LINE_SELECTS_DISCIPLINE,
  /** Discipline 2 edits as 4.3BSD does, and the others as System V does. */
  OLD_AND_NEW_DISCIPLINES,
  /** ECHOE without ECHO answers an erase with a space and a backspace. */
  ERASE_ECHOES_WITHOUT_ECHO,
  /** Without IEXTEN the extended flags still act, and without ICANON literal-next and discard. */
  IEXTEN_GATES_ONLY_KEYS,
  /** The last close zeroes the window size. */
  CLOSE_CLEARS_WINDOW,
  /** The modes outlast the last close. */
  CLOSE_KEEPS_MODES,
  /** A serial line's speed outlasts the last close, though its other modes do not. */
  CLOSE_KEEPS_SPEED,
  /** FIONBIO holds for the whole terminal, not for one open of it. */
  NON_BLOCKING_IS_SHARED,
  /** Only the superuser may set the time limit of a drain. */
  DRAIN_TIMEOUT_IS_PRIVILEGED,
  /** TIOCMGET always shows TIOCM_LE; a pseudo-terminal shows a carrier and ignores the sets. */
  MODEM_REQUESTS_NEVER_FAIL,
  /** TIOCSBRK and TIOCCBRK give ENOTTY on a pseudo-terminal. */
  PTY_REFUSES_BREAK,
  /** In CBREAK a full queue refuses more input, rather than throwing away what it has. */
  CBREAK_KEEPS_FULL_QUEUE,
  /** The line is edited, and columns are counted, in UTF-8 rather than in single bytes. */
  UTF8_CODE_SET,
  /** VSTATUS and VERASE2 act, rather than being only stored. */
  STATUS_AND_ERASE2
}
