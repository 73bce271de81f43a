package org.ttycompat.system.console;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Standard descriptors that lead to files and pipes. */
class RedirectionTest extends AtAShell {
  private static final String PROBE = Shell.java(Probe.class);

  @Test
  void dataPassesUntouched() throws IOException {
    byte[] data = new byte[1 << 20];
    new Random(1).nextBytes(data);
    Files.write(directory.resolve("in"), data);
    shell.run("cat in | " + PROBE + " filter >out 2>err");
    shell.expectEnd(0);
    assertArrayEquals(data, Files.readAllBytes(directory.resolve("out")));
    assertEquals(
        "0: false ENOTTY\n1: false ENOTTY\n2: false ENOTTY\n/dev/tty: ENXIO\n",
        Files.readString(directory.resolve("err")));
  }

  @Test
  void inputIsStillEditedWhenOutputIsRedirected() throws IOException {
    shell.run(PROBE + " filter >out");
    shell.expect("0: true ok");
    shell.expect("1: false ENOTTY");
    shell.expect("unused");
    shell.type("no\25yes\r\4");
    shell.expectEnd(0);
    assertEquals("yes\n", Files.readString(directory.resolve("out")));
  }

  @Test
  void aProgramThatReadsAPipeLeavesTheKeyboardAloneAndGetsTheRealSignals() {
    shell.run("(trap '' INT; head -n 1) | " + PROBE + " pipe");
    shell.expect("empty true, EAGAIN");
    shell.type("\3");
    shell.expect("caught");
    shell.expect("EINTR");
    shell.type("k\r");
    shell.expect("[0] k");
    shell.expectEnd(0);
  }
}
