package org.ttycompat.driver.ldisc.bsd44;

import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.IUTF8;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.LineEditor;
import org.ttycompat.driver.ldisc.OutputProcessor;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;

/** The editor under termios flags, eight bits clean. */
final class Bsd44Editor extends LineEditor {
  Bsd44Editor(LineState line, OutputProcessor output) {
    super(line, output, MarkedQueue.MARK);
  }

  @Override
  protected Erasure erasure() {
    if (line.has(ECHOE)) {
      return Erasure.RUB_OUT;
    }
    return line.has(ECHOPRT) ? Erasure.PRINT : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return line.has(IUTF8) && Ascii.isUtf8Continuation(code) ? 0 : 1;
  }

  @Override
  protected boolean echoes(int c) {
    return super.echoes(c) && !line.has(EXTPROC);
  }
}
