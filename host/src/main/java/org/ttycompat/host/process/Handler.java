package org.ttycompat.host.process;

import org.ttycompat.api.Signal;

/** What a process does about a signal. The two constants are told by identity, and never run. */
@FunctionalInterface
public interface Handler {
  /** C's SIG_DFL: the signal kills, stops or is dropped, according to its kind. */
  Handler DEFAULT = signal -> {};

  /** C's SIG_IGN: the signal is dropped. */
  Handler IGNORE = signal -> {};

  void handle(Signal signal);
}
