package org.ttycompat.driver;

import java.util.function.BooleanSupplier;

/**
 * A waiting call between two attempts.
 *
 * @param version the count of changes that its last attempt had seen
 */
record Sleep(Thread thread, long version, long deadline, BooleanSupplier signalPending) {
  boolean isInterrupted() {
    return thread.isInterrupted() || signalPending.getAsBoolean();
  }

  boolean isOver(TtyMonitor core) {
    return core.events.version() != version || core.clock.nanos() >= deadline;
  }
}
