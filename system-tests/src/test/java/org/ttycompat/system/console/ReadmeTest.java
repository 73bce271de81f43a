package org.ttycompat.system.console;

import org.junit.jupiter.api.Test;
import org.ttycompat.examples.readme.Emulating;
import org.ttycompat.examples.readme.Porting;
import org.ttycompat.examples.readme.Stopwatch;
import org.ttycompat.testsupport.Needs;

/** The README's snippets are parts of programs that run. The examples module runs the third. */
class ReadmeTest extends AtAShell {
  @Test
  void porting() {
    shell.run(Shell.java(Porting.class));
    shell.expect("Press a key: ");
    shell.type("k");
    shell.expectNext("k\r\n");
    shell.expectEnd(0);
  }

  @Test
  void stopwatch() {
    Needs.programs("date");
    shell.run(Shell.java(Stopwatch.class));
    shell.expect("\r1 ");
    shell.type("\3");
    shell.expect("seconds, on ");
    shell.expectEnd(0);
  }

  @Test
  void emulating() {
    shell.run(Shell.java(Emulating.class));
    shell.expectNext("0 0d0d7f15d800\r\n");
    shell.expectEnd(0);
  }
}
