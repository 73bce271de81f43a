package org.ttycompat.driver.tty;

import java.util.function.BooleanSupplier;

/**
 * A thread that is parked between two attempts of a call.
 *
 * @param version the count of changes that its last attempt had seen
 */
public record Sleep(Thread thread, long version, long deadline, BooleanSupplier signalPending) {
  public boolean isInterrupted() {
    return thread.isInterrupted() || signalPending.getAsBoolean();
  }
}
