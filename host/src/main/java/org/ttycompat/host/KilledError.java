package org.ttycompat.host;

import org.ttycompat.api.Signal;

/**
 * A signal's default action has ended a program off the console. From then on every call of its
 * {@link Unix} throws this, except {@link Unix#close}. It is an {@link Error} so that it passes the
 * program's own catch clauses; whoever started the program should catch it.
 */
public final class KilledError extends Error {
  private static final long serialVersionUID = 1;

  private final Signal signal;
  private final int exitStatus;

  KilledError(Signal signal, int exitStatus) {
    super("killed by " + signal);
    this.signal = signal;
    this.exitStatus = exitStatus;
  }

  /** The signal. */
  public Signal signal() {
    return signal;
  }

  /** The status that a shell would report: 128 plus the platform's number for the signal. */
  public int exitStatus() {
    return exitStatus;
  }
}
