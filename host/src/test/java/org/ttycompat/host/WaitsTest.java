package org.ttycompat.host;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EBADF;
import static org.ttycompat.api.Errno.EINTR;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Mode;

/** Select, sleep and timed reads, on a virtual clock. */
class WaitsTest {
  private static final Set<Integer> NONE = Set.of();
  private static final Set<Integer> INPUT = Set.of(0);

  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;

  @Test
  void selectWaitsForAWholeLine() throws Throwable {
    Duration forever = ChronoUnit.FOREVER.getDuration();
    Future<Unix.Ready> ready = bench.waiting(() -> unix.select(INPUT, NONE, forever));
    bench.type("a");
    bench.assertStillWaiting(ready);
    bench.type("\r");
    assertEquals(new Unix.Ready(INPUT, NONE), result(ready));
  }

  @Test
  void selectTimesOutAtItsDeadline() throws Throwable {
    assertEquals(new Unix.Ready(NONE, Set.of(1)), unix.select(INPUT, Set.of(1), ZERO));
    Future<Unix.Ready> ready = bench.waiting(() -> unix.select(INPUT, NONE, ofMillis(500)));
    bench.advance(499);
    bench.assertStillWaiting(ready);
    bench.advance(1);
    assertTrue(result(ready).isEmpty());
  }

  @Test
  void noPlatformRestartsSelect() {
    unix.signal(SIGINT, signal -> {});
    Future<Unix.Ready> ready = bench.waiting(() -> unix.select(INPUT, NONE));
    bench.type("\3");
    assertErrno(EINTR, () -> result(ready));
  }

  @Test
  void sleepSaysWhatAHandlerLeftOfIt() throws Throwable {
    unix.signal(SIGINT, signal -> {});
    Future<Duration> left = bench.waiting(() -> unix.sleep(ofMillis(1000)));
    bench.advance(300);
    bench.assertStillWaiting(left);
    bench.type("\3");
    assertEquals(ofMillis(700), result(left));

    Future<Duration> nothing = bench.waiting(() -> unix.sleep(ofMillis(1000)));
    bench.advance(1000);
    assertEquals(ZERO, result(nothing));
  }

  @Test
  void closingEndsASleep() {
    Future<Duration> left = bench.waiting(() -> unix.sleep(ofMillis(1000)));
    unix.close();
    assertErrno(EBADF, () -> result(left));
  }

  @Test
  void aTimedReadReturnsNothing() throws Throwable {
    Bench sysv = new Bench("sysv");
    Unix timed = sysv.unix;
    timed.ioctl(
        0, Ioctl.TCSETA, timed.ioctl(0, Ioctl.TCGETA).without(Mode.ICANON).withMin(0).withTime(5));
    Future<String> text = sysv.waiting(sysv::read);
    sysv.advance(499);
    sysv.assertStillWaiting(text);
    sysv.advance(1);
    assertEquals("", result(text));
  }

  @Test
  void aTimedReadThatEndsByCloseOrInterruptionLeavesNoTimer() throws Throwable {
    Bench linux = new Bench("linux");
    Unix timed = linux.unix;
    timed.ioctl(
        0, Ioctl.TCSETA, timed.ioctl(0, Ioctl.TCGETA).without(Mode.ICANON).withMin(0).withTime(5));
    int copy = timed.dup(0);
    Future<String> closed = linux.waiting(() -> Bench.read(timed, copy));
    timed.close(copy);
    assertErrno(EBADF, () -> result(closed));
    linux.advance(600);
    Future<String> interrupted = linux.waiting(linux::read);
    linux.thread.interrupt();
    assertErrno(EINTR, () -> result(interrupted));
    linux.advance(600);

    Future<String> text = linux.waiting(linux::read);
    linux.advance(499);
    linux.assertStillWaiting(text);
    linux.advance(1);
    assertEquals("", result(text));
  }

  @Test
  void mistakesAreRefused() {
    assertErrno(EBADF, () -> unix.select(NONE, Set.of(1, 5), ZERO));
    assertErrno(EINVAL, () -> unix.select(INPUT, NONE, ofMillis(-1)));
    assertErrno(EINVAL, () -> unix.sleep(ofMillis(-1)));
  }
}
