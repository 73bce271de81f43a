package org.ttycompat.driver.ldisc.linux;

import org.ttycompat.driver.ldisc.Ascii;

/** The kernel's character classes, which are those of Latin-1. */
final class Latin1 {
  private static final int TIMES = 0xd7;
  private static final int DIVIDE = 0xf7;
  private static final int SHARP_S = 0xdf;

  private Latin1() {}

  static boolean isWord(int c) {
    return Ascii.isWord(c) || isHighLetter(c);
  }

  static int toLower(int c) {
    return isHighLetter(c) && c < SHARP_S ? c + 0x20 : Ascii.toLower(c);
  }

  /** The two small letters without a capital are raised all the same. */
  static int toUpper(int c) {
    return isHighLetter(c) && c >= SHARP_S ? c - 0x20 : Ascii.toUpper(c);
  }

  private static boolean isHighLetter(int c) {
    return c >= 0xc0 && c != TIMES && c != DIVIDE;
  }
}
