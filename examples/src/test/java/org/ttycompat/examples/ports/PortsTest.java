package org.ttycompat.examples.ports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VSUSP;

import java.time.Duration;
import org.ttycompat.api.WindowSize;
import org.ttycompat.host.Unix;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The ported programs on a virtual clock. */
class PortsTest {
  @ProfileTest({"v7", "bsd43"})
  void passwordsMustAgreeAndCannotBeInterrupted(TestTerminal terminal) {
    Program<Integer> password = terminal.start(() -> Password.run(Unix.on(terminal.driver())));
    terminal.press(VINTR);
    terminal.type("one\rtwo\r");

    assertEquals(1, password.result());
    terminal.assertScreen(
        "On V7, # erases a character and @ the line.",
        "New password:",
        "Once more:",
        "They differ.");
    terminal.assertModesRestored();
  }

  @ProfileTest({"sysv", "aix-ps2", "linux"})
  void theQuizWaitsFiveSecondsForEachKey(TestTerminal terminal) {
    Program<Integer> quiz = terminal.start(() -> Quiz.run(Unix.on(terminal.driver())));
    terminal.advance(Duration.ofMillis(4999));
    terminal.type("7");
    terminal.advance(Duration.ofSeconds(5));
    terminal.type("x");

    assertEquals(1, quiz.result());
    terminal.assertScreen(
        "One digit each, within 5 seconds. DEL gives up.",
        "3 + 4 = 7 right",
        "17 - 9 = too slow",
        "-38 + 44 = x wrong",
        "1 of 3.");
    terminal.assertModesRestored();
  }

  @ProfileTest("bsd43")
  void thePagerStaysWithinItsTextAndRestoresItsKeys(TestTerminal terminal) {
    terminal.driver().resize(new WindowSize(101, 40));
    Program<Integer> pager = terminal.start(() -> Pager.run(Unix.on(terminal.driver())));
    terminal.type("k");
    assertStatus(terminal, "lines 1-100 of 128");
    terminal.type("  ");
    assertStatus(terminal, "lines 29-128 of 128");
    terminal.press(VSUSP);
    terminal.type("\31");
    assertStatus(terminal, "lines 28-127 of 128");
    terminal.type("q");

    assertEquals(0, pager.result());
    terminal.assertModesRestored();
  }

  @ProfileTest("aix-ps2")
  void onlyTheOrderOfAixLosesNothing(TestTerminal terminal) {
    terminal.start(() -> Restore.run(Unix.on(terminal.driver())));
    terminal.type("abc");

    terminal.assertScreen(
        "In AIX's order, press a key: a",
        "  lost: nothing",
        "With SavedModes, press a key: b",
        "  lost: nothing",
        "As on 4.3BSD, press a key: c",
        "  lost: BRKINT: off -> on, VEOF: ^A -> ^D");
    terminal.assertModesRestored();
  }

  private static void assertStatus(TestTerminal terminal, String status) {
    assertTrue(terminal.output().endsWith(status + ": space b j k q\033[m"), terminal::toString);
  }
}
