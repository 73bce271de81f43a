package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A stream on which a test types, and which stays open until the test ends it. */
final class Keyboard extends InputStream {
  private final BlockingQueue<String> typed = new LinkedBlockingQueue<>();
  private InputStream current = nullInputStream();
  private volatile boolean ended;

  void type(String keys) {
    typed.add(keys);
  }

  void end() {
    typed.add("");
  }

  /** Whether the reader has come to the end. */
  boolean hasEnded() {
    return ended;
  }

  @Override
  public int read() throws IOException {
    return next().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return next().read(buffer, offset, length);
  }

  private InputStream next() throws IOException {
    if (current.available() == 0) {
      try {
        current = new ByteArrayInputStream(typed.take().getBytes(ISO_8859_1));
        ended = current.available() == 0;
      } catch (InterruptedException stopped) {
        throw new InterruptedIOException();
      }
    }
    return current;
  }
}
