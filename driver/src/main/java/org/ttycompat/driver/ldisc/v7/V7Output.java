package org.ttycompat.driver.ldisc.v7;

import static org.ttycompat.api.Choice.CR1;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.NL1;
import static org.ttycompat.api.Choice.NL2;

import org.ttycompat.api.Choice;
import org.ttycompat.driver.ldisc.ResearchOutput;
import org.ttycompat.driver.line.LineState;

/** V7's output: no backslash for capitals, no EOT ever, and a clock of 60 Hz. */
final class V7Output extends ResearchOutput {
  V7Output(LineState line) {
    super(line, 60);
  }

  @Override
  protected void print(int c) {
    send(escaped(c, false));
  }

  @Override
  protected boolean dropsEot() {
    return true;
  }

  @Override
  protected int newlineTicks(int column) {
    if (line.has(NL1)) {
      return column == 0 ? 0 : Math.max(6, column / 16 + 3);
    }
    return line.has(NL2) ? 6 : 0;
  }

  @Override
  protected int returnTicks(int column) {
    return switch (line.modes().choice(Choice.Field.CRDLY)) {
      case CR1 -> 5;
      case CR2 -> 10;
      default -> 0;
    };
  }

  @Override
  protected int wrap(int column) {
    return column & 0xff;
  }
}
