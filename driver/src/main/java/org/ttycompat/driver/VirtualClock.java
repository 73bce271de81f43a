package org.ttycompat.driver;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A clock that starts at 0 and moves only when told to. Any thread may use it. */
public final class VirtualClock implements Clock {
  private final AtomicLong now = new AtomicLong();
  private final Set<Thread> parked = ConcurrentHashMap.newKeySet();

  /** A clock that reads 0. */
  public VirtualClock() {}

  @Override
  public long nanos() {
    return now.get();
  }

  /**
   * Lets time pass, and wakes the calls that were waiting for it.
   *
   * @throws IllegalArgumentException if the time is negative
   * @throws ArithmeticException if the reading would pass 292 years
   */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a clock cannot go back: " + time);
    }
    now.accumulateAndGet(time.toNanos(), Math::addExact);
    parked.forEach(LockSupport::unpark);
  }

  @Override
  public void parkUntil(long deadline) {
    parked.add(Thread.currentThread());
    if (nanos() < deadline) {
      LockSupport.park(this);
    }
    parked.remove(Thread.currentThread());
  }
}
