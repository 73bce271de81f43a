package org.ttycompat.testkit;

/** Keys that have names rather than letters. They send what they do on an xterm. */
public enum Key {
  /** The up arrow. */
  UP("\033[A", "\033OA"),
  /** The down arrow. */
  DOWN("\033[B", "\033OB"),
  /** The left arrow. */
  LEFT("\033[D", "\033OD"),
  /** The right arrow. */
  RIGHT("\033[C", "\033OC"),
  /** Home. */
  HOME("\033[H", "\033OH"),
  /** End. */
  END("\033[F", "\033OF"),
  /** Page Up. */
  PAGE_UP("\033[5~"),
  /** Page Down. */
  PAGE_DOWN("\033[6~"),
  /** Insert. */
  INSERT("\033[2~"),
  /** The key that deletes forwards. */
  DELETE("\033[3~"),
  /** Enter or Return, which sends a carriage return. */
  ENTER("\r"),
  /** Tab. */
  TAB("\t"),
  /** Shift and Tab. */
  BACK_TAB("\033[Z"),
  /** Backspace, which sends DEL. On the oldest platforms that interrupts, and does not erase. */
  BACKSPACE("\177"),
  /** Escape. */
  ESCAPE("\033"),
  /** Function key 1. */
  F1("\033OP"),
  /** Function key 2. */
  F2("\033OQ"),
  /** Function key 3. */
  F3("\033OR"),
  /** Function key 4. */
  F4("\033OS"),
  /** Function key 5. */
  F5("\033[15~"),
  /** Function key 6. */
  F6("\033[17~"),
  /** Function key 7. */
  F7("\033[18~"),
  /** Function key 8. */
  F8("\033[19~"),
  /** Function key 9. */
  F9("\033[20~"),
  /** Function key 10. */
  F10("\033[21~"),
  /** Function key 11. */
  F11("\033[23~"),
  /** Function key 12. */
  F12("\033[24~");

  private final String normal;
  private final String application;

  Key(String always) {
    this(always, always);
  }

  Key(String normal, String application) {
    this.normal = normal;
    this.application = application;
  }

  /** Full-screen programs switch the cursor keys to their "application" form. */
  String bytes(boolean applicationKeys) {
    return applicationKeys ? application : normal;
  }
}
