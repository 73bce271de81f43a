package org.ttycompat.examples.readme;

import static org.ttycompat.host.SgttyHeaders.*;

import java.time.Duration;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The program that the porting guide follows. */
class ConfirmTest {
  @ProfileTest({"v7", "bsd43"})
  void silenceMeansNo(TestTerminal terminal) {
    Program<?> confirm = terminal.start(() -> Confirm.ask(terminal.unix(), "Go on"));
    terminal.advance(Duration.ofSeconds(10));
    confirm.assertExited(1);
    terminal.assertScreen("Go on? no");
    terminal.assertModesRestored();
  }

  @ProfileTest({"v7", "bsd43"})
  void oneKeyIsEnough(TestTerminal terminal) {
    Program<?> confirm = terminal.start(() -> Confirm.ask(terminal.unix(), "Go on"));
    terminal.advance(Duration.ofMillis(9999));
    terminal.type("y");
    confirm.assertExited(0);
    terminal.assertScreen("Go on? yes");
    terminal.assertModesRestored();
  }

  @ProfileTest({"v7", "bsd43"})
  void anInterruptMeansNo(TestTerminal terminal) {
    Program<?> confirm = terminal.start(() -> Confirm.ask(terminal.unix(), "Go on"));
    terminal.press(VINTR);
    confirm.assertExited(1);
    terminal.assertModesRestored();
  }
}
