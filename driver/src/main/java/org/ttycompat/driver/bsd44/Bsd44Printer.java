package org.ttycompat.driver.bsd44;

import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.ONOEOT;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.Printer;

/** Output without delays or case mapping, into a queue that can fill. */
final class Bsd44Printer extends Printer {
  private static final int CAPACITY = 1024;

  Bsd44Printer(Port port) {
    super(port);
  }

  @Override
  public boolean put(int value) {
    int c = value & 0xff;
    if (!port.has(OPOST)) {
      return discards() || queue(c);
    }
    if (c == '\t' && port.has(TAB3) && !port.has(EXTPROC)) {
      return expandTab();
    }
    if (c == '\r' && port.has(OCRNL)) {
      return send('\n');
    }
    if (c == Ascii.EOT && port.has(ONOEOT) || c == '\r' && port.has(ONOCR) && column() == 0) {
      return true;
    }
    // The CR of ONLCR is queued even while output is being discarded.
    return (c != '\n' || !port.has(ONLCR) || queue('\r')) && send(c);
  }

  @Override
  public boolean isSpecial(int c) {
    return port.has(OPOST) && Ascii.isControl(c);
  }

  @Override
  public int room() {
    return Math.max(0, CAPACITY - out.size());
  }

  /** Queues a byte without processing, if there is room. */
  boolean queue(int c) {
    boolean fits = room() > 0;
    if (fits) {
      out.put(c);
    }
    return fits;
  }

  private boolean send(int c) {
    boolean sent = discards() || queue(c);
    if (sent) {
      track(c);
    }
    return sent;
  }

  private boolean expandTab() {
    boolean sent = true;
    for (int spaces = Ascii.toTabStop(column()); spaces > 0 && sent; spaces--) {
      sent = send(' ');
    }
    return sent;
  }
}
