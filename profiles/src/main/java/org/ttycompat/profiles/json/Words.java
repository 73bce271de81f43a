package org.ttycompat.profiles.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ttycompat.api.ControlChar;

/** Names and numbers as people type them, and as messages show them. */
public final class Words {
  /** The decimal digits. */
  public static final String DIGITS = "0123456789";

  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_SLIPS = 2;
  private static final int SHORTEST_START = 4;

  private Words() {}

  /** A number as C writes it: decimal, {@code 0x} hexadecimal or {@code 0} octal; up to 64 bits. */
  public static OptionalLong number(String text) {
    String digits = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (digits.startsWith("0x") && consistsOf(digits.substring(2), DIGITS + "abcdef")) {
        return OptionalLong.of(Long.parseUnsignedLong(digits.substring(2), 16));
      }
      if (digits.startsWith("0") && consistsOf(digits, DIGITS)) {
        return OptionalLong.of(Long.parseUnsignedLong(digits, 8));
      }
      String magnitude = digits.startsWith("-") ? digits.substring(1) : digits;
      return consistsOf(magnitude, DIGITS) && !magnitude.startsWith("0")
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
    if (text.equals("^-") || text.equalsIgnoreCase("undef") || text.equalsIgnoreCase("<undef>")) {
      return OptionalInt.of(ControlChar.DISABLED);
    }
    if (text.length() == 2 && text.charAt(0) == '^' && hasControlKey(text.charAt(1))) {
      return OptionalInt.of(ControlChar.ctrl(text.charAt(1)));
    }
    if (text.startsWith("M-") && text.matches("M-(\\^[?-_]|[ -~])")) {
      return OptionalInt.of(character(text.substring(2)).orElseThrow() | 0x80);
    }
    long value = number(text).orElse(-1);
    return value >= 0 && value <= 0xff ? OptionalInt.of((int) value) : OptionalInt.empty();
  }

  /** Whether the text has at least one character, and none but these. */
  public static boolean consistsOf(String text, String allowed) {
    for (int i = 0; i < text.length(); i++) {
      if (allowed.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The message for a name that is not one of the valid ones, with one that is, if it is near. */
  public static String unknown(String kind, String name, Collection<String> valid) {
    return "unknown "
        + kind
        + " "
        + quote(name)
        + nearest(name, valid).map(near -> "; the nearest is " + quote(near)).orElse("");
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

  private static boolean hasControlKey(char key) {
    return key >= '?' && key <= '_' || key >= 'a' && key <= 'z';
  }

  /** The name that a slip or two would explain, or else one that the typed name begins. */
  private static Optional<String> nearest(String name, Collection<String> valid) {
    String typed = shorten(name).toLowerCase(Locale.ROOT);
    // In a short word, two slips would reach almost any other.
    int allowed = Math.min(MOST_SLIPS, (typed.length() + 1) / 3);
    ToIntFunction<String> slips = one -> slips(typed, one.toLowerCase(Locale.ROOT));
    Predicate<String> isBegun =
        one -> typed.length() >= SHORTEST_START && one.toLowerCase(Locale.ROOT).startsWith(typed);
    return valid.stream()
        .filter(isBegun.or(one -> slips.applyAsInt(one) <= allowed))
        .sorted()
        .min(Comparator.comparingInt(slips));
  }

  /** How many letters were added, dropped, changed or swapped with a neighbour. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
