package org.ttycompat.host.process;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty.Readiness;

/** What a descriptor's number stands for. Calls wait, and return a {@link Result}. */
public interface Descriptor {
  /** The result of a call that gave way to a signal. */
  int INTERRUPTED = Result.failure(Errno.EINTR);

  /** The result of a call that would have waited, under O_NONBLOCK. */
  int WOULD_BLOCK = Result.failure(Errno.EAGAIN);

  /** How often to look at a descriptor that {@link #needsPolling}. */
  int POLL_MILLIS = 20;

  int read(byte[] buffer, int offset, int length);

  int write(byte[] buffer, int offset, int length);

  boolean isReady(Readiness condition);

  /** Whether it can become ready without the terminal changing, which is all that wakes a wait. */
  boolean needsPolling();

  boolean isNonBlocking();

  int setNonBlocking(boolean on);

  /** Whether input sends SIGIO. */
  default boolean isAsync() {
    return false;
  }

  Descriptor duplicate();

  void close();
}
