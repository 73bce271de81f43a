package org.ttycompat.examples.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ECHO;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmulatorTest {
  private final List<String> trace = new ArrayList<>();
  private final Machine machine = Machine.boot(trace::add);

  @Test
  void printsItsThreeRuns() {
    List<String> lines = new ArrayList<>();
    Emulator.demonstrate(lines::add);
    assertEquals(
        """
        Boot, and save in the middle of a line
          write() = 4
          ioctl(TIOCGETP) = 0
          ioctl(TIOCGETP) = 0
          ioctl(TIOCSETP) would wait
          ioctl(TIOCSETP) = 0
          write() = 9
          read() would wait
          screen: VAX^M^JPassword:
          keyboard: sec
        Restore, and finish the line
          keyboard: ret^M
          read() = 7
          ioctl(TIOCSETN) = 0
          memory: secret^J
        Restore again, and interrupt
          keyboard: ^C
          --- signal 2 ---
          read() = -4
          ioctl(TIOCSETN) = 0""",
        String.join("\n", lines));
  }

  @Test
  void aSaveStateAfterAnyKeyGivesTheSameEnd() {
    String keys = "ab\177c\r";
    for (int cut = 0; cut < keys.length(); cut++) {
      Machine first = Machine.boot(line -> {});
      first.run();
      first.type(keys.substring(0, cut));

      Machine second = Machine.restore(first.save(), line -> {});
      second.type(keys.substring(cut));

      assertEquals("ac\n", second.string(Guest.LINE));
      assertTrue(second.modes().has(ECHO));
    }
  }

  @Test
  void theGuestsHandlerTurnsEchoBackOn() {
    machine.run();
    assertFalse(machine.modes().has(ECHO));

    machine.type("\003");
    assertTrue(machine.modes().has(ECHO));
    assertTrue(trace.contains("--- signal 2 ---"), trace::toString);
  }
}
