package org.ttycompat.host;

import org.ttycompat.api.Errno;

/** A call failed, where C would have returned -1 and set {@code errno}. */
public final class ErrnoException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Errno errno;
  private final int number;

  ErrnoException(String message, Errno errno, int number) {
    super(message);
    this.errno = errno;
    this.number = number;
  }

  /** The error. */
  public Errno errno() {
    return errno;
  }

  /** The platform's number for the error. */
  public int number() {
    return number;
  }
}
