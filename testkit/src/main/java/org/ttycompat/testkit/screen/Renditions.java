package org.ttycompat.testkit.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jline.utils.Colors;
import org.jline.utils.ScreenTerminal;

/**
 * Rewrites {@code ESC [ ... m}, which chooses attributes and colours, for JLine.
 *
 * <p>JLine keeps a colour as twelve bits of red, green and blue, from which a test could not tell
 * what the program chose. So it is given the colour's number in those bits instead.
 */
public final class Renditions {
  private static final int FOREGROUND = 38;
  private static final int BACKGROUND = 48;
  private static final int UNDERLINE_COLOR = 58;
  private static final int UNDERLINE = 4;
  private static final int DOUBLE_UNDERLINE = 21;
  private static final int NO_UNDERLINE = 24;
  private static final int BY_NUMBER = 5;
  private static final int BY_RGB = 2;
  private static final int COLORS = 256;

  /** Kept like a colour, because JLine's own way back to the default spoils the other colour. */
  private static final int DEFAULT_COLOR = COLORS;

  private Renditions() {}

  public static OptionalInt foreground(long cell) {
    return color(ScreenTerminal.cellHasForeground(cell), ScreenTerminal.cellForeground(cell));
  }

  public static OptionalInt background(long cell) {
    return color(ScreenTerminal.cellHasBackground(cell), ScreenTerminal.cellBackground(cell));
  }

  /** Gives each choice in turn, as the parameters of a sequence of its own. */
  static void rewrite(String parameters, Consumer<String> out) {
    Deque<String> fields = new ArrayDeque<>(List.of(parameters.split(";", -1)));
    while (!fields.isEmpty()) {
      List<Integer> parts = Sequence.numbers(fields.remove(), ":");
      int code = parts.get(0);
      if (code == FOREGROUND || code == BACKGROUND || code == UNDERLINE_COLOR) {
        OptionalInt color = chosenColor(parts.size() > 1 ? parts : withArguments(code, fields));
        if (color.isPresent() && code != UNDERLINE_COLOR) {
          out.accept(store(code, color.getAsInt()));
        }
      } else if (parts.equals(List.of(UNDERLINE, 0))) {
        out.accept(Integer.toString(NO_UNDERLINE));
      } else {
        out.accept(simple(code));
      }
    }
  }

  private static String simple(int code) {
    int digit = code % 10;
    int color = digit == 9 ? DEFAULT_COLOR : digit;
    int bright = digit < 8 ? digit + 8 : DEFAULT_COLOR;
    return switch (code - digit) {
      case 30 -> store(FOREGROUND, color);
      case 40 -> store(BACKGROUND, color);
      case 90 -> store(FOREGROUND, bright);
      case 100 -> store(BACKGROUND, bright);
      default -> Integer.toString(code == DOUBLE_UNDERLINE ? UNDERLINE : code);
    };
  }

  /** Takes the rest of {@code 38;5;n} or {@code 38;2;r;g;b}, as if colons had joined it. */
  private static List<Integer> withArguments(int code, Deque<String> fields) {
    int kind = next(fields);
    if (kind == BY_RGB) {
      return List.of(code, kind, next(fields), next(fields), next(fields));
    }
    return List.of(code, kind, next(fields));
  }

  private static int next(Deque<String> fields) {
    return fields.isEmpty() ? 0 : Sequence.numbers(fields.remove(), ":").get(0);
  }

  private static OptionalInt chosenColor(List<Integer> parts) {
    int size = parts.size();
    if (parts.stream().anyMatch(part -> part >= COLORS)) {
      return OptionalInt.empty();
    }
    if (parts.get(1) == BY_NUMBER && size == 3) {
      return OptionalInt.of(parts.get(2));
    }
    if (parts.get(1) == BY_RGB && size >= 5) {
      return OptionalInt.of(
          Colors.roundRgbColor(
              parts.get(size - 3), parts.get(size - 2), parts.get(size - 1), COLORS));
    }
    return OptionalInt.empty();
  }

  /** JLine keeps the upper four bits of each of red, green and blue. */
  private static String store(int layer, int color) {
    return layer + ";2;" + (color >> 4 & 0xf0) + ";" + (color & 0xf0) + ";" + (color << 4 & 0xf0);
  }

  private static OptionalInt color(boolean isSet, int stored) {
    return isSet && stored != DEFAULT_COLOR ? OptionalInt.of(stored) : OptionalInt.empty();
  }
}
