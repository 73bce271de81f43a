package org.ttycompat.host;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.jline.utils.NonBlockingInputStream;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.TtyState;

/** Descriptor 0 with the timeouts and the peeking that JLine wants, and without a thread. */
final class JLineInput extends NonBlockingInputStream {
  private final Unix unix;
  private volatile int peeked = READ_EXPIRED;

  JLineInput(Unix unix) {
    this.unix = unix;
  }

  /** A timeout of 0 is none. */
  @Override
  public int read(long timeoutMillis, boolean isPeek) throws IOException {
    checkClosed();
    long deadline =
        timeoutMillis <= 0
            ? NO_DEADLINE
            : unix.waits.deadlineAfter("read", Duration.ofMillis(timeoutMillis));
    int value = peeked != READ_EXPIRED ? peeked : DescriptorStreams.checked(() -> next(deadline));
    peeked = isPeek ? value : READ_EXPIRED;
    return value;
  }

  /** Waits only for the first byte. */
  @Override
  public int readBuffered(byte[] buffer, int offset, int length, long timeoutMillis)
      throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    int count = 0;
    while (count < length && (count == 0 || available() > 0)) {
      int value = read(timeoutMillis, false);
      if (value < 0) {
        return count == 0 ? value : count;
      }
      buffer[offset + count++] = (byte) value;
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return (peeked >= 0 ? 1 : 0) + unix.inputStream(0).available();
  }

  private int next(long deadline) {
    if (unix.waits.select(Set.of(0), Set.of(), deadline).isEmpty()) {
      return READ_EXPIRED;
    }
    int value = unix.getchar();
    return value == Unix.EOF && readsMayBeEmpty() ? READ_EXPIRED : value;
  }

  private boolean readsMayBeEmpty() {
    TtyState modes = unix.terminal().state();
    return !modes.has(ICANON) && modes.min() == 0 && unix.terminal().isRaised(ModemLine.CAR);
  }
}
