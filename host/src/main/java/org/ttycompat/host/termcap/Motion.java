package org.ttycompat.host.termcap;

import java.util.Locale;
import java.util.Optional;
import org.ttycompat.host.jline.Terminfo;

/**
 * Puts a row and a column into a cursor motion. Descriptions write it in terminfo's language, and a
 * program that carries its own strings writes it in termcap's older one.
 */
public final class Motion {
  private final String motion;
  private final StringBuilder result = new StringBuilder();
  private int position;

  /** The coordinate that the next code prints, and the one after it. */
  private int current;

  private int other;

  private Motion(String motion, int row, int column) {
    this.motion = motion;
    current = row;
    other = column;
  }

  /** Empty if the motion is malformed. */
  public static Optional<String> expand(String motion, int row, int column) {
    if (motion.contains("%p")) {
      return Terminfo.expand(motion, row, column).map(text -> text.replace('\0', inString(0)));
    }
    return new Motion(motion, row, column).expand();
  }

  /** NUL would end a C string, so it travels as 0200, which is NUL to a seven-bit terminal. */
  static char inString(int value) {
    return (char) ((value & 0xff) == 0 ? 0x80 : value & 0xff);
  }

  private Optional<String> expand() {
    while (position < motion.length()) {
      char next = take();
      if (next != '%') {
        result.append(next);
      } else if (!obey(take())) {
        return Optional.empty();
      }
    }
    return position == motion.length() ? Optional.of(result.toString()) : Optional.empty();
  }

  private boolean obey(char code) {
    switch (code) {
      case '%' -> result.append('%');
      case 'd' -> print(Integer.toString(current));
      case '2', '3' -> print(String.format(Locale.ROOT, "%0" + code + "d", current));
      case '.' -> print(String.valueOf(inString(current)));
      case '+' -> print(String.valueOf(inString(current + take())));
      case 'r' -> swap();
      case 'i' -> {
        current++;
        other++;
      }
      case '>' -> {
        char limit = take();
        char step = take();
        current += current > limit ? step : 0;
      }
      case 'n' -> { // The Datamedia 2500's coding.
        current ^= 0x60;
        other ^= 0x60;
      }
      case 'B' -> current = current / 10 * 16 + current % 10; // Binary-coded decimal.
      case 'D' -> current -= 2 * (current % 16); // The Delta Data's reversed coding.
      default -> {
        return false;
      }
    }
    return true;
  }

  private void print(String coordinate) {
    result.append(coordinate);
    swap();
  }

  private void swap() {
    int first = current;
    current = other;
    other = first;
  }

  /** Past the end it gives NUL and still advances, which is how a cut-off code is noticed. */
  private char take() {
    position++;
    return position <= motion.length() ? motion.charAt(position - 1) : '\0';
  }
}
