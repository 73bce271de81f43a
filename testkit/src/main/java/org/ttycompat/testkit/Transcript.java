package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.ttycompat.api.Tty;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.Terminal;

/** The far end of the line: it takes output as soon as there is any, and keeps it all. */
final class Transcript {
  /** Beyond this the line stalls, so that a program that writes for ever comes to a stop. */
  static final int CAPACITY = 1 << 22;

  private static final int TAB_WIDTH = 8;

  private final Terminal terminal;
  private final Tty tty;
  private final StringBuffer output = new StringBuffer();
  private final List<Resize> resizes = new ArrayList<>();
  private WindowSize size = WindowSize.UNKNOWN;
  private boolean taking;

  /** The window took this size when so many bytes had been sent. */
  record Resize(int offset, WindowSize size) {}

  Transcript(Terminal terminal, Tty tty) {
    this.terminal = terminal;
    this.tty = tty;
  }

  synchronized void take() {
    if (taking) {
      return; // A transmit is itself a change, and later bytes must not overtake its own.
    }
    taking = true;
    if (!tty.windowSize().equals(size)) {
      size = tty.windowSize();
      resizes.add(new Resize(output.length(), size));
    }
    byte[] buffer = new byte[1024];
    for (int count; !isFull() && (count = terminal.transmit(buffer, 0, buffer.length)) > 0; ) {
      output.append(new String(buffer, 0, count, ISO_8859_1));
    }
    taking = false;
  }

  boolean isFull() {
    return output.length() >= CAPACITY;
  }

  synchronized List<Resize> takeResizes() {
    List<Resize> taken = List.copyOf(resizes);
    resizes.clear();
    return taken;
  }

  int length() {
    return output.length();
  }

  String output(int start, int end) {
    return output.substring(start, end);
  }

  String output() {
    return output.toString();
  }

  /** What a screen without edges would show. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int column = 0;
    for (char c : output().toCharArray()) {
      switch (c) {
        case '\r' -> column = 0;
        case '\b' -> column = Math.max(0, column - 1);
        case '\t' -> column += TAB_WIDTH - column % TAB_WIDTH;
        case '\n' -> {
          lines.add(line.toString().stripTrailing());
          line.setLength(0);
        }
        default -> column += print(line, column, c);
      }
    }
    lines.add(line.toString().stripTrailing());
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return List.copyOf(lines);
  }

  /** Returns the columns that it took. */
  private static int print(StringBuilder line, int column, char c) {
    if (c < ' ' || c == 0x7f) {
      return 0;
    }
    line.append(" ".repeat(Math.max(0, column + 1 - line.length()))).setCharAt(column, c);
    return 1;
  }
}
