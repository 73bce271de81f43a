package org.ttycompat.ioctl;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;

/** Serves one request. */
@FunctionalInterface
public interface IoctlHandler {
  /**
   * Makes the call, and returns a {@link Result}; the router turns an error into the guest's
   * number.
   *
   * @param argument a pointer into {@code memory}, or a value, as the request has it
   */
  int handle(Tty tty, long argument, GuestMemory memory);
}
