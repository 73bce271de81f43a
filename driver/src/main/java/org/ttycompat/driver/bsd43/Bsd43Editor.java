package org.ttycompat.driver.bsd43;

import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.LineEditor;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.Printer;

/** A byte is quoted by setting its eighth bit, so under LPASS8 a high byte looks quoted too. */
final class Bsd43Editor extends LineEditor {
  Bsd43Editor(Port port, Printer printer) {
    super(port, printer, 0x80);
  }

  @Override
  protected Erasure erasure() {
    if (port.has(CRTBS)) {
      return port.has(ECHOE) ? Erasure.RUB_OUT : Erasure.BACK_UP;
    }
    return port.has(ECHOPRT) ? Erasure.PRINT : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return port.has(XCASE) && Ascii.isUpper(code) ? 2 : 1;
  }

  @Override
  protected void show(int c) {
    if (port.isRaw()) {
      printer.put(c);
    } else {
      super.show(c == '\r' && port.has(ICRNL) ? '\n' : c);
    }
  }

  /** A small letter, so that an upper-case terminal gets no backslash before it. */
  @Override
  protected int caretLetter(int code) {
    return port.has(XCASE) && code != Ascii.DEL ? code + 0x60 : super.caretLetter(code);
  }

  @Override
  protected int wrap(int count) {
    return (byte) count;
  }
}
