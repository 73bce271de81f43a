package org.ttycompat.host;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.host.process.Failures;

/** A process's failures as the types that a program catches. */
final class PublicFailures implements Failures {
  @Override
  public RuntimeException callFailed(String message, Errno errno, int number) {
    return new ErrnoException(message, errno, number);
  }

  @Override
  public Error killed(Signal signal, int exitStatus) {
    return new KilledError(signal, exitStatus);
  }

  @Override
  public Error exited(int status) {
    return new ExitError(status);
  }

  @Override
  public @Nullable Errno errnoOf(RuntimeException thrown) {
    return thrown instanceof ErrnoException failure ? failure.errno() : null;
  }
}
