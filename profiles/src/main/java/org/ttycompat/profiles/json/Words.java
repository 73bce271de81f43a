package org.ttycompat.profiles.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.ttycompat.api.ControlChar;

/** Names and numbers as people type them, and as messages show them. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** A number as C writes it: decimal, {@code 0x} hexadecimal or {@code 0} octal; up to 64 bits. */
  public static OptionalLong number(String text) {
    String digits = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (digits.matches("0x[0-9a-f]+")) {
        return OptionalLong.of(Long.parseUnsignedLong(digits.substring(2), 16));
      }
      if (digits.matches("0[0-9]*")) {
        return OptionalLong.of(Long.parseUnsignedLong(digits, 8));
      }
      return digits.matches("-?[1-9][0-9]*")
          ? OptionalLong.of(Long.parseLong(digits))
          : OptionalLong.empty();
    } catch (NumberFormatException tooLongOrNotOctal) {
      return OptionalLong.empty();
    }
  }

  /** A special character as stty takes it: {@code ^C}, {@code #}, {@code undef} or a number. */
  public static OptionalInt character(String text) {
    if (text.length() == 1) {
      return text.charAt(0) <= 0xff ? OptionalInt.of(text.charAt(0)) : OptionalInt.empty();
    }
    if (text.equals("^-") || text.matches("(?i)undef|<undef>")) {
      return OptionalInt.of(ControlChar.DISABLED);
    }
    if (text.matches("\\^[?-_a-z]")) {
      return OptionalInt.of(ControlChar.ctrl(text.charAt(1)));
    }
    if (text.matches("M-(\\^[?-_]|[ -~])")) {
      return OptionalInt.of(character(text.substring(2)).orElseThrow() | 0x80);
    }
    long value = number(text).orElse(-1);
    return value >= 0 && value <= 0xff ? OptionalInt.of((int) value) : OptionalInt.empty();
  }

  /** The message for a name that is not one of the valid ones, with the nearest that is. */
  public static String unknown(String kind, String name, Collection<String> valid) {
    String typed = shorten(name).toLowerCase(Locale.ROOT);
    return "unknown "
        + kind
        + " "
        + quote(name)
        + valid.stream()
            .sorted()
            .min(Comparator.comparingInt(one -> distance(typed, one.toLowerCase(Locale.ROOT))))
            .map(nearest -> "; the nearest is " + quote(nearest))
            .orElse("");
  }

  /** Text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** An enum constant as files spell it: {@code TTY_PAGE} is {@code tty-page}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Text in which nothing can act on a terminal: such characters become escapes. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        safe.append(String.format(c <= 0xff ? "\\x%02x" : "\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
