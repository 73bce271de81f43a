package org.ttycompat.system.console;

import org.junit.jupiter.api.Test;
import org.ttycompat.cli.Main;

/** The try command. */
class TryTest extends AtAShell {
  private static final String TRY = Shell.java(Main.class) + " try --profile ";

  @Test
  void v7ShowsItsKeysItsReadsAndItsSignals() {
    shell.run(TRY + "v7");
    shell.expect("  intr ^?  quit ^\\  erase #  kill @");
    shell.expect("The # key erases a character.\r\nThe @ key erases the line.\r\n");
    shell.expectNext("Backspace (^?) interrupts.\r\n");
    shell.expect("To leave, type exit and Return.\r\n");
    shell.type("lx#s\r");
    shell.expectNext("lx#s\r\nread 3: \"ls\\n\"\r\n");
    for (int twice = 0; twice < 2; twice++) {
      shell.type("\177");
      shell.expect("signal SIGINT\r\n");
    }
    shell.type("\4");
    shell.expect("read 0: \"\"\r\n");
    shell.type("exit\r");
    shell.expectEnd(0);
  }

  @Test
  void rawModeCanBeLeftToo() {
    shell.run(TRY + "bsd43 raw -echo");
    shell.expect("Return.\r\n");
    shell.type("\3");
    shell.expectNext("read 1: \"\\003\"\r\n");
    shell.stty("rows 11");
    shell.expectNext("signal SIGWINCH\r\n");
    for (char key : "exit".toCharArray()) {
      shell.type(String.valueOf(key));
      shell.expectNext("read 1: \"" + key + "\"\r\n");
    }
    shell.type("\r");
    shell.expectEnd(0);
  }

  @Test
  void theModesCanBeChangedWhileItRuns() {
    shell.run(TRY + "linux");
    shell.expect("Backspace (^?) erases a character.");
    shell.expect("Control-C (^C) interrupts.");
    shell.expect("Return.\r\n");
    shell.type("stty -ecoh\r");
    shell.expect("stty: unknown stty word");
    shell.type("stty -a\r");
    shell.expect(" baud ");
    shell.type("stty raw -echo\r");
    shell.expect("ICANON: on -> off");
    shell.expect("No key interrupts.\r\n");
    shell.type("\3");
    shell.expectNext("read 1: \"\\003\"\r\n");
    shell.type("stty sane erase #\r");
    shell.expect("The # key erases a character.");
    shell.type("exix#t\r");
    shell.expectEnd(0);
  }

  @Test
  void itNeedsATerminal() {
    shell.run(TRY + "v7 >out");
    shell.expectNext("ttycompat: try needs a terminal; to script one, use play\r\n");
    shell.expectEnd(2);
  }
}
