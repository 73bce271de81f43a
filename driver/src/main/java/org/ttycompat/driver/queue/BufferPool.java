package org.ttycompat.driver.queue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The buffers that no queue is using, shared by all terminals as the old kernels shared their
 * character blocks. So a busy terminal allocates nothing, and an idle one holds no large buffer.
 *
 * <p>Sizes are powers of two, and each shelf has a place for one buffer of each size. A queue tries
 * its own shelf first, which keeps cores off each other's cache lines. A buffer that finds no place
 * is left to the garbage collector, so the pool never holds more than 4 MB.
 */
final class BufferPool {
  private static final int SMALLEST = 1 << 5;
  private static final int LARGEST = 1 << 17;
  private static final int SHELVES = 16;

  /** Enough for every size, and the references that fill a cache line. */
  private static final int PLACES_ON_SHELF = 16;

  private static final AtomicReferenceArray<byte @Nullable []> PLACES =
      new AtomicReferenceArray<>(SHELVES * PLACES_ON_SHELF);

  private static final AtomicInteger QUEUES = new AtomicInteger();

  private BufferPool() {}

  /** The shelf for a new queue. Those of one terminal get different ones. */
  static byte nextShelf() {
    return (byte) QUEUES.getAndIncrement();
  }

  /** A buffer of at least this size. It may still hold another terminal's bytes. */
  static byte[] borrow(int home, int least) {
    int size = Integer.highestOneBit(2 * Math.max(least, SMALLEST) - 1);
    for (int i = 0; i < SHELVES && size <= LARGEST; i++) {
      int place = place(home + i, size);
      byte[] buffer = PLACES.getPlain(place) == null ? null : PLACES.getAndSet(place, null);
      if (buffer != null) {
        return buffer;
      }
    }
    return new byte[size];
  }

  /** If two threads choose the same place at once, one buffer is lost, which does no harm. */
  static void giveBack(int home, byte[] buffer) {
    for (int i = 0; i < SHELVES && buffer.length <= LARGEST; i++) {
      int place = place(home + i, buffer.length);
      if (PLACES.getPlain(place) == null) {
        PLACES.setRelease(place, buffer);
        return;
      }
    }
  }

  private static int place(int shelf, int size) {
    return (shelf & SHELVES - 1) * PLACES_ON_SHELF
        + (Integer.numberOfTrailingZeros(size) & PLACES_ON_SHELF - 1);
  }
}
