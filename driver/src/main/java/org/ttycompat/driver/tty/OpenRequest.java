package org.ttycompat.driver.tty;

/**
 * What an open asks for.
 *
 * @param reads whether the file may be read
 * @param writes whether it may be written
 * @param nonBlocking whether its reads and writes fail rather than wait
 * @param needsCarrier whether the open waits for a caller on the line
 * @param mayControl whether the terminal may become the caller's controlling terminal
 */
public record OpenRequest(
    boolean reads, boolean writes, boolean nonBlocking, boolean needsCarrier, boolean mayControl) {
  /** An ordinary file, opened whether or not there is a carrier. */
  public static final OpenRequest AT_ONCE = new OpenRequest(true, true, false, false, true);

  public OpenRequest withoutCarrier() {
    return new OpenRequest(reads, writes, nonBlocking, false, mayControl);
  }
}
