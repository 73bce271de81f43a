package org.ttycompat.examples.readme;

import static org.ttycompat.host.SgttyHeaders.*;

import java.time.Duration;
import org.ttycompat.host.CommandRunner;
import org.ttycompat.host.Unix;
import org.ttycompat.host.WaitStatus;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The program that opens the page on processes. */
class StopwatchTest {
  @ProfileTest("bsd43")
  void itCountsUntilTheInterruptKey(TestTerminal terminal) {
    CommandRunner date =
        (arguments, caller) -> {
          caller.printf("Thursday\n");
          return WaitStatus.exited(0);
        };
    Unix unix = terminal.unix(Unix.builder().commands(date));
    Program<?> stopwatch = terminal.start(() -> Stopwatch.run(unix));
    terminal.advance(Duration.ofMillis(3999));
    terminal.press(VINTR);
    stopwatch.assertExited(0);
    terminal.assertScreen("Press Ctrl-C to stop.", "3 ^C", "Stopped after 3 seconds, on Thursday");
  }
}
