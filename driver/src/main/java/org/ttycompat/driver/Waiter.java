package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;

/** Retries a call each time the terminal changes, until it no longer would wait. */
final class Waiter {
  static final int INTERRUPTED = Result.failure(Errno.EINTR);

  private final Core core;
  private final BooleanSupplier signalPending;
  private final Set<Sleep> sleeps = ConcurrentHashMap.newKeySet();

  private record Sleep(Thread thread, long version, long deadline) {}

  Waiter(Core core, BooleanSupplier signalPending) {
    this.core = core;
    this.signalPending = signalPending;
  }

  int retry(IntSupplier call, LongSupplier deadline) {
    while (true) {
      long version = core.events.version();
      int result = call.getAsInt();
      if (result != WOULD_WAIT) {
        return result;
      }
      if (!sleep(new Sleep(Thread.currentThread(), version, deadline.getAsLong()))) {
        return INTERRUPTED;
      }
    }
  }

  boolean isAsleep() {
    return sleeps.stream()
        .anyMatch(sleep -> !isInterrupted(sleep) && !isOver(sleep) && sleeps.contains(sleep));
  }

  /** False if a signal or an interruption ended it. */
  private boolean sleep(Sleep sleep) {
    core.events.setSleeping(sleep.thread, true);
    sleeps.add(sleep);
    try {
      while (!isInterrupted(sleep)) {
        if (isOver(sleep)) {
          return true;
        }
        core.clock.parkUntil(sleep.deadline);
      }
      return false;
    } finally {
      sleeps.remove(sleep);
      core.events.setSleeping(sleep.thread, false);
    }
  }

  private boolean isInterrupted(Sleep sleep) {
    return sleep.thread.isInterrupted() || signalPending.getAsBoolean();
  }

  private boolean isOver(Sleep sleep) {
    return core.events.version() != sleep.version || core.clock.nanos() >= sleep.deadline;
  }
}
