package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.tty.Notifier;
import org.ttycompat.driver.tty.Sleep;
import org.ttycompat.driver.tty.TtyMonitor;

/** Puts a thread to sleep between the attempts of a call, until it no longer would wait. */
final class Waiter {
  private final TtyMonitor monitor;
  private final Clock clock;
  private final BooleanSupplier signalPending;
  private final LongSupplier nextSignal;

  Waiter(TtyMonitor monitor, Clock clock, BooleanSupplier signalPending, LongSupplier nextSignal) {
    this.monitor = monitor;
    this.clock = clock;
    this.signalPending = signalPending;
    this.nextSignal = nextSignal;
  }

  /** Whether a thread sleeps that has seen everything so far. */
  static boolean isAnyAsleep(TtyMonitor monitor, Clock clock) {
    // The last test is for a sleeper that woke, took its signal and left while we were asking.
    return monitor.sleepers().stream()
        .anyMatch(
            sleep ->
                !sleep.isInterrupted()
                    && !isOver(sleep, monitor, clock)
                    && monitor.sleepers().stream().anyMatch(still -> still == sleep));
  }

  boolean hasPassed(long deadline) {
    return clock.nanos() >= deadline;
  }

  /** The call's result, or "would wait" if a signal or an interruption ended the waiting. */
  int retry(IntSupplier attempt, LongSupplier deadline) {
    while (true) {
      // Read first, so that a change between the attempt and the sleep is not missed.
      long version = monitor.version();
      int result = attempt.getAsInt();
      if (result != WOULD_WAIT) {
        awaitListeners();
        return result;
      }
      if (!sleep(new Sleep(Thread.currentThread(), version, deadline.getAsLong(), signalPending))) {
        return WOULD_WAIT;
      }
    }
  }

  private static boolean isOver(Sleep sleep, TtyMonitor monitor, Clock clock) {
    return monitor.version() != sleep.version() || clock.nanos() >= sleep.deadline();
  }

  /** False if a signal or an interruption ended it. */
  private boolean sleep(Sleep sleep) {
    monitor.setSleeping(sleep, true);
    try {
      while (!sleep.isInterrupted()) {
        if (isOver(sleep, monitor, clock)) {
          awaitListeners();
          return !sleep.isInterrupted();
        }
        if (Notifier.isInCallback()) {
          // Callbacks run one at a time, and a later one is often what would end this wait.
          throw new IllegalStateException(
              "a terminal's callback may not make a call that waits; hand it to another thread");
        }
        clock.parkUntil(Math.min(sleep.deadline(), nextSignal.getAsLong()));
      }
      return false;
    } finally {
      monitor.setSleeping(sleep, false);
    }
  }

  /** In a kernel a signal is pending before any call can see what came with it, such as an end. */
  private void awaitListeners() {
    if (!monitor.areEffectsUnderWay() || Notifier.isInCallback()) {
      return;
    }
    // Its deadline has passed, so that it does not count as a call that waits on the terminal.
    Sleep brief = new Sleep(Thread.currentThread(), 0, 0, () -> false);
    monitor.setSleeping(brief, true);
    try {
      while (monitor.areEffectsUnderWay() && !brief.isInterrupted()) {
        clock.parkUntil(Tty.NO_DEADLINE);
      }
    } finally {
      monitor.setSleeping(brief, false);
    }
  }
}
