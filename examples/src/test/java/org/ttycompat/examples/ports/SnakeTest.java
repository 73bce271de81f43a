package org.ttycompat.examples.ports;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VSUSP;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.ttycompat.testkit.Key;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The game on a virtual clock, in a window of 6 rows and 40 columns. */
class SnakeTest {
  private static final String WALL = "+" + "-".repeat(36) + "+";

  @ProfileTest("bsd43")
  void theSnakeWaitsForAKeyAndThenMovesFiveSquaresASecond(TestTerminal terminal) {
    start(terminal, "vt100");
    terminal.advance(Duration.ofSeconds(5));
    terminal
        .display()
        .assertLines(
            WALL,
            row(""),
            row("o o @             *"),
            row(""),
            WALL,
            "Score 0  arrows or hjkl start; q quits");
    terminal.type("l");
    terminal.advance(Duration.ofMillis(999));
    terminal.display().assertLine(2, row("        o o @     *"));
    terminal.advance(Duration.ofMillis(1));
    terminal.display().assertLine(2, row("          o o @   *"));
    assertTrue(terminal.output().contains("\33[J" + "\0".repeat(50)), "padded for 9600 baud");
  }

  @ProfileTest("bsd43")
  void aMealScoresAndTheWallEndsTheGame(TestTerminal terminal) {
    Program<Integer> game = start(terminal, "vt100");
    terminal.type("l");
    terminal.advance(Duration.ofMillis(1400));
    terminal.display().assertLine(2, row("            o o o @"));
    terminal.display().assertLine(5, "Score 1  space pauses");
    terminal.press(Key.UP);
    terminal.advance(Duration.ofMillis(2 * 195));

    game.assertExited(0);
    terminal.display().assertContains("You scored 1.");
    terminal.assertModesRestored();
  }

  @ProfileTest("bsd43")
  void twoQuickTurnsTakeTwoStepsAndGoingBackIsIgnored(TestTerminal terminal) {
    start(terminal, "xterm");
    terminal.type("h\33jh");
    terminal.advance(Duration.ofMillis(400));
    terminal.display().assertLine(2, row("    o             *"));
    terminal.display().assertLine(3, row("  @ o"));
  }

  @ProfileTest("bsd43")
  void aSuspendedGameGivesTheTerminalBackAndReturnsPaused(TestTerminal terminal) {
    Program<Integer> game = start(terminal, "xterm");
    terminal.type("l");
    terminal.advance(Duration.ofMillis(200));
    terminal.type(" ");
    List<String> picture = terminal.display().lines();
    for (int time = 0; time < 2; time++) {
      terminal.type(" ");
      terminal.press(VSUSP);
      game.assertStopped();
      terminal.assertModesRestored();
      assertEquals("", terminal.display().lines().get(0));
      terminal.advance(Duration.ofMinutes(1));
      game.resume();
      terminal.advance(Duration.ofMinutes(1));
      assertEquals(picture, terminal.display().lines());
    }
    terminal.press(VINTR);
    game.assertExited(0);
    terminal.assertModesRestored();
  }

  @ProfileTest("bsd43")
  void controlLRepairsTheScreen(TestTerminal terminal) {
    start(terminal, "vt100");
    List<String> picture = terminal.display().lines();
    byte[] message = "\33[2;2HMessage from root".getBytes(US_ASCII);
    terminal.tty().write(message, 0, message.length);
    terminal.display().assertContains("Message");
    terminal.type("\f");
    assertEquals(picture, terminal.display().lines());
  }

  @ProfileTest("bsd43")
  void aTerminalThatCannotPlayIsToldWhy(TestTerminal terminal) {
    assertEquals(Port.TROUBLE, start(terminal, "dumb").result());
    terminal.assertScreen("snake: cannot move the cursor of a terminal of type dumb");
  }

  private static Program<Integer> start(TestTerminal terminal, String type) {
    terminal.resize(6, 40);
    return terminal.start(() -> Snake.run(terminal.unix(), type, new Random(1)));
  }

  private static String row(String squares) {
    return "|%-36s|".formatted(squares);
  }
}
