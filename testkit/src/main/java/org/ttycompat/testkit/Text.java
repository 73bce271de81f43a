package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Collectors;
import org.ttycompat.api.ControlChar;

/** Bytes as tests write them: a string with one character for each. */
final class Text {
  private static final int LONGEST_SHOWN = 2000;

  private Text() {}

  static byte[] bytes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xff) {
        throw new IllegalArgumentException(
            "each character stands for a byte, and U+%04X at index %d is none; encode the text first"
                .formatted(text.codePointAt(i), i));
      }
    }
    return text.getBytes(ISO_8859_1);
  }

  /** The brackets tell the byte {@code <^C>} from its echo, {@code ^C}. */
  static String quote(String text) {
    String shown =
        text.chars().limit(LONGEST_SHOWN).mapToObj(Text::show).collect(Collectors.joining());
    int more = text.length() - LONGEST_SHOWN;
    return '"' + shown + '"' + (more > 0 ? " and " + more + " more" : "");
  }

  static String quote(List<String> texts) {
    return texts.isEmpty()
        ? "nothing"
        : texts.stream().map(Text::quote).collect(Collectors.joining(", "));
  }

  private static String show(int c) {
    int escape = "\r\n\t\b\\\"".indexOf(c);
    if (escape >= 0) {
      return "\\" + "rntb\\\"".charAt(escape);
    }
    if (c > 0xff) {
      return "\\u%04x".formatted(c);
    }
    return c >= ' ' && c <= '~' ? Character.toString(c) : "<" + ControlChar.describe(c) + ">";
  }
}
