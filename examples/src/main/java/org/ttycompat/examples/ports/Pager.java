package org.ttycompat.examples.ports;

import static org.ttycompat.host.SgttyHeaders.*;

import java.io.IOException;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.Sgttyb;

/** 4.3BSD: a full-screen pager that can be suspended and resized. */
public final class Pager {
  private static final int CONTROL_E = 5;
  private static final int CONTROL_Y = 25;

  private final Unix unix;
  private final Text text;
  private final int tty;
  private final Sgttyb modes;
  private final Ltchars keys;
  private int top;
  private int height = 1;
  private boolean stale;
  private boolean done;

  private Pager(Unix unix, Text text) {
    this.unix = unix;
    this.text = text;
    tty = unix.openTty();
    modes = unix.gtty(tty);
    keys = unix.ioctl(tty, TIOCGLTC);
  }

  /** Shows a file, or redirected input, or else the ASCII table. */
  public static void main(String[] arguments) {
    if (arguments.length > 1) {
      Port.fail("pager", "takes at most one file");
    }
    Port.run("pager", "bsd43", unix -> run(unix, arguments));
  }

  static int run(Unix unix, String... file) {
    try (var in = Text.open(unix, file)) {
      if (unix.isatty(1)) {
        new Pager(unix, Text.read(in)).page();
      } else {
        in.transferTo(unix.outputStream(1));
      }
      return 0;
    } catch (IOException failure) {
      unix.dprintf(2, "pager: %s\n", failure.getMessage());
      return Port.TROUBLE;
    }
  }

  private void page() {
    unix.signal(SIGINT, signal -> done = true);
    unix.signal(SIGQUIT, signal -> done = true);
    unix.signal(SIGWINCH, signal -> stale = true);
    unix.signal(SIGTSTP, signal -> suspend());
    unix.siginterrupt(SIGINT, true);
    unix.siginterrupt(SIGQUIT, true);
    unix.siginterrupt(SIGWINCH, true);
    unix.siginterrupt(SIGTSTP, true);
    enter();
    while (!done) {
      if (stale) {
        draw();
      } else {
        obeyKey();
      }
    }
    leave();
  }

  private void enter() {
    unix.ioctl(tty, TIOCSETN, modes.with(CBREAK).without(ECHO));
    unix.ioctl(tty, TIOCSLTC, keys.with(VDSUSP, DISABLED)); // Here ^Y scrolls.
    unix.printf("\033[?1049h");
    stale = true;
  }

  private void leave() {
    unix.printf("\033[?1049l");
    unix.ioctl(tty, TIOCSLTC, keys);
    unix.ioctl(tty, TIOCSETN, modes);
  }

  private void suspend() {
    leave();
    var handler = unix.signal(SIGTSTP, SIG_DFL);
    unix.raise(SIGTSTP); // This returns after the shell's fg.
    unix.signal(SIGTSTP, handler);
    enter();
  }

  private void obeyKey() {
    byte[] key = new byte[1];
    try {
      switch (unix.read(tty, key) == 0 ? 'q' : key[0]) {
        case 'q' -> done = true;
        case ' ' -> top += height;
        case 'b' -> top -= height;
        case 'j', '\n', CONTROL_E -> top++;
        case 'k', CONTROL_Y -> top--;
        default -> unix.putchar('\007');
      }
      stale = true;
    } catch (ErrnoException failure) {
      if (failure.errno() != EINTR) {
        throw failure;
      }
    }
  }

  private void draw() {
    stale = false;
    var window = unix.ioctl(tty, TIOCGWINSZ);
    height = Math.max(1, (window.rows() == 0 ? 24 : window.rows()) - 1);
    int width = window.columns() == 0 ? 80 : window.columns();
    top = Math.max(0, Math.min(top, text.size() - height));
    StringBuilder screen = new StringBuilder("\033[H\033[2J");
    for (int row = top; row < top + height; row++) {
      screen.append(Text.cut(row < text.size() ? text.line(row) : "~", width)).append('\n');
    }
    String status =
        "lines %d-%d of %d: space b j k q"
            .formatted(
                Math.min(top + 1, text.size()), Math.min(top + height, text.size()), text.size());
    unix.printf("%s\033[7m%s\033[m", screen, Text.cut(status, width - 1));
  }
}
