package org.ttycompat.driver.queue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ttycompat.driver.snapshot.Archive;

/**
 * A queue in which a byte can carry {@link #MARK}: it is quoted, ends a line, or is a delay. Marks
 * are rare, so they are kept as a list of positions and plain runs cost nothing extra.
 */
public final class MarkedQueue extends ByteQueue {
  /** The ninth bit of a value that goes in or comes out singly. */
  public static final int MARK = 0x100;

  /** Positions count modulo this, which is more than any marked queue holds. */
  private static final int POSITIONS = 1 << 16;

  /** The most bytes whose positions can be told apart. */
  public static final int MOST = POSITIONS - 1;

  /** Stands for the positions until the first mark, which most queues never get. It stays empty. */
  private static final ByteQueue NO_MARKS = new ByteQueue();

  /** Two bytes for each mark, in order. */
  private ByteQueue positions = NO_MARKS;

  private int front;

  @Override
  public int at(int index) {
    return super.at(index) | (!positions.isEmpty() && isMarked(index) ? MARK : 0);
  }

  @Override
  public void add(int value) {
    super.add(value);
    if ((value & MARK) != 0) {
      mark(size() - 1);
    }
  }

  public int markCount() {
    return positions.size() / 2;
  }

  /** The distance from the front to a mark; 0 is the oldest mark. */
  public int markAt(int ordinal) {
    return (positions.at(2 * ordinal) << 8 | positions.at(2 * ordinal + 1)) - front & POSITIONS - 1;
  }

  /** The number of bytes before the first mark; all of them if there is none. */
  public int unmarkedLength() {
    return positions.isEmpty() ? size() : markAt(0);
  }

  public void clearMarks() {
    if (!positions.isEmpty()) {
      positions.clear();
    }
  }

  /** Moves everything, marks included, to the end of another queue. */
  public void moveAllTo(MarkedQueue other) {
    while (!isEmpty()) {
      moveTo(other, unmarkedLength());
      if (!isEmpty()) {
        other.add(removeFirst());
      }
    }
  }

  @Override
  public void skip(int count) {
    while (!positions.isEmpty() && markAt(0) < count) {
      positions.skip(2);
    }
    front += count;
    super.skip(count);
  }

  @Override
  public void truncate(int size) {
    while (!positions.isEmpty() && markAt(markCount() - 1) >= size) {
      positions.truncate(positions.size() - 2);
    }
    super.truncate(size);
  }

  @Override
  public void persist(Archive archive, String name, int limit) {
    super.persist(archive, name, limit);
    int[] marks = IntStream.range(0, markCount()).map(this::markAt).toArray();
    int[] loaded = archive.indices(name + "Marks", marks, size());
    if (archive.isLoading()) {
      Arrays.stream(loaded).forEach(this::mark);
    }
  }

  private void mark(int index) {
    if (positions == NO_MARKS) {
      positions = new ByteQueue();
    }
    positions.add(front + index >> 8);
    positions.add(front + index);
  }

  private boolean isMarked(int index) {
    int low = 0;
    int high = markCount() - 1;
    while (low < high) {
      int middle = low + high >>> 1;
      if (markAt(middle) < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return markAt(low) == index;
  }
}
