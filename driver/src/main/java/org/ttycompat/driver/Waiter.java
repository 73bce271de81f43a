package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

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
      if (!sleep(new Sleep(Thread.currentThread(), version, deadline.getAsLong(), signalPending))) {
        return INTERRUPTED;
      }
    }
  }

  /** False if a signal or an interruption ended it. */
  private boolean sleep(Sleep sleep) {
    core.events.setSleeping(sleep, true);
    try {
      while (!sleep.isInterrupted()) {
        if (sleep.isOver(core)) {
          return true;
        }
        core.clock.parkUntil(sleep.deadline());
      }
      return false;
    } finally {
      core.events.setSleeping(sleep, false);
    }
  }
}
