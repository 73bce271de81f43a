package org.ttycompat.scenarios.engine;

import org.ttycompat.profiles.json.Json;

/** Text that holds one byte in each character. */
public final class Bytes {
  private Bytes() {}

  static String read(Json json) {
    String text = json.text();
    int wide = text.codePoints().filter(c -> c > 0xff).findFirst().orElse(0);
    if (wide != 0) {
      throw json.error(
          "U+%04X is not a byte; write each byte of it, from \\u0000 to \\u00ff".formatted(wide));
    }
    return text;
  }

  /** The bytes as a C string, in printable ASCII. */
  public static String quote(String bytes) {
    StringBuilder text = new StringBuilder("\"");
    for (char c : bytes.toCharArray()) {
      int escape = "\b\t\n\r\"\\".indexOf(c);
      if (escape >= 0) {
        text.append('\\').append("btnr\"\\".charAt(escape));
      } else if (c < ' ' || c > '~') {
        text.append('\\').append(c >> 6).append(c >> 3 & 7).append(c & 7);
      } else {
        text.append(c);
      }
    }
    return text.append('"').toString();
  }
}
