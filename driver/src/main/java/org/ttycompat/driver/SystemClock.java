package org.ttycompat.driver;

/** {@link System#nanoTime}, counted from the first use so that readings can be compared. */
enum SystemClock implements Clock {
  INSTANCE;

  private final long origin = System.nanoTime();

  @Override
  public long nanos() {
    return System.nanoTime() - origin;
  }
}
