package org.ttycompat.host.process;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;

/**
 * Makes what a process's calls throw. Those types are public and so belong to the facade, which
 * this package must not import.
 */
public interface Failures {
  /** For a call that C would have ended with -1; the number is the platform's for the error. */
  RuntimeException callFailed(String message, Errno errno, int number);

  /** For every call of a process that a signal has ended. */
  Error killed(Signal signal, int exitStatus);

  /** For every call of a process that has called exit. */
  Error exited(int status);

  /** The error in an exception of {@link #callFailed}; null for any other exception. */
  @Nullable Errno errnoOf(RuntimeException thrown);
}
