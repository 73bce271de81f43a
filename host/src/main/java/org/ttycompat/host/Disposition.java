package org.ttycompat.host;

import org.ttycompat.api.Signal;

/** The two handlers that are not code. */
enum Disposition implements SignalHandler {
  SIG_DFL,
  SIG_IGN;

  @Override
  public void handle(Signal signal) {
    if (this == SIG_DFL) {
      throw new UnsupportedOperationException(
          "SIG_DFL cannot be called; install it and raise " + signal);
    }
  }
}
