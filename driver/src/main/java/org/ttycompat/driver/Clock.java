package org.ttycompat.driver;

import java.util.concurrent.locks.LockSupport;
import org.ttycompat.api.Tty;

/** Where a terminal gets the time. Only blocking calls ever wait on it. */
public interface Clock {
  /** The JVM's monotonic clock. */
  static Clock system() {
    return SystemClock.INSTANCE;
  }

  /** Nanoseconds since some fixed moment. The reading is not negative and never falls. */
  long nanos();

  /**
   * Parks the calling thread until this reading, or for ever at {@link Tty#NO_DEADLINE}. Like
   * {@link LockSupport#park}, it returns when the thread is unparked or interrupted, and may return
   * early.
   */
  default void parkUntil(long deadline) {
    if (deadline == Tty.NO_DEADLINE) {
      LockSupport.park(this);
    } else {
      LockSupport.parkNanos(this, deadline - nanos());
    }
  }
}
