package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/** Lets queued output through, up to the next delay or the end of the page. */
final class Pager implements Transmitter.Decoder {
  /** A delay is queued as a marked byte that counts in these. */
  private static final int DELAY_UNIT_MILLIS = 10;

  private final LineState line;

  /** The lines sent since the last key. */
  private int lines;

  Pager(LineState line) {
    this.line = line;
  }

  /** The value that stands for a delay in the queue. */
  static int delayOf(int millis) {
    return MARK | (millis + DELAY_UNIT_MILLIS / 2) / DELAY_UNIT_MILLIS;
  }

  @Override
  public int decode(MarkedQueue queue, ByteQueue wire, int most) {
    int length = Math.min(most, queue.unmarkedLength());
    if (pages()) {
      int allowed = 0;
      while (allowed < length && isReady()) {
        lines += queue.at(allowed++) == '\n' ? 1 : 0;
      }
      length = allowed;
    }
    queue.moveTo(wire, length);
    return queue.isEmpty() || queue.at(0) < MARK
        ? Transmitter.NO_PAUSE
        : DELAY_UNIT_MILLIS * (queue.removeFirst() & 0xff);
  }

  @Override
  public boolean isReady() {
    return !pages() || lines < line.modes().pageLength();
  }

  /** Starts a fresh page, and returns whether output had been waiting for that. */
  boolean turn() {
    boolean waiting = !isReady() && line.transmitter.size() > 0;
    lines = 0;
    return waiting;
  }

  void persist(Archive archive) {
    lines = archive.number("pageLines", lines, 0, 0xff);
  }

  private boolean pages() {
    return line.modes().paging() && line.modes().pageLength() > 0;
  }
}
