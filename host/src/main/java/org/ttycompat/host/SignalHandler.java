package org.ttycompat.host;

import org.ttycompat.api.Signal;

/**
 * What a program does about a signal. A handler runs on a thread of the program, inside a call of
 * its {@link Unix}, and may make calls itself. What it throws comes out of that call, which is how
 * to write a {@code longjmp}.
 */
@FunctionalInterface
public interface SignalHandler {
  /** The default action. As in C, it can be installed and compared but not called. */
  SignalHandler SIG_DFL = Disposition.SIG_DFL;

  /** Discards the signal. */
  SignalHandler SIG_IGN = Disposition.SIG_IGN;

  /** Acts on the signal. */
  void handle(Signal signal);
}
