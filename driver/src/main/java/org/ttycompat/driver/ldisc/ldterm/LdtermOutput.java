package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB2;
import static org.ttycompat.api.Choice.VT1;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Delays;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.ldisc.TermioOutput;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.Trait;

/** Termio's output, with a column that follows the characters of the code set. */
final class LdtermOutput extends TermioOutput {
  /** A delay is queued as a marked byte that counts in ticks of this length. */
  static final int TICK_MILLIS = 10;

  private static final int HERTZ = 1000 / TICK_MILLIS;
  private static final int FIRST_PRINTING_HIGH_BYTE = 0xa0;

  /** While set, bytes move the column but are not queued: there is no room for their echo. */
  boolean muted;

  private final boolean utf8;
  private int sequence;
  private int sequenceLength;
  private int lacking;

  LdtermOutput(LineState line) {
    super(line);
    utf8 = line.spec.has(Trait.UTF8_CODE_SET);
  }

  /** Whether a byte takes one column in a single-byte code set. */
  static boolean isOrdinary(int c) {
    return Ascii.isPrinting(c) || c >= FIRST_PRINTING_HIGH_BYTE;
  }

  /** The two bytes that the driver takes for EUC's shifts, and so for no control characters. */
  static boolean isShift(int c) {
    return c == 0x86 || c == 0x87;
  }

  @Override
  public boolean put(int c) {
    if (escapesCase()) {
      openSequence(c);
      putEscaped(lacking > 0 || c == '\\' ? c : escaped(c));
    } else if (!line.has(OPOST)) {
      queue(c);
    } else if (Ascii.isPrinting(c)) {
      print(c); // Even in the middle of a sequence.
    } else {
      openSequence(c);
      process(c);
    }
    return true;
  }

  @Override
  protected Printing printing(int c) {
    if (escapesCase()) {
      return Printing.SPECIAL;
    }

    boolean needsCare =
        c > Ascii.DEL ? utf8 || !isOrdinary(c) : Ascii.isLower(c) && line.has(OLCUC);
    return needsCare ? Printing.SPECIAL : usualPrinting(c);
  }

  @Override
  protected boolean isProcessing() {
    return line.has(OPOST) || escapesCase();
  }

  /** Inside a sequence, a control character counts as one of its bytes. */
  @Override
  protected boolean followsTable() {
    return lacking == 0;
  }

  /**
   * Prints the multi-byte characters that come first, as far as they are whole and fit in {@code
   * most} bytes, and returns the index of what follows. Their widths keep them out of the table.
   */
  int putCharacters(byte[] data, int from, int to, int most) {
    if (!utf8 || data[from] >= 0 || lacking > 0 || !line.has(OPOST) || escapesCase()) {
      return from;
    }
    int limit = from + Math.min(to - from, most);
    int at = from;
    int columns = 0;
    for (int length; (length = Utf8.wholeLength(data, at, limit)) > 0; at += length) {
      sequence = 0;
      sequenceLength = length;
      for (int i = 0; i < length; i++) {
        sequence = Utf8.with(sequence, i, data[at + i] & 0xff);
      }
      columns += Utf8.width(sequence, length);
    }
    sink().add(data, from, at);
    moveTo(column() + columns);
    return at;
  }

  void reset() {
    moveTo(0);
    lacking = 0;
  }

  void persistSequence(Archive archive) {
    sequence = archive.number("outputSequence", sequence);
    sequenceLength = archive.number("outputSequenceLength", sequenceLength, 0, Utf8.LONGEST);
    lacking = archive.number("outputSequenceLacks", lacking, 0, sequenceLength);
  }

  @Override
  protected void queue(int c) {
    if (!muted) {
      transmitter.put(c);
    }
  }

  @Override
  protected void queueEscape() {
    print('\\');
  }

  /** A pseudo-terminal drops timed delays. */
  @Override
  protected void delay(Choice.Field field, int distance) {
    if (line.has(OFILL)) {
      fill(documentedFills(field));
    } else if (line.device.isHardware() && ticks(field, distance) > 0) {
      queue(MarkedQueue.MARK | Delays.millis(ticks(field, distance), HERTZ) / TICK_MILLIS);
    }
  }

  private boolean escapesCase() {
    return line.has(XCASE) && line.has(ICANON);
  }

  private void openSequence(int c) {
    if (utf8 && lacking == 0 && c > Ascii.DEL) {
      sequence = 0;
      sequenceLength = Utf8.length(c);
      lacking = sequenceLength;
    }
  }

  private void putEscaped(int c) {
    if (line.has(OPOST)) {
      process(c);
      return;
    }
    queue(c);
    if (lacking > 0) {
      lacking--;
    } else {
      moveTo(column() + 1);
    }
  }

  private void process(int c) {
    if (c == '\r' && line.has(OCRNL)) {
      feedLine();
      return;
    }
    if (c == '\n' && line.has(ONLCR) && !(line.has(ONOCR) && column() == 0)) {
      returnWith('\r');
    }
    if (lacking > 0) {
      continueSequence(c);
    } else if (c == '\n') {
      feedLine();
    } else if (c > Ascii.DEL && !isOrdinary(c) && !isShift(c)) {
      queue(c);
    } else {
      print(c);
    }
  }

  private void continueSequence(int c) {
    queue(c);
    sequence = Utf8.with(sequence, sequenceLength - lacking, c);
    if (--lacking == 0) {
      moveTo(column() + Utf8.width(sequence, sequenceLength));
    }
  }

  private void feedLine() {
    if (line.has(ONLRET)) {
      returnWith('\n');
    } else {
      queueWithDelay('\n', Choice.Field.NLDLY, 0);
    }
  }

  /** The driver's figures, not its manual's: it is a form feed that VT1 delays, and FF1 is idle. */
  private int ticks(Choice.Field field, int column) {
    return switch (field) {
      case NLDLY -> line.has(NL1) ? 2 : 0;
      case CRDLY ->
          switch (line.modes().choice(field)) {
            case CR1 -> column & 1;
            case CR2 -> 6;
            case CR3 -> 9;
            default -> 0;
          };
      case TABDLY -> line.has(TAB2) ? 6 : 0;
      case FFDLY -> line.has(VT1) ? Delays.MOST_TICKS : 0;
      case BSDLY, VTDLY, CSIZE -> 0;
    };
  }
}
