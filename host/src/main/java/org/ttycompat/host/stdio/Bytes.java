package org.ttycompat.host.stdio;

import java.util.Locale;

/** C's strings as Java's, with one byte in each character. */
public final class Bytes {
  private Bytes() {}

  /** Returns the text, unless encoding it would silently turn a character into a question mark. */
  public static String require(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xff) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "U+%04X is not a byte; encode the text, and print the byte[] with %%s",
                text.codePointAt(i)));
      }
    }
    return text;
  }
}
