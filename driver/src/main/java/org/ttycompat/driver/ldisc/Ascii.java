package org.ttycompat.driver.ldisc;

/** Character classes, and the escapes of upper-case terminals. */
public final class Ascii {
  public static final int EOT = 0x04;
  public static final int BEL = 0x07;
  public static final int VT = 0x0b;
  public static final int DEL = 0x7f;

  private static final String STAND_INS = "()!^'";
  private static final String LACKING = "{}|~`";

  private Ascii() {}

  public static boolean isControl(int c) {
    return c < ' ' || c == DEL;
  }

  public static boolean isPrinting(int c) {
    return c >= ' ' && c < DEL;
  }

  public static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isWord(int c) {
    return isUpper(c) || isLower(c) || c >= '0' && c <= '9' || c == '_';
  }

  public static boolean isUtf8Continuation(int c) {
    return (c & 0xc0) == 0x80;
  }

  public static int toLower(int c) {
    return isUpper(c) ? c | 0x20 : c;
  }

  public static int toUpper(int c) {
    return isLower(c) ? c & ~0x20 : c;
  }

  /** What a backslash and this byte stand for on input, or the byte itself if nothing. */
  public static int unescaped(int c) {
    int index = STAND_INS.indexOf(c);
    return index < 0 ? toUpper(c) : LACKING.charAt(index);
  }

  /** The punctuation that follows a backslash in place of this byte, or the byte itself. */
  public static int standIn(int c) {
    int index = LACKING.indexOf(c);
    return index < 0 ? c : STAND_INS.charAt(index);
  }

  /** The columns from this one to the next tab stop. */
  public static int toTabStop(int column) {
    return 8 - (column & 7);
  }
}
