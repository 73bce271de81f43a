package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.SpecialByteFinder.Purpose;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Output processing: turns the bytes of writes and echo into what is queued, and tracks the column.
 * A lineage says how one byte is printed and which bytes need that; runs of the others are copied.
 */
public abstract class OutputProcessor {
  protected final LineState line;
  protected final Transmitter transmitter;
  private final SpecialByteFinder special;
  private int column;

  /** While set, bytes move the column but are not queued: the editor is measuring a line. */
  boolean measuring;

  @SuppressWarnings("this-escape") // The predicate is only stored.
  protected OutputProcessor(LineState line) {
    this.line = line;
    transmitter = line.transmitter;
    special = new SpecialByteFinder(line, Purpose.WRITING, this::isSpecial);
  }

  /** Prints one byte. False if there was no room for it, so that a write must offer it again. */
  public abstract boolean put(int c);

  /** Whether printing the byte does more than queue it and, under OPOST, move one column. */
  public abstract boolean isSpecial(int c);

  /** The bytes that can still be queued. */
  public int room() {
    return Transmitter.QUEUE_LIMIT - transmitter.size();
  }

  public final int column() {
    return column;
  }

  public final void moveTo(int newColumn) {
    column = wrap(newColumn);
  }

  /** Prints bytes of which none is special, and for which there is room. */
  public final void putRun(byte[] data, int from, int to) {
    sink().add(data, from, to);
    if (line.has(OPOST)) {
      moveTo(column + to - from);
    }
  }

  /** Prints one run of ordinary bytes or one other byte, and returns the index of what follows. */
  public final int putPiece(byte[] data, int from, int to) {
    int end = to - from == 1 ? from : special.find(data, from, from + Math.min(to - from, room()));
    if (end > from) {
      putRun(data, from, end);
      return end;
    }
    return put(data[from] & 0xff) ? from + 1 : from;
  }

  /** Prints as much as there is room for, and returns the index of what is left. */
  public final int putAll(byte[] data, int from, int to) {
    int at = from;
    for (int next; at < to && (next = putPiece(data, at, to)) > at; ) {
      at = next;
    }
    return at;
  }

  public final void repeat(int c, int times) {
    for (int i = 0; i < times; i++) {
      put(c);
    }
  }

  public void persist(Archive archive) {
    moveTo(archive.number("column", column));
  }

  /** Where printed bytes go. */
  protected ByteQueue sink() {
    return transmitter.queue;
  }

  /** The column as the lineage's counter holds it. */
  protected int wrap(int anyColumn) {
    return anyColumn;
  }

  protected final boolean isMeasuring() {
    return measuring;
  }

  /** Whether output is being thrown away. */
  protected final boolean discards() {
    return measuring || line.has(FLUSHO);
  }

  /** Moves the column as a terminal does on which NL also returns the carriage. */
  protected final void track(int c) {
    switch (c) {
      case '\b' -> backUp();
      case '\t' -> moveTo(column + Ascii.toTabStop(column));
      case '\n', '\r' -> moveTo(0);
      default -> moveTo(Ascii.isControl(c) ? column : column + 1);
    }
  }

  protected final void backUp() {
    if (column != 0) {
      moveTo(column - 1);
    }
  }
}
