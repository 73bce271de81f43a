package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;

/** Retries a call each time the terminal changes, until it no longer would wait. */
final class Waiter {
  static final int INTERRUPTED = Result.failure(Errno.EINTR);

  private final TtyMonitor core;
  private final BooleanSupplier signalPending;

  Waiter(TtyMonitor core, BooleanSupplier signalPending) {
    this.core = core;
    this.signalPending = signalPending;
  }

  int retry(IntSupplier call, LongSupplier deadline) {
    while (true) {
      long version = core.events.version();
      int result = call.getAsInt();
      if (result != WOULD_WAIT) {
        awaitListeners();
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
          awaitListeners();
          return !sleep.isInterrupted();
        }
        core.clock.parkUntil(sleep.deadline());
      }
      return false;
    } finally {
      core.events.setSleeping(sleep, false);
    }
  }

  /** In a kernel a signal is pending before any call can see what came with it, such as an end. */
  private void awaitListeners() {
    if (core.events.isSignalUnderWay()) {
      // Its deadline has passed, so that it does not count as a call that waits on the terminal.
      Sleep brief = new Sleep(Thread.currentThread(), 0, 0, () -> false);
      core.events.setSleeping(brief, true);
      while (core.events.isSignalUnderWay() && !brief.isInterrupted()) {
        core.clock.parkUntil(Tty.NO_DEADLINE);
      }
      core.events.setSleeping(brief, false);
    }
  }
}
