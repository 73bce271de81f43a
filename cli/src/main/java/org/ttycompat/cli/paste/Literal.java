package org.ttycompat.cli.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.profiles.json.Words;

/** The bits of C's syntax that strace and gdb share: lists, comments and quoted bytes. */
final class Literal {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\([0-7]{1,3})|\\\\(.)|.", Pattern.DOTALL);
  private static final String ESCAPED_LETTERS = "abtnvfre";
  private static final String THEIR_BYTES = "\007\b\t\n\013\f\r\033";

  private Literal() {}

  /** The parts between commas that are outside all quotes and brackets, without comments. */
  static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < text.length(); at = next(text, at)) {
      depth += nesting(text.charAt(at));
      if (text.charAt(at) == ',' && depth == 0) {
        items.add(item.toString().strip());
        item.setLength(0);
      } else if (!text.startsWith("/*", at)) {
        item.append(text, at, next(text, at));
      }
    }
    items.add(item.toString().strip());
    return items;
  }

  /** Where the bracket that opens at this place closes, or -1 if the text ends first. */
  static int closing(String text, int opening) {
    int depth = 0;
    for (int at = opening; at < text.length(); at = next(text, at)) {
      depth += nesting(text.charAt(at));
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** What lies inside the bracket with which the text starts. */
  static String inside(String text) {
    int end = closing(text, 0);
    if (end != text.length() - 1 || end == 0) {
      throw new IllegalArgumentException(
          (end < 0 ? "the paste is cut short in " : "there is more after the end of ")
              + Words.quote(text));
    }
    return text.substring(1, end);
  }

  /** The bytes of the string or character with which the text starts. */
  static List<Long> bytes(String quoted) {
    int end = next(quoted, 0) - 1;
    if (end < 1 || quoted.charAt(end) != quoted.charAt(0)) {
      throw new IllegalArgumentException("the paste is cut short in " + Words.quote(quoted));
    }
    List<Long> bytes = new ArrayList<>();
    for (Matcher one = ESCAPE.matcher(quoted.substring(1, end)); one.find(); ) {
      if (one.group(1) != null) {
        bytes.add(Long.parseLong(one.group(1), 16));
      } else if (one.group(2) != null) {
        bytes.add(Long.parseLong(one.group(2), 8));
      } else if (one.group(3) != null) {
        int letter = ESCAPED_LETTERS.indexOf(one.group(3));
        bytes.add((long) (letter < 0 ? one.group(3).charAt(0) : THEIR_BYTES.charAt(letter)));
      } else {
        // In a UTF-8 locale, gdb prints bytes that happen to form a character as that character.
        for (byte value : one.group().getBytes(UTF_8)) {
          bytes.add(value & 0xffL);
        }
      }
    }
    return bytes;
  }

  private static int nesting(char c) {
    if ("{[(".indexOf(c) >= 0) {
      return 1;
    }
    return "}])".indexOf(c) >= 0 ? -1 : 0;
  }

  /** The place after the character, the quoted text or the comment that starts here. */
  private static int next(String text, int at) {
    if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    char quote = text.charAt(at);
    if (quote != '"' && quote != '\'') {
      return at + 1;
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }
}
