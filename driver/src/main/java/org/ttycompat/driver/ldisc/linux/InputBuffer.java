package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/** All unread input in one queue. A line end is marked when it arrives; EOF is a marked NUL. */
final class InputBuffer {
  /** The kernel copies to the program through a buffer of this size, which shows in two quirks. */
  static final int CHUNK = 64;

  final MarkedQueue bytes = new MarkedQueue();

  private final LineState line;
  private final int limit;

  /**
   * The bytes before the line being typed; -1 once a read without ICANON has gone past its start.
   */
  private int finished;

  InputBuffer(LineState line) {
    this.line = line;
    limit = line.spec.inputLimit();
  }

  boolean isByLine() {
    return line.has(ICANON) && !line.has(EXTPROC);
  }

  int lineStart() {
    return Math.max(0, finished);
  }

  boolean isLineEmpty() {
    return finished == bytes.size();
  }

  /** Whether an overlong line has the buffer to itself, so that waiting would free nothing. */
  boolean holdsOnlyLine() {
    return line.has(ICANON) && finished == 0;
  }

  /** The keys that fit. One slot is kept for a line end, and under PARMRK a key may take three. */
  int room() {
    int free = limit - bytes.size();
    return (line.has(PARMRK) ? Math.floorDiv(free + 2, 3) : free) - 1;
  }

  int available() {
    return isByLine() ? lineStart() : bytes.size();
  }

  /** FIONREAD leaves out each EOF, except when the buffer is full to the last slot. */
  int count() {
    int count = available();
    for (int i = 0; isByLine() && finished < limit && i < bytes.markCount(); i++) {
      count -= bytes.at(bytes.markAt(i)) == MARK ? 1 : 0;
    }
    return count;
  }

  void store(int c) {
    bytes.add(c);
    line.noteStored();
  }

  void endLine(int c) {
    store(MARK | c);
    finished = bytes.size();
    line.wake();
  }

  void clear() {
    bytes.clear();
    finished = 0;
    line.effects.report(Effect.Report.INPUT_FLUSHED);
  }

  /** After a change of ICANON or EXTPROC: what is pending becomes one line, or loses its lines. */
  void regroup() {
    bytes.clearMarks();
    finished = 0;
    if (line.has(ICANON) && !bytes.isEmpty()) {
      bytes.add(MARK | bytes.removeLast());
      finished = bytes.size();
    }
  }

  /** Reads from input that is available. */
  int read(byte[] into, int offset, int length) {
    int before = bytes.size();
    int count = isByLine() ? readLine(into, offset, length) : readBytes(into, offset, length);
    finished = Math.max(-1, finished - (before - bytes.size()));
    return count;
  }

  void persist(Archive archive, int most) {
    bytes.persist(archive, "input", most);
    finished = archive.number("finished", finished, -1, bytes.size());
  }

  /** An EOF right after the bytes read is consumed with them, even if they filled the buffer. */
  private int readLine(byte[] into, int offset, int length) {
    int end = Math.min(bytes.unmarkedLength(), finished - 1);
    boolean eof = bytes.at(end) == MARK;
    int count = bytes.take(into, offset, Math.min(length, eof ? end : end + 1));
    if (eof && count == end) {
      bytes.skip(1);
    }
    return count;
  }

  private int readBytes(byte[] into, int offset, int length) {
    int count = bytes.take(into, offset, length);
    // Under EXTPROC an EOF character is dropped if it is alone in the last chunk.
    boolean loneEof =
        line.has(ICANON)
            && count % CHUNK == 1
            && bytes.isEmpty()
            && (into[offset + count - 1] & 0xff) == Math.max(0, line.modes().character(VEOF));
    return loneEof ? count - 1 : count;
  }
}
