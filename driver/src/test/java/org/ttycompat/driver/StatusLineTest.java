package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Mode.NOKERNINFO;

import org.junit.jupiter.api.Test;

/** The status character of macOS, whose line no recording shows. */
class StatusLineTest {
  private final Rig rig = new Rig("macos", builder -> builder.statusLine(() -> "load: 0.5"));

  @Test
  void theKeySignalsAndPrintsTheEmbeddersLine() {
    assertEquals("abload: 0.5\r\n", rig.type("ab\024").screen());
    assertEquals("SIGINFO", rig.signals());
    assertEquals("ab\n", rig.type("\n").read());
  }

  @Test
  void anEraseAfterItRetypesTheLine() {
    rig.type("ab\024").screen();
    assertEquals("^R\r\na", rig.type("\177").screen());
  }

  @Test
  void nokerninfoLeavesOnlyTheSignal() {
    assertEquals("", rig.set(modes -> modes.with(NOKERNINFO)).type("\024").screen());
    assertEquals("SIGINFO", rig.signals());
  }

  @Test
  void withoutIcanonItIsData() {
    assertEquals("\024", rig.timed(1, 0).type("\024").read());
    assertEquals("", rig.signals());
  }

  @Test
  void theRequestPrintsItToo() {
    rig.file.reportStatus();
    assertEquals("load: 0.5\r\n", rig.screen());
  }
}
