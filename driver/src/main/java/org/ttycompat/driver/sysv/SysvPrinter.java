package org.ttycompat.driver.sysv;

import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.ByteQueue;
import org.ttycompat.driver.parts.Delays;
import org.ttycompat.driver.parts.MarkedQueue;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.SpecialBytes;
import org.ttycompat.driver.parts.TermioPrinter;
import org.ttycompat.driver.parts.Transmitter;

/**
 * A delay is queued as 0x80 and a count, and a data byte 0x80 twice. The queue is decoded only if
 * OPOST is set when it is sent.
 */
final class SysvPrinter extends TermioPrinter implements Transmitter.Decoder {
  static final int HERTZ = 60;

  /** A backslash that output processing leaves alone; the line strips its eighth bit. */
  static final int PLAIN_BACKSLASH = 0x80 | '\\';

  private static final int ESCAPE = 0x80;

  private final SpecialBytes escapes;

  SysvPrinter(Port port) {
    super(port);
    escapes = new SpecialBytes(port, c -> c == ESCAPE && port.has(OPOST));
  }

  @Override
  public boolean put(int c) {
    if (!port.has(OPOST)) {
      queue(c);
    } else if (c > Ascii.DEL) {
      queue(c);
      if (c == ESCAPE) {
        queue(c);
      }
    } else {
      print(port.has(XCASE) ? escaped(c) : c);
    }
    return true;
  }

  @Override
  public boolean isSpecial(int c) {
    return port.has(OPOST) && (!Ascii.isPrinting(c) || port.has(OLCUC) || port.has(XCASE));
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
    out.put(c);
  }

  @Override
  protected void queueEscape() {
    queue(PLAIN_BACKSLASH);
  }

  @Override
  protected void delay(Choice.Field field, int distance) {
    int ticks = Delays.systemVTicks(port.modes(), field, distance);
    if (port.has(OFILL) && Delays.systemVFills(ticks) > 0) {
      fill(Delays.systemVFills(ticks));
    } else if (ticks != 0) {
      queue(ESCAPE);
      queue(ESCAPE | ticks & 0x7f);
    }
  }

  /** ONLRET wins over ONLCR. */
  @Override
  protected boolean addsReturn() {
    return super.addsReturn() && !port.has(ONLRET);
  }

  @Override
  protected int wrap(int column) {
    return (byte) column;
  }
}
