package org.ttycompat.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Structure.TERMIOS;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.profiles.Profile;

class ProgramTest {
  private static String read(TestTerminal terminal) {
    byte[] buffer = new byte[100];
    int count = terminal.tty().blocking().read(buffer, 0, buffer.length);
    return new String(buffer, 0, count, ISO_8859_1);
  }

  private static void write(TestTerminal terminal, String text) {
    terminal.tty().blocking().write(text.getBytes(ISO_8859_1), 0, text.length());
  }

  private static String failure(Executable assertion) {
    return assertThrows(AssertionFailedError.class, assertion).getMessage();
  }

  @ProfileTest
  void runsUntilItBlocks(TestTerminal terminal) {
    Program<String> program =
        terminal.start(
            () -> {
              write(terminal, "Name: ");
              return read(terminal);
            });
    terminal.assertScreen("Name:");
    terminal.type("ken");
    program.assertWaiting();

    terminal.type("\r");
    assertFalse(program.isWaiting());
    assertEquals("ken\n", program.result());
  }

  @ProfileTest
  void writesMoreThanAnyQueueHolds(TestTerminal terminal) {
    terminal.start(() -> write(terminal, "x".repeat(100_000))).result();
    assertEquals(100_000, terminal.output().length());
  }

  @ProfileTest({"v7", "sysv", "aix"})
  void outputBehindADelayKeepsItsOrder(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.with(FF1));
    String text = "\f" + IntStream.range(0, 2000).boxed().toList();
    Program<Void> program = terminal.start(() -> write(terminal, text));
    terminal.assertOutput("\f");

    terminal.advance(Duration.ofSeconds(5));
    program.result();
    assertEquals(text, terminal.output());
  }

  @ProfileTest("linux")
  void seesTypedKeysOneByOneAndPastedOnesTogether(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ICANON));
    Program<List<String>> program =
        terminal.start(() -> List.of(read(terminal), read(terminal), read(terminal)));
    terminal.type("ab");
    terminal.paste("\033[A");
    assertEquals(List.of("a", "b", "\033[A"), program.result());
  }

  @ProfileTest(having = TERMIOS)
  void meetsEveryTimeoutOnTheWay(TestTerminal terminal) {
    terminal.changeModes(modes -> modes.without(ICANON).withMin(0).withTime(3));
    List<Long> timeouts = new ArrayList<>();
    terminal.start(
        () -> {
          while (read(terminal).isEmpty()) {
            timeouts.add(terminal.driver().clock().nanos() / 1_000_000);
          }
        });

    terminal.advance(Duration.ofSeconds(1));
    assertEquals(List.of(300L, 600L, 900L), timeouts);
  }

  @ProfileTest("linux")
  void twoProgramsSeeEachOthersWork(TestTerminal terminal) {
    Program<String> reader = terminal.start(() -> read(terminal));
    terminal.start(() -> terminal.tty().simulateInput('\n'));
    assertEquals("\n", reader.result());
  }

  @ProfileTest("bsd43")
  void seesWhatTheTestDoesThroughTheDriver(TestTerminal terminal) {
    Program<String> program = terminal.start(() -> read(terminal));
    terminal.driver().receive(new byte[] {'\r'});
    assertEquals("\n", program.result());
  }

  @ProfileTest("linux")
  void saysWhereItWaitsOrHowItEnded(TestTerminal terminal) {
    Program<String> program = terminal.start(() -> read(terminal));
    assertTrue(failure(program::result).contains("program   stands at ProgramTest.java:"));
    terminal.type("\r");
    assertTrue(failure(program::assertWaiting).contains("program   returned \"\\n\""));
  }

  @Test
  void whatItThrowsReachesTheTestOneWayOrTheOther() {
    IOException thrown = new IOException("no luck");
    Executable failing =
        () -> {
          throw thrown;
        };
    try (TestTerminal asked = TestTerminal.of(Profile.named("v7"))) {
      assertSame(thrown, assertThrows(IOException.class, asked.start(failing)::result));
    }

    TestTerminal unasked = TestTerminal.of(Profile.named("v7"));
    unasked.start(failing);
    assertSame(thrown, assertThrows(AssertionFailedError.class, unasked::close).getCause());
  }

  @Test
  void closingUnwindsIt() {
    List<String> events = new ArrayList<>();
    Program<String> program;
    try (TestTerminal terminal = TestTerminal.of(Profile.named("v7"))) {
      program =
          terminal.start(
              () -> {
                try {
                  return read(terminal);
                } finally {
                  events.add("unwound");
                }
              });
    }
    assertEquals(List.of("unwound"), events);
    assertTrue(failure(program::result).startsWith("the program was abandoned"));
  }

  @ProfileTest("linux")
  void endlessOutputFailsTheTest(TestTerminal terminal) {
    Executable yes =
        () -> {
          while (true) {
            write(terminal, "y".repeat(999) + "\n");
          }
        };
    assertTrue(failure(() -> terminal.start(yes)).startsWith("the output has passed"));
  }

  @Test
  void waitingForSomethingElseFailsTheTest() {
    System.setProperty(Scheduler.PATIENCE, "1");
    try (TestTerminal terminal = TestTerminal.of(Profile.named("v7"))) {
      String message = failure(() -> terminal.start(() -> new CountDownLatch(1).await()));
      assertTrue(message.contains("neither ended nor waited on the terminal in 1 s"), message);

      System.setProperty(Scheduler.PATIENCE, "1m");
      Exception refusal =
          assertThrows(IllegalArgumentException.class, () -> TestTerminal.of(terminal.profile()));
      assertTrue(refusal.getMessage().startsWith(Scheduler.PATIENCE));
    } finally {
      System.clearProperty(Scheduler.PATIENCE);
    }
  }

  @ProfileTest("linux")
  void theTestCannotBlockAndAProgramCannotType(TestTerminal terminal) {
    assertThrows(IllegalStateException.class, () -> read(terminal));
    assertThrows(IllegalStateException.class, terminal.start(() -> terminal.type("a"))::result);
    terminal.assertOutput("");
  }
}
