package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Choice.FF1;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;

/**
 * The seven-bit output processing of V7, which 4.3BSD inherited. A delay is queued as a byte with
 * the top bit set, so the queue means something else if OPOST changes before it is sent.
 */
public abstract class ResearchOutput extends OutputProcessor implements Transmitter.Decoder {
  private static final int DELAY = 0x80;
  private static final int FIRST_UTF8_LEAD = 0xc0;
  private static final int FORM_FEED_TICKS = 127;

  private final int hertz;
  private final SpecialByteFinder delays;

  protected ResearchOutput(LineState line, int hertz) {
    super(line);
    this.hertz = hertz;
    delays = new SpecialByteFinder(line, Purpose.TRANSMITTING, c -> c >= DELAY && queuesDelays());
  }

  /** The ticks to wait after NL, which is about to leave this column. */
  protected abstract int newlineTicks(int column);

  /** The ticks to wait after CR, likewise. */
  protected abstract int returnTicks(int column);

  /** Prints a seven-bit byte that is neither dropped nor expanded. */
  protected abstract void print(int c);

  protected abstract boolean dropsEot();

  @Override
  public final boolean put(int value) {
    int c = value & 0x7f;
    if (!line.has(OPOST)) {
      queue(value & 0xff);
    } else if (line.eightBitClean && (value & 0xff) > Ascii.DEL) {
      queue(value & 0xff);
      if ((value & 0xff) >= FIRST_UTF8_LEAD) {
        track(' '); // The bytes that continue a character take no column.
      }
    } else if (c == '\t' && line.has(TAB3)) {
      repeat(' ', Ascii.toTabStop(column()));
    } else if (c != Ascii.EOT || !dropsEot()) {
      print(c);
    }
    return true;
  }

  @Override
  protected Printing printing(int c) {

    if (line.has(OLCUC) || line.has(XCASE) || c > Ascii.DEL && !line.eightBitClean) {
      return Printing.SPECIAL;
    }
    return Ascii.isUtf8Continuation(c) ? Printing.ZERO_WIDTH : usualPrinting(c);
  }

  @Override
  public final int decode(MarkedQueue queue, ByteQueue wire, int most) {
    queue.moveTo(wire, queue.find(delays, most));
    if (queue.isEmpty() || queue.at(0) < DELAY || !queuesDelays()) {
      return Transmitter.NO_PAUSE;
    }
    return Delays.millis(queue.removeFirst() & 0x7f, hertz);
  }

  /** Puts a backslash before what an upper-case terminal lacks, and returns what follows it. */
  protected final int escaped(int c, boolean marksCapitals) {
    if (line.has(XCASE) && (Ascii.standIn(c) != c || marksCapitals && Ascii.isUpper(c))) {
      put('\\');
      return Ascii.standIn(c);
    }
    return line.has(OLCUC) ? Ascii.toUpper(c) : c;
  }

  /** Queues a byte in its final form, with the CR before it and the delay after it. */
  protected final void send(int c) {
    if (c == '\n' && line.has(ONLCR)) {
      put('\r');
    }
    queue(c);
    int ticks =
        switch (c) {
          case '\n' -> newlineTicks(column());
          case '\r' -> returnTicks(column());
          case '\t' ->
              line.has(TAB1) && Ascii.toTabStop(column()) >= 4 ? Ascii.toTabStop(column()) + 1 : 0;
          case '\f' -> line.has(FF1) ? FORM_FEED_TICKS : 0;
          default -> 0;
        };
    track(c);
    if (ticks != 0 && !line.eightBitClean) {
      queue(DELAY | ticks & 0x7f);
    }
  }

  private boolean queuesDelays() {
    return line.has(OPOST) && !line.eightBitClean;
  }

  private void queue(int c) {
    if (!discards()) {
      transmitter.put(c);
    }
  }
}
