package org.ttycompat.examples.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Structure.SGTTYB;

import org.ttycompat.host.KilledError;
import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** One test of a ported program, on every platform that has sgtty. */
class PasswordTest {
  private static String askPassword(Unix unix) {
    Sgttyb saved = unix.gtty(0);
    unix.stty(0, saved.without(SgttyFlag.ECHO));
    unix.printf("Password:");
    byte[] line = new byte[80];
    int count = unix.read(0, line);
    unix.stty(0, saved);
    return new String(line, 0, count, US_ASCII).strip();
  }

  @ProfileTest(having = SGTTYB)
  void passwordIsNotEchoed(TestTerminal terminal) {
    Program<String> login = terminal.start(() -> askPassword(terminal.unix()));
    terminal.type("secret\r");

    assertEquals("secret", login.result());
    terminal.assertScreen("Password:");
  }

  @ProfileTest({"v7", "bsd43"})
  void whereSgttyIsNativeItRestoresEverything(TestTerminal terminal) {
    terminal.start(() -> askPassword(terminal.unix()));
    terminal.type("secret\r");
    terminal.assertModesRestored();
  }

  @ProfileTest(having = SGTTYB)
  void anInterruptLeavesEchoOff(TestTerminal terminal) {
    Program<String> login = terminal.start(() -> askPassword(terminal.unix()));
    terminal.press(VINTR);

    terminal.assertSignals(SIGINT);
    assertThrows(KilledError.class, login::result);
    assertFalse(terminal.modes().has(ECHO));
  }
}
