package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSTATUS;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Structure.TERMIO;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

class TestTerminalTest {
  private static String failure(Executable assertion) {
    return assertThrows(AssertionFailedError.class, assertion).getMessage();
  }

  private static void write(TestTerminal terminal, String text) {
    assertEquals(text.length(), terminal.tty().write(text.getBytes(ISO_8859_1), 0, text.length()));
  }

  @ProfileTest
  void linesAreEditedEchoedAndReadOneByOne(TestTerminal terminal) {
    terminal.type("one\rtwx");
    terminal.press(VERASE);
    terminal.type("o\rthr");

    terminal.assertReads("one\n", "two\n");
    terminal.assertReadWaits();
    assertEquals("one", terminal.screen().get(0));
    terminal.assertSignals();
    terminal.assertModesRestored();
  }

  @ProfileTest
  void specialKeysAreFoundByName(TestTerminal terminal) {
    terminal.press(VINTR);
    terminal.press(VQUIT);
    terminal.assertSignals(SIGINT, SIGQUIT);
    terminal.assertSignals();

    terminal.press(VEOF);
    terminal.assertReads("");
  }

  @ProfileTest(having = TERMIO)
  void aTimerRunsOnTheVirtualClock(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ICANON).withMin(0).withTime(5));

    terminal.assertReadWaits();
    terminal.advance(Duration.ofMillis(499));
    terminal.assertReadWaits();
    terminal.advance(Duration.ofMillis(1));
    terminal.assertReads("");
    terminal.assertModesRestored();
  }

  @ProfileTest("linux")
  void outputIsAssertedPieceByPieceAndTheScreenWhole(TestTerminal terminal) {
    terminal.type("ab\177");
    terminal.assertOutput("ab\b \b");
    terminal.type("c\r");
    terminal.assertOutput("c\r\n");
    terminal.assertOutput("");

    terminal.assertScreen("ac");
    assertEquals("ab\b \bc\r\n", terminal.output());
  }

  @ProfileTest("linux")
  void theScreenMovesAsATerminalDoes(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(OPOST));
    write(terminal, "\bab\ncd\007\r\n\r\nxyz\rX\tT  \r\n\n");
    terminal.assertScreen("ab", "  cd", "", "Xyz     T");
  }

  @Test
  void outputWaitsForItsDelaysAndItsPace() {
    Profile sysv = Profile.named("sysv");
    TtyState modes = sysv.saneModes().withSpeeds(300, 300);
    try (TestTerminal terminal = TestTerminal.of(Terminal.builder(sysv).modes(modes).paced(true))) {
      write(terminal, "x".repeat(60));
      terminal.advance(Duration.ofMillis(1010));
      assertEquals(30, terminal.output().length(), 1);
    }
    try (TestTerminal terminal = TestTerminal.of(Terminal.builder(sysv).modes(modes.with(FF1)))) {
      write(terminal, "a\fb\fc");
      terminal.assertOutput("a\f");
      terminal.advance(Duration.ofSeconds(10));
      terminal.assertOutput("b\fc");
    }
  }

  @ProfileTest("v7")
  void aFailureShowsControlCharactersAndTheModes(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ECHO));
    write(terminal, "$ ");
    terminal.type("^C\003\"\r");
    terminal.advance(Duration.ofSeconds(2));

    assertEquals(
        """
        the reads differ
          expected  "<M-i>\\t", ""
          actual    "^C<^C>\\"\\n", then a read that waits
          profile   v7, at 2000 ms
          modes     %s
          screen    "$\""""
            .formatted(terminal.modes()),
        failure(() -> terminal.assertReads("\351\t", "")));
  }

  @ProfileTest("linux")
  void eachAssertionCanFail(TestTerminal terminal) {
    terminal.type("\003a\r");
    terminal.tty().update(Tty.When.TCSANOW, modes -> modes.without(ECHO).withCharacter(VEOF, 1));

    assertTrue(failure(() -> terminal.assertScreen("a")).contains("actual    \"^Ca\""));
    assertTrue(failure(() -> terminal.assertOutput("")).contains("actual    \"^Ca\\r\\n\""));
    assertTrue(failure(terminal::assertSignals).contains("actual    [SIGINT]"));
    assertTrue(failure(terminal::assertReadWaits).contains("actual    \"a\\n\""));
    assertTrue(failure(() -> terminal.press(VSTATUS)).startsWith("no key is VSTATUS"));
    assertTrue(
        failure(terminal::assertModesRestored)
            .startsWith("the modes are not restored: ECHO: on -> off, VEOF: ^D -> ^A\n"));
  }

  @ProfileTest("sysv")
  void aRefusedSetOrReadFails(TestTerminal terminal) {
    assertTrue(
        failure(() -> terminal.changeModes(modes -> modes.withDiscipline(9)))
            .startsWith("the set failed with EINVAL"));
    terminal.tty().close();
    assertTrue(failure(terminal::read).startsWith("the read failed with EBADF"));
  }

  @ProfileTest("linux")
  void badInputChangesNothing(TestTerminal terminal) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> terminal.type("a\u20ac"));
    assertTrue(refusal.getMessage().contains("U+20AC at index 1"));
    assertThrows(IllegalArgumentException.class, () -> terminal.advance(Duration.ofNanos(-1)));
    terminal.assertOutput("");
  }

  @ProfileTest("linux")
  void keysThatTheTerminalWillNotTakeAreNotDroppedInSilence(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ICANON, ECHO));
    assertTrue(
        failure(() -> terminal.paste("x".repeat(100_000))).startsWith("the input queue is full"));
  }
}
