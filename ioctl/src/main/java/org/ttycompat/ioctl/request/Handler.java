package org.ttycompat.ioctl.request;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;

/**
 * Serves one request.
 *
 * @param <M> the type of the guest's memory
 */
@FunctionalInterface
public interface Handler<M> {
  /**
   * Makes the call with a pointer into the memory or with a value, and returns a {@link Result}.
   */
  int handle(Tty tty, long argument, M memory);
}
