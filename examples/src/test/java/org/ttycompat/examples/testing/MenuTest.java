package org.ttycompat.examples.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.host.SignalMask.How.SIG_UNBLOCK;
import static org.ttycompat.testkit.Cell.Attribute.INVERSE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ttycompat.api.Signal;
import org.ttycompat.host.SignalHandler;
import org.ttycompat.host.Unix;
import org.ttycompat.host.UnixBuilder;
import org.ttycompat.host.WaitStatus;
import org.ttycompat.termios.Termios;
import org.ttycompat.testkit.Display;
import org.ttycompat.testkit.Key;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** Tests of a small full-screen program. */
class MenuTest {
  /** Arrows choose, Return runs the choice, and a minute without a key ends it. */
  private static final class Menu {
    private static final List<String> COMMANDS = List.of("date", "who");

    private final Unix unix;
    private final Termios saved;
    private int chosen;

    Menu(Unix unix) {
      this.unix = unix;
      saved = unix.tcgetattr(0);
    }

    void run() {
      unix.signal(SIGTSTP, this::suspend);
      unix.signal(Signal.SIGALRM, signal -> leave(1));
      enter();
      for (int key; (key = nextKey()) != '\n'; draw()) {
        // The arrows send ESC [ A and ESC [ B.
        if (key == 'A' || key == 'B') {
          chosen = key - 'A';
        }
      }
      unix.tcsetattr(0, TCSANOW, saved);
      leave(WaitStatus.wexitstatus(unix.system(COMMANDS.get(chosen))));
    }

    private int nextKey() {
      unix.alarm(60);
      return unix.getchar();
    }

    private void enter() {
      unix.tcsetattr(0, TCSANOW, saved.without(ICANON, ECHO).withMin(1).withTime(0));
      draw();
    }

    private void draw() {
      unix.printf("\033[H\033[J");
      for (int i = 0; i < COMMANDS.size(); i++) {
        unix.printf(i == chosen ? "> \033[7m%s\033[m\n" : "  %s\n", COMMANDS.get(i));
      }
    }

    private void suspend(Signal signal) {
      unix.tcsetattr(0, TCSANOW, saved);
      unix.signal(SIGTSTP, SignalHandler.SIG_DFL);
      unix.sigprocmask(SIG_UNBLOCK, Set.of(SIGTSTP));
      unix.raise(SIGTSTP); // Returns when the program is continued.
      unix.signal(SIGTSTP, this::suspend);
      enter();
    }

    private void leave(int status) {
      unix.tcsetattr(0, TCSANOW, saved);
      unix.exit(status);
    }
  }

  @ProfileTest({"linux", "macos"})
  void theArrowsChoose(TestTerminal terminal) {
    terminal.start(() -> new Menu(terminal.unix()).run());
    terminal.press(Key.DOWN);

    Display display = terminal.display();
    display.assertLines("  date", "> who");
    display.assertAttributes(1, 2, INVERSE);
    display.assertCursor(2, 0);
  }

  @ProfileTest({"linux", "macos"})
  void itGivesTheModesBackWhileSuspended(TestTerminal terminal) {
    Program<Void> menu = terminal.start(() -> new Menu(terminal.unix()).run());
    terminal.press(VSUSP);
    menu.assertStopped();
    terminal.assertModesRestored();

    menu.resume();
    terminal.press(Key.DOWN);
    terminal.display().assertLines("  date", "> who");
  }

  @ProfileTest({"linux", "macos"})
  void itGivesUpAfterAMinute(TestTerminal terminal) {
    Program<Void> menu = terminal.start(() -> new Menu(terminal.unix()).run());
    terminal.advance(Duration.ofSeconds(59));
    menu.assertWaiting();
    terminal.advance(Duration.ofSeconds(1));
    menu.assertExited(1);
  }

  @ProfileTest({"linux", "macos"})
  void returnRunsTheChoice(TestTerminal terminal) {
    List<List<String>> run = new ArrayList<>();
    UnixBuilder faked =
        Unix.builder()
            .commands(
                (arguments, unix) -> {
                  run.add(arguments);
                  return WaitStatus.exited(3);
                });
    Program<Void> menu = terminal.start(() -> new Menu(terminal.unix(faked)).run());
    terminal.press(Key.ENTER);

    assertEquals(List.of(List.of("/bin/sh", "-c", "date")), run);
    menu.assertExited(3);
  }
}
