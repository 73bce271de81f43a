package org.ttycompat.host.jline;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.jline.utils.ClosedException;
import org.jline.utils.NonBlockingInputStream;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;

/** Descriptor 0 with the timeouts and the peeking that JLine wants, and without a thread. */
final class JLineInput extends NonBlockingInputStream {
  private final UnixProcess process;
  private final Waits waits;
  private volatile int peeked = READ_EXPIRED;

  JLineInput(UnixProcess process) {
    this.process = process;
    waits = new Waits(process);
  }

  /** A timeout of 0 is none. */
  @Override
  public int read(long timeoutMillis, boolean isPeek) throws IOException {
    checkClosed();
    long deadline =
        timeoutMillis <= 0
            ? NO_DEADLINE
            : waits.deadlineAfter("read", Duration.ofMillis(timeoutMillis));
    int value =
        peeked != READ_EXPIRED ? peeked : DescriptorStreams.checked(process, () -> next(deadline));
    checkClosed();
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
    checkClosed();
    return (peeked >= 0 ? 1 : 0) + DescriptorStreams.input(process, 0).available();
  }

  /** Ends the reads that are waiting, and leaves their keys for whoever reads next. */
  @Override
  public void close() {
    closed = true;
    process.announce();
  }

  /** JLine's own check can be configured to do no more than log. */
  @Override
  protected void checkClosed() throws ClosedException {
    if (closed) {
      throw new ClosedException("the terminal has been closed");
    }
  }

  private int next(long deadline) {
    if (waits.select(Set.of(0), Set.of(), deadline, () -> closed).isEmpty() || closed) {
      return READ_EXPIRED;
    }
    int value = process.readByte(0);
    return value == EOF && readsMayBeEmpty() ? READ_EXPIRED : value;
  }

  private boolean readsMayBeEmpty() {
    TtyState modes = process.terminal().state();
    return !modes.has(ICANON) && modes.min() == 0 && process.terminal().isRaised(ModemLine.CAR);
  }
}
