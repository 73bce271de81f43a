package org.ttycompat.host;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty.Readiness;

/** What a descriptor's number stands for. Calls wait, and return a {@link Result}. */
sealed interface Descriptor permits TerminalDescriptor, Redirection {
  int read(byte[] buffer, int offset, int length);

  int write(byte[] buffer, int offset, int length);

  boolean isReady(Readiness condition);

  boolean isNonBlocking();

  int setNonBlocking(boolean on);

  Descriptor duplicate();

  void close();
}
