package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.Choice.CR0;
import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB1;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.OFILL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOEOT;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.TILDE;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Delays;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.ldisc.TermioOutput;
import org.ttycompat.driver.line.LineState;

/** Termio's output, with the delays that the manuals give. */
final class AixOutput extends TermioOutput {
  private static final int PADDED_LINE = 9;
  private static final int HERTZ = 60;
  private static final int PAGE_MILLIS = 2000;

  private final Dialect dialect;

  AixOutput(LineState line, Dialect dialect) {
    super(line);
    this.dialect = dialect;
  }

  @Override
  public boolean put(int value) {
    int c = value & 0xff;
    // The table of LCASE, unlike that of XCASE, has no escape for the backslash itself.
    boolean escapes = dialect.escapesCase() && !(c == '\\' && dialect.isNewDiscipline());
    putUnescaped(line.has(OPOST) && escapes ? escaped(c) : c);
    return true;
  }

  /** Prints a byte that XCASE must leave alone, such as a typed backslash. */
  void putUnescaped(int c) {
    if (!line.has(OPOST)) {
      queue(c);
    } else if (c == '\n' || c == '\r' && line.has(OCRNL)) {
      int from = column();
      if (c == '\n' && addsReturn()) {
        returnWith('\r');
      }
      feedLine(from);
    } else if (c != Ascii.EOT || !line.has(ONOEOT)) {
      print(c == '~' && dialect.hasLocal(TILDE) ? '`' : c);
    }
  }

  @Override
  protected Printing printing(int c) {

    boolean mapped = line.has(OLCUC) || dialect.escapesCase() || c == '~' && line.has(TILDE);
    return mapped ? Printing.SPECIAL : usualPrinting(c);
  }

  @Override
  protected void queue(int c) {
    if (!isMeasuring() && !dialect.hasLocal(FLUSHO)) {
      transmitter.put(c);
    }
  }

  @Override
  protected void queueEscape() {
    print('\\');
  }

  @Override
  protected boolean expandsTabs() {
    return line.has(TAB3) || line.has(OXTABS);
  }

  @Override
  protected void delay(Choice.Field field, int distance) {
    int ticks = Delays.systemVTicks(line.modes(), field, distance);
    if (dialect.hasTwoDisciplines()) {
      earlyDelay(field, distance, ticks);
    } else if (line.has(OFILL) && documentedFills(field) > 0) {
      fill(documentedFills(field));
    } else {
      pause(millis(field, ticks));
    }
  }

  /** Unlike on System V, NL has its own delay even after the CR of ONLCR. */
  private void feedLine(int fromColumn) {
    if (line.has(ONLRET)) {
      returnWith('\n');
    } else {
      queueWithDelay('\n', Choice.Field.NLDLY, fromColumn);
    }
  }

  /** AIX PS/2 gives its delays in the terms of sgtty, and leaves the rest to System V. */
  private void earlyDelay(Choice.Field field, int distance, int ticks) {
    boolean returns = field == Choice.Field.CRDLY && !line.has(CR0);
    boolean feeds = field == Choice.Field.NLDLY && !line.has(Choice.NL0);
    int fills = returns || feeds ? 2 : Delays.systemVFills(ticks);
    if (line.has(OFILL) && fills > 0) {
      fill(fills);
    } else if (feeds) {
      pause(line.has(NL1) && distance == 0 ? 0 : 100); // Of the two, only NL1 minds the column.
    } else if (returns && line.has(CR3)) {
      for (int column = distance; column < PADDED_LINE; column++) {
        queue(Ascii.DEL);
      }
    } else if (field != Choice.Field.BSDLY) { // Its manual calls that delay unimplemented.
      int afterReturn = line.has(CR1) ? 80 : 160;
      pause(returns ? afterReturn : millis(field, ticks));
    }
  }

  /** Only CR1 and TAB1 depend on the motion; for them the manuals give no figure. */
  private int millis(Choice.Field field, int ticks) {
    if (ticks == 0) {
      return 0;
    }
    int byMotion = Delays.millis(Math.min(ticks, Delays.MOST_TICKS), HERTZ);
    return switch (field) {
      case CRDLY ->
          switch (line.modes().choice(field)) {
            case CR1 -> byMotion;
            case CR2 -> 100;
            default -> 150;
          };
      case TABDLY -> line.has(TAB1) ? byMotion : 100;
      case BSDLY -> 50;
      case VTDLY, FFDLY -> PAGE_MILLIS;
      case NLDLY, CSIZE -> 100;
    };
  }

  private void pause(int millis) {
    if (millis > 0) {
      queue(Pager.delayOf(millis));
    }
  }
}
