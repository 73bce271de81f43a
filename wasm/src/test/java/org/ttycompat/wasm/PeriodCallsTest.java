package org.ttycompat.wasm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSUSP;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The calls of each era's C programs, on the virtual clock. */
class PeriodCallsTest {
  @ProfileTest("bsd43")
  void berkeley(TestTerminal terminal) {
    Program<Integer> program = start(terminal, Programs.of("berkeley", terminal.profile()));
    terminal.type("unseen\r");
    terminal.assertOutput("1 1 -1\r\nWord:\r\nunseen\r\n");

    terminal.press(VSUSP);
    program.assertStopped();
    program.resume();
    terminal.resize(30, 100);
    terminal.type("x");
    terminal.advance(Duration.ofMillis(1499));
    terminal.assertOutput("back\r\n30x100\r\n");

    terminal.advance(Duration.ofMillis(251));
    terminal.assertOutput("x 0\r\n250000\r\nsignal 14\r\nread: Interrupted system call\r\n");

    terminal.press(VINTR);
    terminal.advance(Duration.ofSeconds(1));
    terminal.type("k");
    terminal.assertOutput("slept 0\r\nsignal 2\r\nsignal 23\r\nread: Operation would block\r\n");
    assertEquals(4, program.result());
  }

  @ProfileTest("sysv")
  void systemV(TestTerminal terminal, @TempDir Path folder) {
    WasmProgram bell = Programs.of("bell", terminal.profile()).withFolder(".", folder);
    Program<Integer> program = start(terminal, bell);
    terminal.press(VEOF);
    terminal.type("a\r");
    terminal.advance(Duration.ofMillis(500));
    terminal.assertOutput("-1a\r\n 97\r\ntimed 0\r\nno delay 0\r\n");

    terminal.press(VQUIT);
    terminal.advance(Duration.ofSeconds(2));
    terminal.assertOutput("slept 0\r\nsignal 3\r\nfile: Not a typewriter\r\nredirected 0 10\r\n");

    terminal.press(VINTR);
    terminal.press(VINTR);
    terminal.type("y\r");
    terminal.assertOutput("Quit 1? Quit 2? y\r\n");
    assertEquals(3, program.result());
  }

  /** Between them they have flags of 16, 32 and 64 bits, and both byte orders. */
  @ProfileTest({"aix-ps2", "macos", "solaris", "linux-sparc"})
  void posix(TestTerminal terminal) {
    terminal.resize(24, 80);
    Program<Integer> program = start(terminal, Programs.of("posix", terminal.profile()));
    terminal.type("\003");
    terminal.assertOutput("");
    assertEquals(3, program.result());
  }

  /** V7 does not buffer a terminal's output, and 4.3BSD holds a line. */
  @ParameterizedTest
  @ValueSource(strings = {"v7", "bsd43"})
  @Timeout(120)
  void aHandlerThatInterruptsAWriteRepeatsNothing(String name) {
    Profile profile = Profile.named(name);
    WasmProgram flood = Programs.of("flood", profile);
    Terminal terminal = Terminal.builder(profile).modes(profile.saneModes()).build();
    StringBuilder screen = new StringBuilder();
    try (Unix unix = Unix.on(terminal)) {
      terminal.onChange(
          () -> {
            byte[] bytes = new byte[80];
            String text = new String(bytes, 0, terminal.transmit(bytes, 0, 80), US_ASCII);
            screen.append(text);
            if (text.contains("1") || text.contains("3")) {
              unix.post(Signal.SIGINT);
            }
          });
      assertEquals(0, flood.run(unix));
    }
    assertEquals(
        List.of("line 0", "line 1", "break", "line 2", "line 3", "break"),
        screen.toString().lines().toList());
  }

  private static Program<Integer> start(TestTerminal terminal, WasmProgram program) {
    return terminal.start(() -> program.run(terminal.unix()));
  }
}
