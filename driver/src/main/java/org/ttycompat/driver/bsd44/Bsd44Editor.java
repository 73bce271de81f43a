package org.ttycompat.driver.bsd44;

import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.IUTF8;

import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.LineEditor;
import org.ttycompat.driver.parts.MarkedQueue;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.Printer;

/** The editor under termios flags, eight bits clean. */
final class Bsd44Editor extends LineEditor {
  Bsd44Editor(Port port, Printer printer) {
    super(port, printer, MarkedQueue.MARK);
  }

  @Override
  protected Erasure erasure() {
    return port.has(ECHOE) ? Erasure.RUB_OUT : port.has(ECHOPRT) ? Erasure.PRINT : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return port.has(IUTF8) && Ascii.isUtf8Continuation(code) ? 0 : 1;
  }

  @Override
  protected boolean echoes(int c) {
    return super.echoes(c) && !port.has(EXTPROC);
  }
}
