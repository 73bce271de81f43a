package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Errno.EINTR;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGIO;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.api.Signal.SIGWINCH;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;
import static org.ttycompat.host.SignalHandler.SIG_DFL;
import static org.ttycompat.host.SignalHandler.SIG_IGN;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.WindowSize;

/** Handlers, default actions and what they do to a waiting call. */
class SignalsTest {
  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;
  private final List<Object> seen = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos", "freebsd", "linux"})
  void aBerkeleyHandlerStaysAndTheReadGoesOn(String profile) throws Throwable {
    Bench bsd = new Bench(profile);
    SignalHandler handler = signal -> seen.add(Thread.currentThread());
    assertSame(SIG_DFL, bsd.unix.signal(SIGINT, handler));
    Future<String> line = bsd.waiting(bsd::read);
    bsd.type("lost\3");
    bsd.assertStillWaiting(line);
    assertEquals(List.of(bsd.thread), seen);
    bsd.type("kept\r");
    assertEquals("kept\n", result(line));
    assertSame(handler, bsd.unix.signal(SIGINT, SIG_IGN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv", "aix-ps2", "aix", "solaris"})
  void anOlderHandlerIsResetAndTheReadFails(String profile) {
    Bench old = new Bench(profile);
    old.unix.signal(SIGINT, seen::add);
    Future<String> line = old.waiting(old::read);
    old.type(Character.toString(old.terminal.state().character(ControlChar.VINTR)));
    assertErrno(EINTR, () -> result(line));
    assertEquals(List.of(SIGINT), seen);
    assertSame(SIG_DFL, old.unix.signal(SIGINT, SIG_IGN));
  }

  @Test
  void siginterruptEndsARead() {
    unix.signal(SIGWINCH, seen::add);
    unix.siginterrupt(SIGWINCH, true);
    Future<String> line = bench.waiting(bench::read);
    bench.terminal.resize(new WindowSize(10, 20));
    assertErrno(EINTR, () -> result(line));
  }

  @Test
  void theDefaultActionEndsTheProgramForGood() {
    Future<String> line = bench.waiting(bench::read);
    bench.type("\34");
    KilledError killed = assertThrows(KilledError.class, () -> result(line));
    assertEquals(SIGQUIT, killed.signal());
    assertEquals(131, killed.exitStatus());
    assertThrows(KilledError.class, () -> unix.putchar('x'));
    unix.close();
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void aHangUpKillsAReaderBeforeItSeesTheEnd(String profile) {
    for (int round = 0; round < 20; round++) {
      Bench any = new Bench(profile);
      Future<String> line = any.waiting(any::read);
      any.terminal.setLine(ModemLine.CAR, false);
      assertEquals(SIGHUP, assertThrows(KilledError.class, () -> result(line)).signal());
    }
  }

  @Test
  void ignoredSignalsAndAStopWithoutAShellLeaveAReadWaiting() throws Throwable {
    unix.signal(SIGINT, SIG_IGN);
    Future<String> line = bench.waiting(bench::read);
    bench.type("\3\32");
    bench.terminal.resize(new WindowSize(10, 20));
    bench.assertStillWaiting(line);
    bench.type("on\r");
    assertEquals("on\n", result(line));
  }

  @Test
  void aHandlerCanJumpOutAndLosesNoInput() {
    unix.signal(
        SIGINT,
        signal -> {
          throw new CancellationException();
        });
    for (int round = 0; round < 2; round++) {
      bench.type("\3next\r");
      assertThrows(CancellationException.class, bench::read);
      assertEquals("next\n", bench.read());
    }
  }

  @Test
  void aSignalWaitsForItsOwnHandler() {
    unix.signal(
        SIGINT,
        signal -> {
          seen.add("in");
          if (seen.size() == 1) {
            unix.raise(SIGINT);
          }
          seen.add("out");
        });
    unix.raise(SIGINT);
    assertEquals(List.of("in", "out", "in", "out"), seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv"})
  void anOlderHandlerThatInstallsItselfAgainCanBeInterrupted(String profile) {
    Unix old = new Bench(profile).unix;
    old.signal(
        SIGINT,
        signal -> {
          old.signal(SIGINT, again -> seen.add("inner"));
          old.post(SIGINT);
          old.sleep(Duration.ZERO);
          seen.add("outer");
        });
    old.raise(SIGINT);
    assertEquals(List.of("inner", "outer"), seen);
  }

  @ParameterizedTest
  @CsvSource({"bsd43, 1", "linux, 1", "v7, 0"})
  void aHandlerThatRaisesItsFatalSignalEndsFirstIfThatIsBlocked(String profile, int steps) {
    Unix any = new Bench(profile).unix;
    any.signal(
        SIGINT,
        signal -> {
          any.signal(SIGINT, SIG_DFL);
          any.raise(SIGINT);
          seen.add("after");
        });
    assertThrows(KilledError.class, () -> any.raise(SIGINT));
    assertEquals(steps, seen.size());
  }

  @Test
  void aSignalThatCameWhileComputingEndsTheNextPause() {
    unix.signal(SIGINT, seen::add);
    bench.type("\3");
    assertEquals(List.of(), seen);
    unix.pause();
    assertEquals(List.of(SIGINT), seen);
    bench.type("\3");
    unix.sleep(Duration.ZERO);
    assertEquals(List.of(SIGINT, SIGINT), seen);
  }

  @Test
  void inputSendsSigio() throws Throwable {
    unix.signal(SIGIO, signal -> seen.add(bench.read()));
    unix.ioctl(0, Ioctl.FIOASYNC, 1);
    Future<Object> paused = bench.waiting(Executors.callable(unix::pause));
    bench.type("hi\r");
    result(paused);
    assertEquals(List.of("hi\n"), seen);
  }

  @Test
  void mistakesAreRefused() {
    Unix v7 = new Bench("v7").unix;
    assertEquals(
        "signal: EINVAL: v7 has no SIGTSTP",
        assertErrno(EINVAL, () -> v7.signal(SIGTSTP, SIG_IGN)).getMessage());
    assertErrno(EINVAL, () -> v7.raise(SIGWINCH));
    assertThrows(UnsupportedOperationException.class, () -> SIG_DFL.handle(SIGINT));
  }
}
