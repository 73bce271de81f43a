package org.ttycompat.api;

/** The special characters. A value is a byte, 0 to 255, or {@link #DISABLED}. */
public enum ControlChar {
  /** Sends SIGINT. */
  VINTR,
  /** Sends SIGQUIT. */
  VQUIT,
  /** Erases a character. */
  VERASE,
  /** Erases the line. */
  VKILL,
  /** Ends a line unseen. */
  VEOF,
  /** Ends a line. */
  VEOL,
  /** Ends a line, too. */
  VEOL2,
  /** Switches shell layers. */
  VSWTCH,
  /** Restarts output. */
  VSTART,
  /** Stops output. */
  VSTOP,
  /** Sends SIGTSTP. */
  VSUSP,
  /** Sends SIGTSTP when it is read. */
  VDSUSP,
  /** Retypes the input. */
  VREPRINT,
  /** Discards output until typed again. */
  VDISCARD,
  /** Erases a word. */
  VWERASE,
  /** Quotes the next character. */
  VLNEXT,
  /** Sends SIGINFO and prints a status line. */
  VSTATUS,
  /** Erases a character, too. */
  VERASE2;

  /** The value of a character that no byte matches. */
  public static final int DISABLED = -1;

  /** The code of a control key: {@code ctrl('C')} is 3 and {@code ctrl('?')} is DEL. */
  public static int ctrl(char key) {
    int upper = Character.toUpperCase(key);
    if (upper < '?' || upper > '_') {
      throw new IllegalArgumentException("there is no control key for character " + (int) key);
    }
    return upper ^ 0x40;
  }

  /** A value as stty shows it: {@code ^C}, {@code #}, {@code M-a} or {@code undef}. */
  public static String describe(int value) {
    if (value == DISABLED) {
      return "undef";
    }
    if (value >= 0x80) {
      return "M-" + describe(value & 0x7f);
    }
    return value < ' ' || value == 0x7f
        ? "^" + (char) (value ^ 0x40)
        : String.valueOf((char) value);
  }
}
