package org.ttycompat.driver.ldisc.ttydisc;

import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The room in a queue that is made of blocks, whose number follows the line's speed. The bytes are
 * kept elsewhere; this only does the accounts. Bytes that have left the first block still take room
 * until all of it is given back.
 */
final class Blocks {
  private static final int USUAL_SPEED = 9600;

  private final int size;
  private final int usualBytes;
  private int wanted;
  private int owned;
  private int spent;

  /** The queue holds at least {@code usualBytes} at 9600 baud. */
  Blocks(int size, int usualBytes) {
    this.size = size;
    this.usualBytes = usualBytes;
  }

  /** More blocks come at once. Spare ones go only as they are given back. */
  void follow(long speed) {
    long bytes =
        Math.min(Math.min(speed, Integer.MAX_VALUE) * usualBytes / USUAL_SPEED, MarkedQueue.MOST);
    wanted = Math.max(1, Math.min(blocksFor((int) bytes), MarkedQueue.MOST / size));
    owned = Math.max(owned, wanted);
  }

  /** Starts afresh, with no spare blocks but those that the bytes already queued need. */
  void allot(long speed, int held) {
    spent = 0;
    owned = blocksFor(held);
    follow(speed);
  }

  int room(int held) {
    return Math.max(0, Math.min(owned * size - spent, MarkedQueue.MOST) - held);
  }

  /** Whether nine tenths are free, which is when a sender that was held up may go on. */
  boolean isNearlyEmpty(int held) {
    return room(held) >= wanted * size * 9 / 10;
  }

  boolean hasSpare() {
    return owned > wanted;
  }

  boolean hasSpentBytes() {
    return spent > 0;
  }

  /**
   * Notes that bytes have left the front. Emptying the queue gives its last block back early, and
   * the result is the number of slots in that block which were never filled.
   */
  int release(int bytes, boolean emptied) {
    spent += bytes;
    if (spent < size && !emptied) {
      return 0;
    }
    int freed = emptied ? blocksFor(spent) : spent / size;
    int unfilled = emptied ? freed * size - spent : 0;
    spent = emptied ? 0 : spent - freed * size;
    owned = Math.max(wanted, owned - freed);
    return unfilled;
  }

  void flush() {
    spent = 0;
  }

  void persist(Archive archive) {
    wanted = archive.number("wanted", wanted, 1, MarkedQueue.MOST / size);
    owned = archive.number("owned", owned, wanted, blocksFor(MarkedQueue.MOST));
    spent = archive.number("spent", spent, 0, size - 1);
  }

  private int blocksFor(int bytes) {
    return (bytes + size - 1) / size;
  }
}
