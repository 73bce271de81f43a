package org.ttycompat.host.stdio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.concurrent.locks.ReentrantLock;
import org.ttycompat.host.process.UnixProcess;

/**
 * The writing half of a stream. A signal handler runs inside a write, and may print to the same
 * stream or throw, so text leaves the buffer before the write begins and is never written twice.
 */
public final class BufferedOutput {
  private final UnixProcess process;
  private final int fd;
  private final int capacity;
  private final ReentrantLock lock = new ReentrantLock();
  private final StringBuilder held = new StringBuilder();

  public BufferedOutput(UnixProcess process, int fd, int capacity) {
    this.process = process;
    this.fd = fd;
    this.capacity = capacity;
  }

  public void put(String text, Buffering buffering) {
    if (process.hasEnded()) {
      // Only a shutdown hook gets past this write. The lock may be a thread's that is held for
      // good.
      write(text);
      return;
    }
    lock.lock();
    try {
      held.append(text);
      // A buffer that is exactly full stays, as in C, until another byte needs the room.
      int overflow = Math.max(0, held.length() - 1) / capacity * capacity;
      if (buffering == Buffering.NONE) {
        send(held.length());
      } else if (buffering == Buffering.LINE && text.indexOf('\n') >= 0) {
        send(Math.max(overflow, held.lastIndexOf("\n") + 1));
      } else {
        send(overflow);
      }
    } finally {
      lock.unlock();
    }
  }

  public void flush() {
    put("", Buffering.NONE);
  }

  /** Does not wait for another thread, whose write may be held up for ever by a stopped line. */
  public void flushUnlessBusy() {
    if (lock.tryLock()) {
      try {
        flush();
      } finally {
        lock.unlock();
      }
    }
  }

  private void send(int count) {
    if (count > 0) {
      String text = held.substring(0, count);
      held.delete(0, count);
      write(text);
    }
  }

  private void write(String text) {
    process.writeAll(fd, text.getBytes(ISO_8859_1), 0, text.length());
  }
}
