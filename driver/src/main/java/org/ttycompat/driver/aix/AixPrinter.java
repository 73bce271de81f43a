package org.ttycompat.driver.aix;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.CR0;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB0;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONOEOT;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.driver.parts.MarkedQueue.MARK;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.parts.Archive;
import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.ByteQueue;
import org.ttycompat.driver.parts.Delays;
import org.ttycompat.driver.parts.MarkedQueue;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.TermioPrinter;
import org.ttycompat.driver.parts.Transmitter;

/**
 * Termio's output with the delays that the manuals give, and paging. A delay is queued as a marked
 * byte, in hundredths of a second.
 */
final class AixPrinter extends TermioPrinter implements Transmitter.Decoder {
  private static final int PADDED_LINE = 9;
  private static final int HERTZ = 60;
  private static final int PAGE_MILLIS = 2000;

  private final Dialect dialect;

  /** The lines sent since the last key. */
  private int pageLines;

  AixPrinter(Port port, Dialect dialect) {
    super(port);
    this.dialect = dialect;
  }

  @Override
  public boolean put(int value) {
    int c = value & 0xff;
    putUnescaped(port.has(OPOST) && escapesCase() ? escaped(c) : c);
    return true;
  }

  /** Prints a byte that XCASE must leave alone, such as a typed backslash. */
  void putUnescaped(int c) {
    if (!port.has(OPOST)) {
      queue(c);
    } else if (c != Ascii.EOT || !port.has(ONOEOT)) {
      print(c == '~' && dialect.hasLocal(TILDE) ? '`' : c);
    }
  }

  @Override
  public boolean isSpecial(int c) {
    return port.has(OPOST)
        && (Ascii.isControl(c) || port.has(OLCUC) || escapesCase() || c == '~' && port.has(TILDE));
  }

  @Override
  public int decode(MarkedQueue queue, ByteQueue wire, int most) {
    int length = Math.min(most, queue.unmarkedLength());
    if (pages()) {
      int allowed = 0;
      while (allowed < length && isReady()) {
        pageLines += queue.at(allowed++) == '\n' ? 1 : 0;
      }
      length = allowed;
    }
    queue.moveTo(wire, length);
    return queue.isEmpty() || queue.at(0) < MARK
        ? Transmitter.NO_PAUSE
        : 10 * (queue.removeFirst() & 0xff);
  }

  @Override
  public boolean isReady() {
    return !pages() || pageLines < port.modes().pageLength();
  }

  /** Starts a fresh page, and returns whether output had been waiting for that. */
  boolean turnPage() {
    boolean waiting = !isReady() && out.size() > 0;
    pageLines = 0;
    return waiting;
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    pageLines = archive.number("pageLines", pageLines, 0, 0xff);
  }

  @Override
  protected void queue(int c) {
    if (!isMeasuring() && !dialect.hasLocal(FLUSHO)) {
      out.put(c);
    }
  }

  @Override
  protected void queueEscape() {
    print('\\');
  }

  @Override
  protected boolean expandsTabs() {
    return port.has(TAB3) || port.has(OXTABS);
  }

  @Override
  protected void delay(Choice.Field field, int distance) {
    int ticks = Delays.systemVTicks(port.modes(), field, distance);
    if (dialect.hasTwoDisciplines()) {
      earlyDelay(field, distance, ticks);
    } else if (port.has(OFILL) && fills(field) > 0) {
      fill(fills(field));
    } else {
      pause(millis(field, ticks));
    }
  }

  /** AIX PS/2 gives its delays in the terms of sgtty, and leaves the rest to System V. */
  private void earlyDelay(Choice.Field field, int distance, int ticks) {
    if (field == Choice.Field.BSDLY && dialect.isExtended()) {
      return;
    }
    boolean returns = field == Choice.Field.CRDLY && !port.has(CR0);
    int fills = returns ? 2 : Delays.systemVFills(ticks);
    if (port.has(OFILL) && fills > 0) {
      fill(fills);
    } else if (returns && port.has(CR3)) {
      for (int column = distance; column < PADDED_LINE; column++) {
        queue(Ascii.DEL);
      }
    } else {
      pause(returns ? port.has(CR1) ? 80 : 160 : millis(field, ticks));
    }
  }

  /** Only CR1 and TAB1 depend on the motion; for them the manuals give no figure. */
  private int millis(Choice.Field field, int ticks) {
    if (ticks == 0) {
      return 0;
    }
    int byMotion = Delays.millis(Math.min(ticks, Delays.MOST_TICKS), HERTZ);
    return switch (field) {
      case CRDLY -> port.has(CR1) ? byMotion : port.has(CR2) ? 100 : 150;
      case TABDLY -> port.has(TAB1) ? byMotion : 100;
      case BSDLY -> 50;
      case VTDLY, FFDLY -> PAGE_MILLIS;
      case NLDLY, CSIZE -> 100;
    };
  }

  /** The manuals give no count for the longest delays, so those stay timed. */
  private int fills(Choice.Field field) {
    return switch (field) {
      case NLDLY -> port.has(NL1) ? 2 : 0;
      case CRDLY -> port.has(CR1) ? 2 : port.has(CR2) ? 4 : 0;
      case TABDLY -> port.has(TAB0) ? 0 : 2;
      case BSDLY -> port.has(BS1) ? 1 : 0;
      case VTDLY, FFDLY, CSIZE -> 0;
    };
  }

  private void pause(int millis) {
    if (millis > 0) {
      queue(MARK | (millis + 5) / 10);
    }
  }

  private boolean escapesCase() {
    return port.has(XCASE) && port.has(ICANON);
  }

  private boolean pages() {
    return port.modes().paging() && port.modes().pageLength() > 0;
  }
}
