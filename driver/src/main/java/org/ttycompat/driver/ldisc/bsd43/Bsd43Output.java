package org.ttycompat.driver.ldisc.bsd43;

import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CR3;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.NL2;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.TILDE;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.ldisc.ResearchOutput;
import org.ttycompat.driver.line.LineState;

/** V7's output with marked capitals, LTILDE, CR3's padding and a clock of 100 Hz. */
final class Bsd43Output extends ResearchOutput {
  private static final int PADDED_LINE = 9;

  Bsd43Output(LineState line) {
    super(line, 100);
  }

  @Override
  protected Printing printing(int c) {
    return line.has(TILDE) ? Printing.SPECIAL : super.printing(c);
  }

  @Override
  protected void print(int c) {
    int shown = escaped(c, true);
    int column = column();
    send(shown == '~' && line.has(TILDE) ? '`' : shown);
    if (c == '\r' && line.has(CR3) && column >= 0) {
      for (int i = column; i < PADDED_LINE; i++) {
        transmitter.put(Ascii.DEL); // Even while output is being discarded.
      }
    }
  }

  @Override
  protected boolean dropsEot() {
    return line.has(ICANON);
  }

  @Override
  protected int newlineTicks(int column) {
    if (line.has(NL1)) {
      return column > 0 ? Math.min(6, column / 16 + 3) : 0;
    }
    return line.has(NL2) ? 9 : 0;
  }

  @Override
  protected int returnTicks(int column) {
    return switch (line.modes().choice(Choice.Field.CRDLY)) {
      case CR1 -> 8;
      case CR2 -> 16;
      default -> 0;
    };
  }

  @Override
  protected int wrap(int column) {
    return (byte) column;
  }
}
