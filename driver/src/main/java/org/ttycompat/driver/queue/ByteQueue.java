package org.ttycompat.driver.queue;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Bytes in one contiguous run, so that they can be scanned and copied in bulk. An empty queue holds
 * a large buffer only weakly: a busy terminal finds it again, and an idle one costs nothing.
 */
public class ByteQueue {
  private static final byte[] NONE = {};
  private static final int SMALLEST = 32;
  private static final int LARGEST_KEPT = 128;

  private byte[] data = NONE;
  private int head;
  private int tail;
  private @Nullable WeakReference<byte[]> spare;

  public final int size() {
    return tail - head;
  }

  public final boolean isEmpty() {
    return tail == head;
  }

  /** The byte at this distance from the front. */
  public int at(int index) {
    return data[head + index] & 0xff;
  }

  /** The newest byte, or -1. */
  public final int last() {
    return isEmpty() ? -1 : at(size() - 1);
  }

  public void add(int value) {
    if (tail == data.length) {
      makeRoom(1);
    }
    data[tail++] = (byte) value;
  }

  public final void add(byte[] source, int from, int to) {
    int count = to - from;
    if (count > data.length - tail) {
      makeRoom(count);
    }
    System.arraycopy(source, from, data, tail, count);
    tail += count;
  }

  /** Removes the oldest byte; -1 if there is none. */
  public final int removeFirst() {
    if (isEmpty()) {
      return -1;
    }
    int value = at(0);
    skip(1);
    return value;
  }

  /** Removes the newest byte; -1 if there is none. */
  public final int removeLast() {
    int value = last();
    truncate(Math.max(0, size() - 1));
    return value;
  }

  /** Moves up to {@code most} bytes into an array, and returns their number. */
  public final int take(byte[] into, int offset, int most) {
    int count = Math.min(most, size());
    System.arraycopy(data, head, into, offset, count);
    skip(count);
    return count;
  }

  /** Moves up to {@code most} bytes, without their marks, to the end of another queue. */
  public final void moveTo(ByteQueue other, int most) {
    int count = Math.min(most, size());
    other.add(data, head, head + count);
    skip(count);
  }

  /** The distance to the first special byte, looking no further than {@code most}. */
  public final int find(ByteFinder special, int most) {
    return special.find(data, head, head + Math.min(most, size())) - head;
  }

  /** Drops bytes from the front. */
  public void skip(int count) {
    head += count;
    releaseIfEmpty();
  }

  /** Drops bytes from the end, leaving this many. */
  public void truncate(int size) {
    tail = head + size;
    releaseIfEmpty();
  }

  public final void clear() {
    truncate(0);
  }

  public void persist(Archive archive, String name, int limit) {
    byte[] bytes = archive.bytes(name, Arrays.copyOfRange(data, head, tail), limit);
    if (archive.isLoading()) {
      add(bytes, 0, bytes.length);
    }
  }

  private void releaseIfEmpty() {
    if (head == tail) {
      head = 0;
      tail = 0;
      if (data.length > LARGEST_KEPT) {
        data = NONE;
      }
    }
  }

  private void makeRoom(int extra) {
    byte[] old = data == NONE && spare != null ? spare.get() : null;
    if (old != null && extra <= old.length) {
      data = old;
      return;
    }
    int size = size();
    byte[] target = data;
    // Sliding down only when that frees half the buffer keeps the cost per byte constant.
    if (size + extra > data.length / 2) {
      int least = Math.max(Math.max(SMALLEST, 2 * data.length), size + extra);
      target = new byte[Integer.highestOneBit(2 * least - 1)];
      spare = target.length > LARGEST_KEPT ? new WeakReference<>(target) : null;
    }
    System.arraycopy(data, head, target, 0, size);
    data = target;
    head = 0;
    tail = size;
  }
}
