package org.ttycompat.driver.ldisc.sysv;

import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Delays;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.ldisc.SpecialByteFinder;
import org.ttycompat.driver.ldisc.TermioOutput;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;

/**
 * A delay is queued as 0x80 and a count, and a data byte 0x80 twice. The queue is decoded only if
 * OPOST is set when it is sent.
 */
final class SysvOutput extends TermioOutput implements Transmitter.Decoder {
  static final int HERTZ = 60;

  /** A backslash that output processing leaves alone; the line strips its eighth bit. */
  static final int PLAIN_BACKSLASH = 0x80 | '\\';

  private static final int ESCAPE = 0x80;

  private final SpecialByteFinder escapes;

  SysvOutput(LineState line) {
    super(line);
    escapes =
        new SpecialByteFinder(line, Purpose.TRANSMITTING, c -> c == ESCAPE && line.has(OPOST));
  }

  @Override
  public boolean put(int c) {
    if (!line.has(OPOST)) {
      queue(c);
    } else if (c > Ascii.DEL) {
      queue(c);
      if (c == ESCAPE) {
        queue(c);
      }
    } else {
      print(line.has(XCASE) ? escaped(c) : c);
    }
    return true;
  }

  @Override
  protected Printing printing(int c) {

    if (line.has(OLCUC) || line.has(XCASE) || c == ESCAPE) {
      return Printing.SPECIAL;
    }
    return c > Ascii.DEL ? Printing.ZERO_WIDTH : usualPrinting(c);
  }

  @Override
  public int decode(MarkedQueue queue, ByteQueue wire, int most) {
    int end = wire.size() + most;
    while (true) {
      queue.moveTo(wire, queue.find(escapes, end - wire.size()));
      if (queue.isEmpty() || wire.size() == end) {
        return Transmitter.NO_PAUSE;
      }
      queue.skip(1);
      int next = queue.removeFirst();
      if (next > ESCAPE) {
        return Delays.millis(next & 0x7f, HERTZ);
      }
      if (next >= 0 && next != 1) {
        wire.add(next);
      }
    }
  }

  @Override
  protected void queue(int c) {
    transmitter.put(c);
  }

  @Override
  protected void queueEscape() {
    queue(PLAIN_BACKSLASH);
  }

  @Override
  protected void delay(Choice.Field field, int distance) {
    int ticks = Delays.systemVTicks(line.modes(), field, distance);
    if (line.has(OFILL) && Delays.systemVFills(ticks) > 0) {
      fill(Delays.systemVFills(ticks));
    } else if (ticks != 0) {
      queue(ESCAPE);
      queue(ESCAPE | ticks & 0x7f);
    }
  }

  /** ONLRET wins over ONLCR. */
  @Override
  protected boolean addsReturn() {
    return super.addsReturn() && !line.has(ONLRET);
  }

  @Override
  protected int wrap(int column) {
    return (byte) column;
  }
}
