package org.ttycompat.examples.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ICANON;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.WindowSize;

class ScriptTest {
  private final List<String> trace = new ArrayList<>();
  private final ScriptMachine machine = new ScriptMachine(trace::add);
  private final Kernel kernel = machine.kernel;

  @Test
  void printsItsRun() {
    List<String> lines = new ArrayList<>();
    Emulator.demonstrateScript(lines::add);
    assertEquals(
        """
        Boot Linux, and run cat under script
          [1] ioctl(1, TIOCSPTLCK) = 0
          [1] ioctl(1, TIOCGPTPEER) = 2
          [1] ioctl(0, TCGETS) = 0
          [1] ioctl(2, TCSETS) = 0
          [1] ioctl(0, TIOCGWINSZ) = 0
          [1] ioctl(1, TIOCSWINSZ) = 0
          [2] ioctl(2, TIOCSCTTY) = 0
          [1] ioctl(0, TCGETS) = 0
          [1] ioctl(0, TCSETS) = 0
          keyboard: hello^M
          screen: hello^M^Jhello^M^J
          keyboard: ^D
          [2] exits
          SIGHUP to group 2
          [1] ioctl(0, TCSETS) = 0
          [1] exits
          SIGHUP to group 1
          typescript: hello^M^Jhello^M^J""",
        String.join("\n", lines));
  }

  @Test
  void theSlaveEditsTheLineAndTheConsoleAddsNothing() {
    assertEquals("ab\b \bc\r\nac\r\n", machine.type("ab\177c\r"));
  }

  @Test
  void anInterruptEndsTheChildAloneAndScriptRestoresTheConsole() {
    assertFalse(kernel.console.state().has(ICANON));
    assertEquals("^C", machine.type("\003"));
    assertTrue(trace.contains("SIGINT to group 2"), trace::toString);
    assertFalse(trace.contains("SIGINT to group 1"), trace::toString);
    assertTrue(kernel.console.state().has(ICANON));
    assertEquals(List.of(), kernel.pairsInUse());
  }

  @Test
  void aResizeReachesTheChild() {
    kernel.console.resize(new WindowSize(50, 132, 0, 0));
    assertEquals("a\r\na\r\n", machine.type("a\r"));
    assertTrue(trace.contains("SIGWINCH to group 2"), trace::toString);
  }

  @Test
  void aHangUpOfTheConsoleReachesTheChild() {
    kernel.console.setLine(ModemLine.CAR, false);
    machine.type("");
    assertTrue(trace.containsAll(List.of("SIGHUP to process 2", "[2] exits")), trace::toString);
    assertEquals(List.of(), kernel.pairsInUse());
  }

  @Test
  void aPasteLongerThanEveryQueueComesBackWhole() {
    String screen = machine.type("x\r".repeat(5000));
    assertEquals(2 * 5000, screen.chars().filter(shown -> shown == 'x').count());
    assertEquals(screen, machine.script.typescript());
  }

  @Test
  void opensFailWithTheGuestsErrors() {
    int pid = kernel.fork(1);
    kernel.setsid(pid);
    assertEquals(-6, kernel.open(pid, "/dev/tty")); // ENXIO
    assertEquals(-2, kernel.open(pid, "/dev/pts/1")); // ENOENT
    assertEquals(2, kernel.open(pid, "/dev/ptmx"));
    assertEquals(-5, kernel.open(pid, "/dev/pts/1")); // EIO, since it is locked
    for (int number = 2; number < 16; number++) {
      assertEquals(number + 1, kernel.open(pid, "/dev/ptmx"));
    }
    assertEquals(-28, kernel.open(pid, "/dev/ptmx")); // ENOSPC
  }
}
