package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.Mode.ECHOCTL;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * What a multi-byte code set notes about each byte of the line as it is typed: its columns, or how
 * it moves the cursor. A byte that continues a character has 0, and so has a control character that
 * was not shown, which is why an erase takes one for the other.
 */
final class WidthTable {
  /** The first byte of a character whose width is worked out when it is needed. */
  static final int LEAD = 251;

  private static final int RETURN = 252;
  private static final int NEWLINE = 253;
  private static final int BACKSPACE = 254;
  private static final int TAB = 255;

  private final LineState line;
  private final ByteQueue entries = new ByteQueue();

  /** Entries of 1 that follow the others. Most lines have nothing else. */
  private int plain;

  /** The bytes that the open sequence lacks. */
  private int lacking;

  WidthTable(LineState line) {
    this.line = line;
  }

  boolean isSequenceOpen() {
    return lacking > 0;
  }

  boolean isEmpty() {
    return plain == 0 && entries.isEmpty();
  }

  void add(int c) {
    if (lacking > 0) {
      lacking--;
      addEntry(0);
    } else if (Ascii.isPrinting(c)) {
      plain++;
    } else {
      lacking = Utf8.length(c) - 1;
      addEntry(entryFor(c));
    }
  }

  void addPrinting(int count) {
    plain += count;
  }

  /** The last entry. A byte that was typed without ICANON has none, and counts as plain. */
  int last() {
    return plain > 0 || entries.isEmpty() ? 1 : entries.last();
  }

  int removeLast() {
    int entry = last();
    if (plain > 0) {
      plain--;
    } else {
      entries.removeLast();
    }
    return entry;
  }

  /** Forgets the entries. A sequence stays open. */
  void clear() {
    entries.clear();
    plain = 0;
  }

  void closeSequence() {
    lacking = 0;
  }

  /** Where the echo of the line ends if it starts in this column. It settles each lead's width. */
  int endColumn(int startColumn, ByteQueue text, LdtermEcho echo) {
    int column = startColumn;
    for (int index = 0, size = entries.size(); index < size; index++) {
      int entry = entries.removeFirst();
      if (entry == LEAD) {
        entry = widthOfLead(text, index, size - index - 1);
      }
      entries.add(entry);
      column =
          switch (entry) {
            case TAB -> echo.moved(column, '\t');
            case BACKSPACE -> echo.moved(column, '\b');
            case NEWLINE -> echo.moved(column, '\n');
            case RETURN -> echo.moved(column, '\r');
            default -> column + entry;
          };
    }
    return column + plain;
  }

  void persist(Archive archive) {
    entries.persist(archive, "widths", MarkedQueue.MOST);
    plain = archive.number("plainWidths", plain, 0, MarkedQueue.MOST);
    lacking = archive.number("sequenceLacks", lacking, 0, Utf8.LONGEST - 1);
  }

  /** The entries that follow the lead's are at the front of the queue. */
  private int widthOfLead(ByteQueue text, int index, int following) {
    int count = 1;
    while (count <= following && entries.at(count - 1) == 0) {
      count++;
    }
    int packed = 0;
    for (int i = 0; i < count && index + i < text.size(); i++) {
      packed = Utf8.with(packed, i, text.at(index + i));
    }
    return Utf8.width(packed, count);
  }

  private int entryFor(int c) {
    if (c >= ' ') {
      return c >= 0xc0 && c <= 0xfd ? LEAD : 1;
    }
    boolean shown = line.has(ECHOCTL);
    return switch (c) {
      case '\t' -> TAB;
      case '\n' -> NEWLINE;
      case '\b' -> shown ? 2 : BACKSPACE;
      case '\r' -> shown ? 2 : RETURN;
      default -> shown ? 2 : 0;
    };
  }

  private void addEntry(int entry) {
    entries.repeat(1, plain);
    plain = 0;
    entries.add(entry);
  }
}
