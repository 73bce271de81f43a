package org.ttycompat.host.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** A screen that takes a write only when the test lets it. Like a socket, it ignores interrupts. */
final class SlowScreen extends OutputStream {
  private final Semaphore permits = new Semaphore(0);
  private final AtomicInteger begun = new AtomicInteger();
  private final StringBuffer shown = new StringBuffer();
  private volatile boolean closed;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    begun.incrementAndGet();
    permits.acquireUninterruptibly();
    if (closed) {
      throw new IOException("closed");
    }
    shown.append(new String(data, offset, length, ISO_8859_1));
  }

  @Override
  public void close() {
    closed = true;
    allow(1000);
  }

  void allow(int writes) {
    permits.release(writes);
  }

  int writesBegun() {
    return begun.get();
  }

  boolean isClosed() {
    return closed;
  }

  String shown() {
    return shown.toString();
  }
}
