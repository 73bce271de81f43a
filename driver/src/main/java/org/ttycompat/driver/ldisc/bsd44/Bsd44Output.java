package org.ttycompat.driver.ldisc.bsd44;

import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.ONOEOT;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.OutputProcessor;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.line.LineState;

/** Output without delays or case mapping, into a queue that can fill. */
final class Bsd44Output extends OutputProcessor {
  private static final int CAPACITY = 1024;

  Bsd44Output(LineState line) {
    super(line);
  }

  @Override
  public boolean put(int value) {
    int c = value & 0xff;
    if (!line.has(OPOST)) {
      return discards() || queue(c);
    }
    if (c == '\t' && expandsTabs()) {
      return expandTab();
    }
    if (c == '\r' && line.has(OCRNL)) {
      return send('\n');
    }
    if (c == Ascii.EOT && line.has(ONOEOT) || c == '\r' && line.has(ONOCR) && column() == 0) {
      return true;
    }
    // The CR of ONLCR is queued even while output is being discarded.
    return (c != '\n' || !line.has(ONLCR) || queue('\r')) && send(c);
  }

  @Override
  protected Printing printing(int c) {
    return usualPrinting(c);
  }

  @Override
  public int room() {
    return Math.max(0, CAPACITY - transmitter.size());
  }

  @Override
  protected boolean expandsTabs() {
    return line.has(TAB3) && !line.has(EXTPROC);
  }

  /** Queues a byte without processing, if there is room. */
  boolean queue(int c) {
    boolean fits = room() > 0;
    if (fits) {
      transmitter.put(c);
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
