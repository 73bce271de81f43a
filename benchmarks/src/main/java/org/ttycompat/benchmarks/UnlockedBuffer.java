package org.ttycompat.benchmarks;

import java.io.OutputStream;

/** The cheapest sink that a stream can have. */
final class UnlockedBuffer extends OutputStream {
  private final byte[] bytes = new byte[8192];
  private int size;

  @Override
  public void write(int value) {
    bytes[size++] = (byte) value;
  }

  int take() {
    int taken = size;
    size = 0;
    return taken;
  }
}
