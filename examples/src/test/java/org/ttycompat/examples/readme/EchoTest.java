package org.ttycompat.examples.readme;

import static org.ttycompat.api.Mode.ECHO;

import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.TestTerminal;

class EchoTest {
  @ProfileTest
  void passwordIsNotEchoed(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ECHO));
    terminal.type("secret\r");
    terminal.assertReads("secret\n");
    terminal.assertOutput("");
  }
}
