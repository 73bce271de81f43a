package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Choice.CR0;
import static org.ttycompat.api.Choice.NL0;
import static org.ttycompat.api.Choice.TAB0;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Output processing: turns the bytes of writes and echo into what is queued, and tracks the column.
 *
 * <p>A lineage says how one byte is printed, in {@link #put}, and which bytes need no more than a
 * simple rule, in {@link #printing}. Text that is made of those is printed here, a line at a time.
 */
public abstract class OutputProcessor {
  private static final byte[] SPACES = {' ', ' ', ' ', ' ', ' ', ' ', ' ', ' '};

  protected final LineState line;
  protected final Transmitter transmitter;
  private final SharedTable<PrintingTable> tables;
  private int column;

  /** While set, bytes move the column but are not queued: the editor is measuring a line. */
  boolean measuring;

  @SuppressWarnings("this-escape") // No table is built yet.
  protected OutputProcessor(LineState line) {
    this.line = line;
    transmitter = line.transmitter;
    tables =
        new SharedTable<>(line, Purpose.WRITING) {
          @Override
          PrintingTable build() {
            return new PrintingTable(OutputProcessor.this::printing);
          }
        };
  }

  /** Prints one byte. False if there was no room for it, so that a write must offer it again. */
  public abstract boolean put(int c);

  /**
   * What {@link #put} does with a byte while {@link #isProcessing}. It may look only at what {@link
   * SharedTable} allows.
   */
  protected abstract Printing printing(int c);

  /** Whether printing the byte does more than queue it and, under OPOST, move one column. */
  public final boolean isSpecial(int c) {
    return isProcessing() && printing(c) != Printing.ORDINARY;
  }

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
    int end = to - from == 1 ? from : endOfRun(data, from, from + Math.min(to - from, room()));
    if (end > from) {
      putRun(data, from, end);
      return end;
    }
    return put(data[from] & 0xff) ? from + 1 : from;
  }

  /**
   * Prints text up to its first {@linkplain Printing#SPECIAL special} byte, while it queues no more
   * than {@code most} bytes. If that comes to nothing, it prints one {@linkplain #putPiece piece}.
   * Returns the index of what follows.
   *
   * <p>The old drivers looked at their queue's length after each piece. A caller that passes the
   * distance to the next length that matters gets the same result in far fewer steps.
   */
  public final int putText(byte[] data, int from, int to, int most) {
    int end = from;
    if (to - from > 1
        && isProcessing()
        && followsTable()
        && tables.current().of(data[from]) != Printing.SPECIAL) {
      end = copyText(data, from, to, Math.max(0, Math.min(most, room())));
    }
    return end > from ? end : putPiece(data, from, to);
  }

  /** Prints as much as there is room for, and returns the index of what is left. */
  public final int putAll(byte[] data, int from, int to) {
    int at = from;
    for (int next; at < to && (next = putText(data, at, to, Integer.MAX_VALUE)) > at; ) {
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

  /** False if every byte is queued as it is, so that no table is needed. */
  protected boolean isProcessing() {
    return line.has(OPOST);
  }

  /** False in a passing state, in which {@link #put} may not do what {@link #printing} says. */
  protected boolean followsTable() {
    return !discards();
  }

  /** Moves to column 0, as a {@link Printing#NEWLINE} does. */
  protected void returnToMargin() {
    moveTo(0);
  }

  protected boolean expandsTabs() {
    return line.has(TAB3);
  }

  /** What every lineage does under OPOST with a byte of ASCII whose case it leaves alone. */
  protected final Printing usualPrinting(int c) {
    return switch (c) {
      case '\n' -> isNewlinePlain() ? Printing.NEWLINE : Printing.SPECIAL;
      case '\t' -> tabPrinting();
      case '\b', '\r', '\f', Ascii.VT, Ascii.EOT -> Printing.SPECIAL;
      default -> Ascii.isControl(c) ? Printing.ZERO_WIDTH : Printing.ORDINARY;
    };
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

  private int endOfRun(byte[] data, int from, int to) {
    if (!isProcessing()) {
      return to;
    }
    PrintingTable table = tables.current();
    return table.of(data[from]) == Printing.ORDINARY ? table.unusual.find(data, from, to) : from;
  }

  private boolean isNewlinePlain() {
    return line.has(ONLCR)
        && !line.has(ONOCR)
        && !line.has(ONLRET)
        && line.has(NL0)
        && line.has(CR0);
  }

  private Printing tabPrinting() {
    if (expandsTabs()) {
      return Printing.SPACES;
    }
    return line.has(TAB0) ? Printing.TAB : Printing.SPECIAL;
  }

  private int copyText(byte[] data, int from, int to, int most) {
    PrintingTable table = tables.current();
    ByteQueue sink = sink();
    int left = most;
    for (int at = from, end; ; at = end + 1) {
      end = table.rewritten.find(data, at, at + Math.min(to - at, left));
      left -= end - at;
      Printing next = end < to ? table.of(data[end]) : Printing.SPECIAL;
      if (next == Printing.NEWLINE && left >= 2) {
        sink.addLine(data, at, end); // Its columns need no counting, since the next is 0.
        left -= 2;
        returnToMargin();
        continue;
      }
      sink.add(data, at, end);
      moveTo(table.columnAfter(column, data, at, end));
      int spaces = Ascii.toTabStop(column);
      if (next != Printing.SPACES || left < spaces) {
        return end;
      }
      sink.add(SPACES, 0, spaces);
      left -= spaces;
      moveTo(column + spaces);
    }
  }
}
