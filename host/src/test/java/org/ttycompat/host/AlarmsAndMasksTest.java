package org.ttycompat.host;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Errno.EINTR;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Signal.SIGALRM;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGTERM;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.driver.Clock;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** SIGALRM on the terminal's clock, and signals that are held back. */
class AlarmsAndMasksTest {
  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;
  private final List<Object> seen = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void anAlarmKillsAReader(String profile) {
    Bench any = new Bench(profile);
    any.unix.alarm(2);
    Future<String> line = any.waiting(any::read);
    any.advance(1999);
    any.assertStillWaiting(line);
    any.advance(1);
    assertEquals(142, assertThrows(KilledError.class, () -> result(line)).exitStatus());
  }

  @Test
  void aWaitingCallTellsTheClockWhenTheAlarmIsDue() {
    AtomicLong now = new AtomicLong();
    Clock jumping =
        new Clock() {
          @Override
          public long nanos() {
            return now.get();
          }

          @Override
          public void parkUntil(long deadline) {
            now.set(deadline);
          }
        };
    Unix v7 = Unix.on(Terminal.builder(Profile.named("v7")).clock(jumping).build());
    v7.signal(SIGALRM, seen::add);
    v7.alarm(3);
    assertErrno(EINTR, v7::getchar);
    assertEquals(Duration.ofSeconds(3).toNanos(), now.get());
  }

  @Test
  void anAlarmReplacesTheOneBefore() {
    assertEquals(0, unix.alarm(10));
    bench.advance(3400);
    assertEquals(7, unix.alarm(1));
    bench.advance(999);
    assertErrno(EINVAL, () -> unix.alarm(-1));
    assertEquals(1, unix.alarm(0));
    bench.advance(60_000);
    assertEquals(new IntervalTimer(ZERO, ZERO), unix.getitimer());
  }

  @Test
  void theTimerKeepsItsBeatAndMissedTicksComeAsOne() {
    unix.signal(SIGALRM, seen::add);
    unix.setitimer(ofMillis(50), ofMillis(100));
    bench.advance(370);
    assertEquals(new IntervalTimer(ofMillis(80), ofMillis(100)), unix.getitimer());
    assertEquals(List.of(SIGALRM), seen);
  }

  @Test
  void aFatalSignalWaitsUntilItIsUnblocked() {
    SignalMask mask = unix.holding(SIGINT);
    bench.type("\3y\r");
    assertEquals("y\n", bench.read());
    assertEquals(SIGINT, assertThrows(KilledError.class, mask::close).signal());
  }

  @Test
  void sigpauseUnblocksAndWaitsInOneStep() throws Throwable {
    unix.signal(SIGALRM, seen::add);
    try (SignalMask mask = unix.holding(SIGALRM)) {
      unix.raise(SIGALRM);
      assertEquals(List.of(), seen);
      unix.sigpause(mask.previous());
      assertEquals(List.of(SIGALRM), seen);
      unix.alarm(1);
      Future<Object> paused = bench.waiting(Executors.callable(() -> unix.sigpause(Set.of())));
      bench.advance(1000);
      result(paused);
      assertEquals(Set.of(SIGALRM), unix.sigblock(Set.of()));
    }
    assertEquals(Set.of(), unix.sigblock(Set.of()));
  }

  @Test
  void aHandlerThatJumpsOutLeavesTheMaskAsItWas() {
    unix.signal(
        SIGINT,
        signal -> {
          seen.add(unix.sigblock(Set.of(SIGTERM)));
          throw new CancellationException();
        });
    assertThrows(CancellationException.class, () -> unix.raise(SIGINT));
    assertEquals(List.of(Set.of(SIGINT)), seen);
    assertEquals(Set.of(), unix.sigblock(Set.of()));
  }

  @ParameterizedTest
  @CsvSource({"v7, -----", "sysv, -----", "bsd43, +++--", "aix, +++++", "linux, +++++"})
  void eachPlatformHasItsOwnCalls(String profile, String expected) {
    Unix any = new Bench(profile).unix;
    StringBuilder found = new StringBuilder();
    for (Runnable call :
        List.<Runnable>of(
            any::holding,
            any::getitimer,
            () -> any.sigblock(Set.of()),
            any::sigpending,
            () -> any.sighold(SIGINT))) {
      try {
        call.run();
        found.append('+');
      } catch (ErrnoException lacking) {
        assertEquals(EINVAL, lacking.errno());
        found.append('-');
      }
    }
    assertEquals(expected, found.toString());
  }
}
