package org.ttycompat.examples.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.ControlChar.VERASE;

import org.ttycompat.host.Unix;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

class GreetingTest {
  /** The code under test. */
  static void greet(Unix unix) {
    unix.printf("Name: ");
    byte[] line = new byte[80];
    int count = unix.read(0, line);
    unix.printf("Hello, %s", new String(line, 0, count, UTF_8));
  }

  @ProfileTest
  void aTypingMistakeCanBeErased(TestTerminal terminal) {
    Program<Void> program = terminal.start(() -> greet(terminal.unix()));
    terminal.assertScreen("Name:");

    terminal.type("Adx");
    terminal.press(VERASE);
    terminal.type("a\r");

    terminal.display().assertLine(1, "Hello, Ada");
    program.assertExited(0);
  }
}
