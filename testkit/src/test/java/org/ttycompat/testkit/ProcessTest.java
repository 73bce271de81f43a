package org.ttycompat.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Signal.SIGALRM;
import static org.ttycompat.api.Signal.SIGCONT;
import static org.ttycompat.api.Signal.SIGTERM;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.host.ExitError;
import org.ttycompat.host.KilledError;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;

/** A program as a process: stopped, continued, alarmed and ended. */
class ProcessTest {
  private static final Profile LINUX = Profile.named("linux");

  private static String failure(Executable assertion) {
    return assertThrows(AssertionFailedError.class, assertion).getMessage();
  }

  @ProfileTest({"bsd43", "linux", "macos"})
  void aStoppedProgramReadsNothingUntilItIsResumed(TestTerminal terminal) {
    Unix unix = terminal.unix();
    unix.signal(SIGCONT, signal -> unix.printf("[continued]"));
    Program<Integer> program = terminal.start(() -> unix.getchar());
    assertTrue(failure(program::resume).contains("not stopped"));

    terminal.press(VSUSP);
    terminal.type("a\r");
    terminal.advance(Duration.ofHours(1));
    assertFalse(program.isWaiting());
    assertFalse(terminal.output().contains("[continued]"));
    assertTrue(failure(program::result).contains("is stopped at ProcessTest.java:"));

    program.resume();
    assertEquals('a', program.result());
    assertTrue(terminal.output().endsWith("[continued]"));
  }

  @ProfileTest("linux")
  void aProgramOnAPlainUnixGoesOnAtOnce(TestTerminal terminal) {
    Program<Integer> program = terminal.start(() -> Unix.on(terminal.driver()).getchar());
    terminal.press(VSUSP);
    program.assertWaiting();
  }

  @Test
  void closingUnwindsAStoppedProgram() {
    Program<Integer> program;
    try (TestTerminal terminal = TestTerminal.of(LINUX)) {
      program = terminal.start(() -> terminal.unix().getchar());
      terminal.press(VSUSP);
      program.assertStopped();
    }
    assertEquals("abandoned", program.toString());
  }

  @ProfileTest
  void anAlarmKillsOnTime(TestTerminal terminal) {
    Unix unix = terminal.unix();
    unix.alarm(5);
    Program<Integer> program = terminal.start(() -> unix.getchar());
    terminal.advance(Duration.ofMillis(4999));
    program.assertWaiting();
    terminal.advance(Duration.ofMillis(1));
    program.assertExited(128 + terminal.profile().number(SIGALRM).orElseThrow());
  }

  @ProfileTest({"bsd43", "linux"})
  void anIntervalTimerRingsAtEachIntervalOnTheWay(TestTerminal terminal) {
    Unix unix = terminal.unix();
    List<Long> rings = new ArrayList<>();
    unix.signal(SIGALRM, signal -> rings.add(terminal.driver().clock().nanos() / 1_000_000));
    unix.setitimer(Duration.ofMillis(100), Duration.ofMillis(300));
    terminal.start(() -> unix.getchar());
    terminal.advance(Duration.ofSeconds(1));
    assertEquals(List.of(100L, 400L, 700L, 1000L), rings);
  }

  @ProfileTest("linux")
  void eachWayOfEndingHasAStatus(TestTerminal terminal) {
    terminal.start(() -> "text").assertExited(0);
    terminal.start(() -> -1).assertExited(255);
    Program<Void> exiting = terminal.start(() -> terminal.unix().exit(7));
    assertEquals(7, exiting.exitStatus());
    assertTrue(failure(() -> exiting.assertExited(0)).startsWith("the exit status differs"));
    assertThrows(
        NumberFormatException.class, terminal.start(() -> Integer.parseInt("x"))::exitStatus);

    Unix unix = terminal.unix();
    Program<Integer> killed = terminal.start(() -> unix.getchar());
    assertTrue(failure(killed::exitStatus).startsWith("the program is still waiting"));
    unix.post(SIGTERM);
    killed.assertExited(143);
  }

  @Test
  void onlySuccessMayGoUnasked() {
    try (TestTerminal succeeding = TestTerminal.of(LINUX)) {
      succeeding.start(() -> succeeding.unix().exit(0));
    }

    TestTerminal failing = TestTerminal.of(LINUX);
    failing.start(() -> failing.unix().exit(1));
    assertInstanceOf(
        ExitError.class, assertThrows(AssertionError.class, failing::close).getCause());

    TestTerminal killed = TestTerminal.of(LINUX);
    killed.start(() -> killed.unix().getchar());
    killed.press(VINTR);
    assertInstanceOf(
        KilledError.class, assertThrows(AssertionError.class, killed::close).getCause());
  }
}
