package org.ttycompat.api;

/**
 * The {@code int} that a terminal call returns, so that no call allocates or throws: a value of 0
 * or more, {@link #WOULD_WAIT}, or an error.
 */
public final class Result {
  /**
   * The kernel would put the caller to sleep. Make the same call again when the terminal changes or
   * at {@link Tty#deadline}, after delivering any signal that is pending.
   */
  public static final int WOULD_WAIT = Integer.MIN_VALUE;

  private static final Errno[] ERRORS = Errno.values();

  private Result() {}

  /** The result that reports this error. */
  public static int failure(Errno errno) {
    return -1 - errno.ordinal();
  }

  /** Whether the result is an error: neither a value nor {@link #WOULD_WAIT}. */
  public static boolean isFailure(int result) {
    return result < 0 && result >= -ERRORS.length;
  }

  /**
   * The error that a result reports.
   *
   * @throws IllegalArgumentException if it reports none
   */
  public static Errno errno(int result) {
    if (!isFailure(result)) {
      throw new IllegalArgumentException(result + " is not an error");
    }
    return ERRORS[-1 - result];
  }
}
