package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Choice.BS1;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.TAB0;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.OFDEL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.line.LineState;

/** The output modes of termio, as System V defined them and AIX kept them. */
public abstract class TermioOutput extends OutputProcessor {
  protected TermioOutput(LineState line) {
    super(line);
  }

  /** Queues a byte in its final form. */
  protected abstract void queue(int c);

  /** Queues the backslash of an XCASE escape. */
  protected abstract void queueEscape();

  /**
   * Queues the delay that a field selects after a byte, if it selects one.
   *
   * @param distance the column that a return left, or the columns that a tab moved
   */
  protected abstract void delay(Choice.Field field, int distance);

  /** Whether ONLCR adds its CR now. */
  protected boolean addsReturn() {
    return line.has(ONLCR) && !(line.has(ONOCR) && column() == 0);
  }

  /**
   * Puts a backslash before what an upper-case terminal cannot tell apart; returns what follows.
   */
  protected final int escaped(int c) {
    if (c == '\\' || Ascii.isUpper(c) || Ascii.standIn(c) != c) {
      queueEscape();
    }
    return Ascii.standIn(c);
  }

  /** Prints a byte under OPOST, after any escaping. */
  protected final void print(int c) {
    switch (c) {
      case '\n' -> newline();
      case '\r' -> carriageReturn();
      case '\t' -> tab();
      case '\b' -> {
        backUp();
        queueWithDelay(c, Choice.Field.BSDLY, 0);
      }
      case Ascii.VT -> queueWithDelay(c, Choice.Field.VTDLY, 0);
      case '\f' -> queueWithDelay(c, Choice.Field.FFDLY, 0);
      default -> {
        track(c);
        queue(line.has(OLCUC) ? Ascii.toUpper(c) : c);
      }
    }
  }

  /** The fill characters that the manuals give for a delay; 0 for the longest, which have none. */
  protected final int documentedFills(Choice.Field field) {
    return switch (field) {
      case NLDLY -> line.has(NL1) ? 2 : 0;
      case CRDLY ->
          switch (line.modes().choice(field)) {
            case CR1 -> 2;
            case CR2 -> 4;
            default -> 0;
          };
      case TABDLY -> line.has(TAB0) ? 0 : 2;
      case BSDLY -> line.has(BS1) ? 1 : 0;
      case VTDLY, FFDLY, CSIZE -> 0;
    };
  }

  protected final void fill(int count) {
    for (int i = 0; i < count; i++) {
      queue(line.has(OFDEL) ? Ascii.DEL : 0);
    }
  }

  /** Queues a byte that returns the carriage. */
  protected final void returnWith(int c) {
    queueWithDelay(c, Choice.Field.CRDLY, column());
    moveTo(0);
  }

  protected final void queueWithDelay(int c, Choice.Field field, int distance) {
    queue(c);
    delay(field, distance);
  }

  private void newline() {
    if (addsReturn()) {
      queue('\r');
    }
    if (line.has(ONLRET) || line.has(ONLCR)) {
      returnWith('\n');
    } else {
      queueWithDelay('\n', Choice.Field.NLDLY, 0);
    }
  }

  private void carriageReturn() {
    if (line.has(OCRNL)) {
      queueWithDelay('\n', Choice.Field.NLDLY, 0);
    } else if (!line.has(ONOCR) || column() != 0) {
      returnWith('\r');
    }
  }

  private void tab() {
    int distance = Ascii.toTabStop(column());
    moveTo(column() + distance);
    if (expandsTabs()) {
      for (int i = 0; i < distance; i++) {
        queue(' ');
      }
    } else {
      queueWithDelay('\t', Choice.Field.TABDLY, distance);
    }
  }
}
