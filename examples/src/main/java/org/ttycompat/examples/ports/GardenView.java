package org.ttycompat.examples.ports;

import static org.ttycompat.host.SgttyHeaders.*;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.ttycompat.host.Stdio;
import org.ttycompat.host.Termcap;
import org.ttycompat.host.Unix;

/**
 * The snake's garden on whatever terminal termcap describes. A whole screen takes two seconds at
 * 9600 baud, so a move sends only the squares that it changed.
 */
final class GardenView {
  private static final int WIDEST = 30;
  private static final int TALLEST = 20;
  private static final int NARROWEST = 18;
  private static final int LOWEST = 3;

  /** A character is about half as wide as it is tall. */
  private static final int SQUARE = 2;

  /** Termcap's names of the arrow keys, and the letters that mean the same. */
  private static final Map<String, Character> ARROWS =
      Map.of("kl", 'h', "kd", 'j', "ku", 'k', "kr", 'l');

  private final Termcap termcap;
  private final Stdio out;
  private final Garden garden;
  private final char[][] shown;
  private String shownStatus = "";
  private String typed = "";

  GardenView(Termcap termcap, Stdio out, Garden garden) {
    this.termcap = termcap;
    this.out = out;
    this.garden = garden;
    shown = new char[garden.height()][garden.width()];
  }

  /** A garden that fits the window with its wall and a status line, or null if none does. */
  static @Nullable Garden fit(Unix unix, Termcap termcap, Random random) {
    var window = unix.ioctl(1, TIOCGWINSZ);
    int columns = window.columns() > 0 ? window.columns() : termcap.tgetnum("co");
    int rows = window.rows() > 0 ? window.rows() : termcap.tgetnum("li");
    // The last column stays empty, since writing there makes some terminals wrap.
    int width = Math.min(WIDEST, (columns - 3) / SQUARE);
    int height = Math.min(TALLEST, rows - 3);
    return width < NARROWEST || height < LOWEST ? null : new Garden(width, height, random);
  }

  /** Takes the screen, has the arrows send what termcap says they do, and hides the cursor. */
  void enter() {
    put("ti", "ks", "vi");
  }

  void leave() {
    move(0, garden.height() + 2);
    put("ce", "ve", "ke", "te");
  }

  /** Takes one byte of input. An arrow is several: they give 0, and the last gives its letter. */
  int translate(int key) {
    typed += (char) key;
    for (var arrow : ARROWS.entrySet()) {
      String sequence = termcap.tgetstr(arrow.getKey());
      if (typed.equals(sequence)) {
        typed = "";
        return arrow.getValue();
      }
      if (sequence != null && sequence.startsWith(typed)) {
        return 0;
      }
    }
    boolean wasInArrow = typed.length() > 1;
    typed = "";
    return wasInArrow ? translate(key) : key;
  }

  void drawAll(boolean paused) {
    termcap.tputs(termcap.tgetstr("cl"), termcap.tgetnum("li"), out);
    int inside = SQUARE * garden.width();
    for (int row : new int[] {0, garden.height() + 1}) {
      move(0, row);
      out.printf("+%s+", "-".repeat(inside));
    }
    for (int y = 0; y < garden.height(); y++) {
      for (int column : new int[] {0, inside + 1}) {
        move(column, y + 1);
        out.putc('|');
      }
      Arrays.fill(shown[y], ' ');
    }
    shownStatus = "";
    drawChanges(paused);
  }

  void drawChanges(boolean paused) {
    for (int y = 0; y < garden.height(); y++) {
      for (int x = 0; x < garden.width(); x++) {
        if (shown[y][x] != garden.at(x, y)) {
          shown[y][x] = garden.at(x, y);
          move(SQUARE * x + 1, y + 1);
          out.putc(shown[y][x]);
        }
      }
    }
    String hint = paused ? "arrows or hjkl start; q quits" : "space pauses";
    String status = Stdio.sprintf("Score %-3d%-29s", garden.score(), hint);
    if (!status.equals(shownStatus)) {
      shownStatus = status;
      move(0, garden.height() + 2);
      out.fputs(status);
    }
  }

  private void move(int column, int row) {
    termcap.tputs(Termcap.tgoto(termcap.tgetstr("cm"), column, row), 1, out);
  }

  /** A capability that the terminal lacks is null, and sends nothing. */
  private void put(String... capabilities) {
    for (String capability : capabilities) {
      termcap.tputs(termcap.tgetstr(capability), 1, out);
    }
  }
}
