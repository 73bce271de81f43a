package org.ttycompat.host.termcap;

import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the delays in a capability into characters that the terminal ignores. A slow terminal
 * finishes its work while they pass, so the faster the line, the more of them it takes.
 */
public final class Padding {
  /** Termcap writes one delay, before the string: milliseconds, tenths, and a star for per line. */
  private static final Pattern LEADING = Pattern.compile("(\\d{1,5})(?:\\.(\\d)?\\d*)?(\\*?)");

  /** Terminfo writes each where it falls. Its slash insists on a delay, which all get here. */
  private static final Pattern INLINE =
      Pattern.compile("\\$<(?=[\\d.])(\\d{0,5})(?:\\.(\\d)?\\d*)?/?(\\*?)/?>");

  /** A character is ten bits, so at one baud it takes this many tenths of a millisecond. */
  private static final long TENTHS_AT_ONE_BAUD = 100_000;

  private static final long FASTEST_BERKELEY_SPEED = 19_200;

  private Padding() {}

  public static void put(String string, int lines, long speed, int pad, IntConsumer putc) {
    Matcher leading = LEADING.matcher(string);
    boolean hasLeading = leading.lookingAt();
    int position = hasLeading ? leading.end() : 0;
    Matcher inline = INLINE.matcher(string);
    while (inline.find(position)) {
      string.substring(position, inline.start()).chars().forEach(putc);
      repeat(pad, characters(tenths(inline, lines), speed), putc);
      position = inline.end();
    }
    string.substring(position).chars().forEach(putc);
    if (hasLeading) {
      repeat(pad, characters(tenths(leading, lines), speed), putc);
    }
  }

  private static long tenths(Matcher delay, int lines) {
    String tenth = delay.group(2) == null ? "0" : delay.group(2);
    long tenths = Long.parseLong(delay.group(1) + tenth);
    return delay.group(3).isEmpty() ? tenths : tenths * lines;
  }

  /**
   * Rounds to the nearest character. Berkeley's {@code tputs} kept a character's time in whole
   * tenths of a millisecond, so 50 ms is 50 characters at 9600 baud, not 48. It knew no faster line
   * than 19200, and there that rounding would soon reach zero.
   */
  private static long characters(long tenths, long speed) {
    if (speed <= 0) {
      return 0;
    }
    if (speed > FASTEST_BERKELEY_SPEED) {
      return Math.round((double) tenths * speed / TENTHS_AT_ONE_BAUD);
    }
    long each = TENTHS_AT_ONE_BAUD / speed;
    return (tenths + each / 2) / each;
  }

  private static void repeat(int pad, long count, IntConsumer putc) {
    for (long sent = 0; sent < count; sent++) {
      putc.accept(pad);
    }
  }
}
