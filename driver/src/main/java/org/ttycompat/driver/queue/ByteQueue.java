package org.ttycompat.driver.queue;

import java.util.Arrays;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Bytes in one contiguous run, so that they can be scanned and copied in bulk. The buffer comes
 * from the {@link BufferPool}. An empty queue gives it back, unless it has room for no more than a
 * typed line or is in the middle of a stream.
 */
public class ByteQueue {
  private static final byte[] NONE = {};
  private static final int LARGEST_KEPT = 128;

  /** The score from which a queue is in a stream. */
  private static final int STREAM = 100;

  private byte[] data = NONE;
  private int head;
  private int tail;

  /** How far the last large buffer was filled. The next is as large, so that it need not grow. */
  private char lastFill;

  /**
   * Rises by two for a large fill and falls by one for a small one. Blocks that each leave a short
   * remainder so count as a stream, and typing with a page now and then does not.
   */
  private byte streamScore;

  private final byte shelf = BufferPool.nextShelf();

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
    copy(source, from, data, tail, count);
    tail += count;
  }

  /** Adds copies of a byte. */
  public final void repeat(int value, int count) {
    if (count > data.length - tail) {
      makeRoom(count);
    }
    Arrays.fill(data, tail, tail + count, (byte) value);
    tail += count;
  }

  /** Adds bytes, and CR and NL after them. */
  public final void addLine(byte[] source, int from, int to) {
    int count = to - from;
    if (count + 2 > data.length - tail) {
      makeRoom(count + 2);
    }
    byte[] target = data;
    int end = tail + count;
    System.arraycopy(source, from, target, tail, count);
    target[end] = '\r';
    target[end + 1] = '\n';
    tail = end + 2;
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
    copy(data, head, into, offset, count);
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

  /** The size of the buffer that the queue holds. */
  final int capacity() {
    return data.length;
  }

  /** A keystroke is not worth the call that a bulk copy makes. */
  private static void copy(byte[] source, int from, byte[] target, int at, int count) {
    if (count == 1) {
      target[at] = source[from];
    } else {
      System.arraycopy(source, from, target, at, count);
    }
  }

  private void releaseIfEmpty() {
    if (head == tail) {
      boolean large = tail > LARGEST_KEPT;
      if (large) {
        streamScore = (byte) Math.min(streamScore + 2, Byte.MAX_VALUE);
      } else if (streamScore > 0) {
        streamScore--;
      }
      boolean streaming = large && streamScore >= STREAM;
      if (data.length > LARGEST_KEPT && !streaming) {
        lastFill = (char) Math.min(tail, Character.MAX_VALUE);
        BufferPool.giveBack(shelf, data);
        data = NONE;
      }
      head = 0;
      tail = 0;
    }
  }

  private void makeRoom(int extra) {
    if (data == NONE) {
      data = BufferPool.borrow(shelf, Math.max(extra, lastFill));
      return;
    }
    int size = size();
    byte[] old = data;
    // Sliding down only when that frees half the buffer keeps the cost per byte constant.
    if (size + extra > old.length / 2) {
      data = BufferPool.borrow(shelf, Math.max(size + extra, 2 * old.length));
    }
    System.arraycopy(old, head, data, 0, size);
    if (data != old) {
      BufferPool.giveBack(shelf, old);
    }
    head = 0;
    tail = size;
  }
}
