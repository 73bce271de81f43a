package org.ttycompat.benchmarks;

import java.util.function.IntUnaryOperator;

/** The bytes of each workload. {@code kernel.c} builds the same ones. */
final class Work {
  static final int LINE_LENGTH = 80;
  static final int PAGE_LINES = 51;

  /** 4 KB of raw input. */
  static final byte[] BLOCK = bytes(4096, i -> ' ' + i % 95);

  /** A typed line. */
  static final byte[] LINE = bytes(LINE_LENGTH, i -> i == LINE_LENGTH - 1 ? '\r' : 'a' + i % 26);

  /** As many written lines as fit in 4 KB. */
  static final byte[] PAGE =
      bytes(
          LINE_LENGTH * PAGE_LINES,
          i -> i % LINE_LENGTH == LINE_LENGTH - 1 ? '\n' : 'a' + i % LINE_LENGTH % 26);

  private Work() {}

  static byte[] bytes(int length, IntUnaryOperator value) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) value.applyAsInt(i);
    }
    return bytes;
  }

  /** Fails a run in which bytes went missing, since it would look fast. */
  static int expect(int expected, int actual) {
    if (actual != expected) {
      throw new IllegalStateException("expected " + expected + ", but got " + actual);
    }
    return actual;
  }
}
