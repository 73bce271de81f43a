package org.ttycompat.driver.ldisc.bsd43;

import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.LineEditor;
import org.ttycompat.driver.ldisc.OutputProcessor;
import org.ttycompat.driver.line.LineState;

/** A byte is quoted by setting its eighth bit, so under LPASS8 a high byte looks quoted too. */
final class Bsd43Editor extends LineEditor {
  Bsd43Editor(LineState line, OutputProcessor output) {
    super(line, output, line.eightBitClean ? 0x100 : 0x80);
  }

  @Override
  protected Erasure erasure() {
    if (line.has(CRTBS)) {
      return line.has(ECHOE) ? Erasure.RUB_OUT : Erasure.BACK_UP;
    }
    return line.has(ECHOPRT) ? Erasure.PRINT : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return line.has(XCASE) && Ascii.isUpper(code) ? 2 : 1;
  }

  @Override
  protected void show(int c) {
    if (line.isRaw()) {
      output.put(c);
    } else {
      super.show(c == '\r' && line.has(ICRNL) ? '\n' : c);
    }
  }

  /** A small letter, so that an upper-case terminal gets no backslash before it. */
  @Override
  protected int caretLetter(int code) {
    return line.has(XCASE) && code != Ascii.DEL ? code + 0x60 : super.caretLetter(code);
  }

  @Override
  protected int wrap(int count) {
    return (byte) count;
  }
}
