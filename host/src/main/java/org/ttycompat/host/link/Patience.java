package org.ttycompat.host.link;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.Clock;

/** Waits for another thread's work on a stream, which may never end. */
final class Patience {
  /**
   * What an interrupted thread still waits. A program often closes because it was interrupted, and
   * a healthy screen should get its last words all the same.
   */
  static final Duration GRACE = Duration.ofMillis(200);

  private Patience() {}

  /**
   * Returns whether the work ended in time. An interrupted thread stays interrupted.
   *
   * @param deadline is asked again when it comes, so progress can put it off
   */
  static boolean await(Clock clock, CompletableFuture<?> work, LongSupplier deadline) {
    Thread waiter = Thread.currentThread();
    work.whenComplete((result, failure) -> LockSupport.unpark(waiter));
    boolean interrupted = false;
    long endOfGrace = Tty.NO_DEADLINE;
    while (!work.isDone()) {
      // The flag has to be cleared for now, or parking would return at once.
      if (Thread.interrupted() && !interrupted) {
        interrupted = true;
        endOfGrace = clock.nanos() + GRACE.toNanos();
      }
      long until = Math.min(deadline.getAsLong(), endOfGrace);
      if (clock.nanos() >= until) {
        break;
      }
      clock.parkUntil(until);
    }
    if (interrupted) {
      waiter.interrupt();
    }
    return work.isDone();
  }
}
