package org.ttycompat.host.process;

import static org.ttycompat.api.Tty.NO_DEADLINE;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.Clock;

/**
 * The one timer behind {@code alarm} and {@code setitimer}. Every call of the program looks at it,
 * and that is enough on a clock that a test moves. Real time also passes while the program
 * computes, so there a thread watches it too.
 */
public final class Alarm {
  private final Clock clock;
  private final Runnable ring;

  /** Written under the lock; every call reads it, and so without. */
  private volatile long deadline = NO_DEADLINE;

  @GuardedBy("this")
  private long intervalNanos;

  @GuardedBy("this")
  private @Nullable Thread watcher;

  /** The time that is left, which is zero if the timer is off, and the time between repeats. */
  public record Setting(Duration value, Duration interval) {}

  Alarm(Clock clock, Runnable ring) {
    this.clock = clock;
    this.ring = ring;
  }

  /** When it rings next, or NO_DEADLINE. */
  long deadline() {
    return deadline;
  }

  public synchronized Setting get() {
    // A timer that is about to ring is still on.
    long left = deadline == NO_DEADLINE ? 0 : Math.max(1, deadline - clock.nanos());
    return new Setting(Duration.ofNanos(left), Duration.ofNanos(intervalNanos));
  }

  /** Returns the setting that it replaces. A value of zero turns the timer off. */
  synchronized Setting set(Duration value, Duration interval) {
    Setting previous = get();
    intervalNanos = value.isZero() ? 0 : nanos(interval);
    deadline = value.isZero() ? NO_DEADLINE : later(clock.nanos(), nanos(value));
    if (watcher != null) {
      LockSupport.unpark(watcher);
    } else if (deadline != NO_DEADLINE && clock == Clock.system()) {
      watcher = new Thread(this::watch, "ttycompat alarm");
      watcher.setDaemon(true);
      watcher.start();
    }
    return previous;
  }

  void ringIfDue() {
    if (deadline != NO_DEADLINE && expire()) {
      ring.run();
    }
  }

  /** Repeats keep their beat. Those that were missed ring as one, since signals do not queue. */
  private synchronized boolean expire() {
    long now = clock.nanos();
    if (now < deadline) {
      return false;
    }
    if (intervalNanos == 0) {
      deadline = NO_DEADLINE;
    } else {
      deadline = later(now, intervalNanos - (now - deadline) % intervalNanos);
    }
    return true;
  }

  private void watch() {
    while (keepsWatching()) {
      clock.parkUntil(deadline);
      ringIfDue();
    }
  }

  private synchronized boolean keepsWatching() {
    if (deadline == NO_DEADLINE) {
      watcher = null;
    }
    return watcher != null;
  }

  private static long nanos(Duration time) {
    return time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? time.toNanos() : Long.MAX_VALUE;
  }

  private static long later(long now, long nanos) {
    return now + Math.min(nanos, NO_DEADLINE - 1 - now);
  }
}
