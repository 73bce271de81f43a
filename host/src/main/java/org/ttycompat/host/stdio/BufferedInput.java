package org.ttycompat.host.stdio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.host.process.UnixProcess;

/** The reading half of a stream. Threads take turns, so each line goes whole to one of them. */
public final class BufferedInput {
  private static final int EOF = -1;

  private final UnixProcess process;
  private final int fd;
  private final IntSupplier prepareRead;

  /** Last byte first, so that taking a byte and putting one back both work at the end. */
  private final StringBuilder unread = new StringBuilder();

  private volatile boolean ended;

  /**
   * @param prepareRead runs before each read of the descriptor, and says how much to ask for
   */
  public BufferedInput(UnixProcess process, int fd, IntSupplier prepareRead) {
    this.process = process;
    this.fd = fd;
    this.prepareRead = prepareRead;
  }

  public synchronized int take() {
    if (unread.isEmpty() && !fill()) {
      return EOF;
    }
    char next = unread.charAt(unread.length() - 1);
    unread.setLength(unread.length() - 1);
    return next;
  }

  public synchronized void putBack(int value) {
    unread.append((char) value);
    ended = false;
  }

  /** Null if the input ends before the first byte. */
  public synchronized @Nullable String takeLine(int limit) {
    StringBuilder line = new StringBuilder();
    int next = 0;
    try {
      while (line.length() < limit && next != '\n') {
        next = take();
        if (next == EOF) {
          return line.isEmpty() ? null : line.toString();
        }
        line.append((char) next);
      }
    } catch (RuntimeException failure) {
      // Under O_NONBLOCK, C hands over the part of the line that has come.
      if (line.isEmpty() || process.failures().errnoOf(failure) != Errno.EAGAIN) {
        throw failure;
      }
    }
    return line.toString();
  }

  public boolean hasEnded() {
    return ended;
  }

  public void forgetEnd() {
    ended = false;
  }

  private boolean fill() {
    if (ended && process.platform().library().lastingEndOfFile()) {
      return false;
    }
    byte[] bytes = new byte[prepareRead.getAsInt()];
    int count = process.read(fd, bytes, 0, bytes.length);
    unread.append(new StringBuilder(new String(bytes, 0, count, ISO_8859_1)).reverse());
    ended |= count == 0;
    return count > 0;
  }
}
