package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.ONOEOT;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.OutputProcessor;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;

/**
 * Output without delays or case mapping. What one byte expands to is queued whole or not at all.
 */
final class TtydiscOutput extends OutputProcessor {
  private static final int BLOCK = 248;

  /** The bytes that a line of 9600 baud sends in that time. */
  private static final int TWO_SECONDS = 1920;

  private static final String SPACES = " ".repeat(8);

  final Blocks blocks = new Blocks(BLOCK, TWO_SECONDS);

  /** The column in which a program's output ended. The editor rubs nothing out left of it. */
  int writeColumn;

  private final InputQueue input;

  TtydiscOutput(LineState line, InputQueue input) {
    super(line);
    this.input = input;
    transmitter.decodeWith(this::send);
  }

  @Override
  public boolean put(int c) {
    if (!line.has(OPOST)) {
      return queue(c);
    }
    return switch (c) {
      case '\t' -> tab();
      case '\n' -> newline();
      case '\r' -> carriageReturn();
      default -> c == Ascii.EOT && line.has(ONOEOT) || print(c);
    };
  }

  @Override
  protected Printing printing(int c) {
    return usualPrinting(c);
  }

  @Override
  public int room() {
    return blocks.room(transmitter.size());
  }

  /** Prints as much of a program's output as fits, and returns the index of the rest. */
  int write(byte[] data, int from, int to) {
    int end = putAll(data, from, to);
    if (!line.has(OPOST)) {
      advance(end - from);
    }
    if (end > from || from < to && !isSpecial(data[from] & 0xff)) {
      markWritten();
    }
    return end;
  }

  /** Queues a byte without processing, if there is room. */
  boolean queue(int c) {
    boolean fits = room() > 0;
    if (fits) {
      transmitter.queue.add(c & 0xff);
    }
    return fits;
  }

  /** Queues the first bytes of a text without processing, if there is room for them all. */
  boolean queue(String text, int length) {
    boolean fits = room() >= length;
    for (int i = 0; fits && i < length; i++) {
      transmitter.queue.add(text.charAt(i));
    }
    return fits;
  }

  boolean queue(String text) {
    return queue(text, text.length());
  }

  void advance(int columns) {
    moveTo(column() + columns);
  }

  /** Notes that the screen shows only what is typed from here on right of the cursor. */
  void markWritten() {
    writeColumn = column();
    input.writePosition = input.typed.size();
  }

  private boolean print(int c) {
    boolean fits = queue(c);
    if (fits) {
      track(c);
    }
    return fits;
  }

  private boolean tab() {
    int width = Ascii.toTabStop(column());
    boolean fits = line.has(TAB3) ? queue(SPACES, width) : queue('\t');
    if (fits) {
      advance(width);
    }
    return fits;
  }

  private boolean newline() {
    boolean fits = line.has(ONLCR) ? queue("\r\n") : queue('\n');
    if (fits && (line.has(ONLCR) || line.has(ONLRET))) {
      returnToMargin();
    }
    return fits;
  }

  private boolean carriageReturn() {
    if (line.has(ONOCR) && column() == 0) {
      return true;
    }
    boolean fits = queue(line.has(OCRNL) ? '\n' : '\r');
    if (fits) {
      returnToMargin();
    }
    return fits;
  }

  @Override
  protected void returnToMargin() {
    moveTo(0);
    markWritten();
  }

  private int send(MarkedQueue queue, ByteQueue wire, int most) {
    blocks.release(Math.min(most, queue.size()), most >= queue.size());
    return Transmitter.copy(queue, wire, most);
  }
}
