package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;

import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.ldisc.SpecialByteFinder;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The input: a finished part that reads take from, and then the line being typed. A marked byte is
 * quoted. Nothing records where a line ended, so a read looks for that by the modes then in force.
 */
final class InputQueue {
  private static final int BLOCK = 128;

  final MarkedQueue finished = new MarkedQueue();
  final MarkedQueue typed = new MarkedQueue();
  final Blocks blocks;

  /** Where in the line the last other output came. Erasing can leave this beyond the end. */
  int writePosition;

  private final LineState line;
  private final SpecialByteFinder lineEnds;

  InputQueue(LineState line) {
    this.line = line;
    blocks = new Blocks(BLOCK, line.spec.inputLimit());
    lineEnds = new SpecialByteFinder(line, Purpose.READING, this::endsRead);
  }

  int held() {
    return finished.size() + typed.size();
  }

  int room() {
    return blocks.room(held());
  }

  /** Whether a sender that was told to stop may go on. */
  boolean isNearlyEmpty() {
    return blocks.isNearlyEmpty(held()) || finished.isEmpty();
  }

  /** Makes the line readable. */
  void finish() {
    typed.moveAllTo(finished);
    writePosition = 0;
  }

  void clear() {
    finished.clear();
    typed.clear();
    blocks.flush();
    writePosition = 0;
  }

  /** Moves up to {@code most} finished bytes into an array, and returns their number. */
  int take(byte[] into, int offset, int most) {
    int count = finished.take(into, offset, most);
    if (count > 0) {
      int unfilled = blocks.release(count, held() == 0);
      writePosition = Math.max(0, writePosition - unfilled);
    }
    return count;
  }

  /** The length of the first finished line with its end; 0 if none ends within {@code most}. */
  int lineLength(int most) {
    int limit = Math.min(most, finished.size());
    for (int at = finished.find(lineEnds, limit); at < limit; at++) {
      if (endsRead(finished.at(at))) {
        return at + 1;
      }
    }
    return 0;
  }

  void persist(Archive archive) {
    typed.persist(archive, "line", MarkedQueue.MOST);
    finished.persist(archive, "finished", MarkedQueue.MOST - typed.size());
  }

  /**
   * The kernel looks each byte up in a C string of NL, EOF and EOL. So NUL always ends a read, and
   * an EOF of NUL hides EOL.
   */
  private boolean endsRead(int c) {
    TtyState modes = line.modes();
    int eof = modes.character(VEOF);
    return c == '\n' || c == 0 || c == eof || eof != 0 && c == modes.character(VEOL);
  }
}
