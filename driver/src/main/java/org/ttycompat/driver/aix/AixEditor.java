package org.ttycompat.driver.aix;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.LineEditor;
import org.ttycompat.driver.parts.MarkedQueue;
import org.ttycompat.driver.parts.Port;

/** Berkeley's editor when the extensions are on, and System V's plain echo when they are off. */
final class AixEditor extends LineEditor {
  private final AixPrinter aixPrinter;
  private final Dialect dialect;
  private boolean killing;

  AixEditor(Port port, AixPrinter printer, Dialect dialect) {
    super(port, printer, MarkedQueue.MARK);
    aixPrinter = printer;
    this.dialect = dialect;
  }

  /** Acts on the erase character. Only the old discipline echoes it at the start of a line. */
  void erase(int key) {
    if (dialect.hasExtendedFlags() && port.has(ECHO)) {
      if (!line.isEmpty()) {
        eraseLast();
      }
      return;
    }
    boolean shows = line.removeLast() >= 0 || dialect.isOldDiscipline();
    if (!port.has(ECHOE)) {
      echo(key);
    } else if (shows && (port.has(ECHO) || dialect.echoesEditingUnasked())) {
      printer.repeat('\b', port.has(ECHO) ? 1 : 0);
      printer.put(' ');
      printer.put('\b');
    }
  }

  /** Acts on the kill character. */
  void kill(int key) {
    boolean erases = dialect.hasExtendedFlags() && port.has(ECHOKE);
    if (erases && isIntact()) {
      killing = true;
      eraseLine();
      killing = false;
      return;
    }
    endErasures(true);
    echo(key);
    if ((port.has(ECHOK) || erases) && (port.has(ECHO) || dialect.echoesEditingUnasked())) {
      printer.put('\n');
    }
    line.clear();
    foul();
  }

  /** Echoes a key as it was typed, whatever it was taken for. */
  void echoTyped(int key) {
    if (port.has(ECHO) && Ascii.isPrinting(key)) {
      aixPrinter.putUnescaped(key);
    } else {
      echo(isEndOfFile(key) ? quoted(key) : key);
    }
  }

  /** Echoes the lines that are waiting to be read. */
  void echoFinished() {
    for (int i = 0; i < finished.size(); i++) {
      echo(finished.at(i));
    }
  }

  /** The number of bytes in finished lines that a read would return. */
  int finishedData() {
    int count = 0;
    for (int i = 0; i < finished.size(); i++) {
      count += isEndOfFile(finished.at(i)) ? 0 : 1;
    }
    return count;
  }

  boolean isEndOfFile(int c) {
    return port.has(ICANON) && c == port.modes().character(VEOF);
  }

  @Override
  protected int retypedLineColumn() {
    return printer.column();
  }

  @Override
  protected Erasure erasure() {
    if (port.has(ECHOPRT) && !port.has(CRTBS)) {
      return Erasure.PRINT;
    }
    if (port.has(ECHOE) || killing) {
      return Erasure.RUB_OUT;
    }
    return port.has(CRTBS) ? Erasure.BACK_UP : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return port.has(XCASE)
            && port.has(OPOST)
            && (Ascii.isUpper(code) || Ascii.standIn(code) != code)
        ? 2
        : 1;
  }

  @Override
  protected boolean echoes(int c) {
    return port.has(ECHO) ? !isEndOfFile(c) : c == '\n' && port.has(ECHONL) && port.has(ICANON);
  }

  @Override
  protected boolean showsControls() {
    return port.has(ECHOCTL)
        && dialect.hasExtendedFlags()
        && !(dialect.hasTwoDisciplines() && port.isRaw());
  }

  @Override
  protected void show(int c) {
    if (c == '\\' || !dialect.hasTwoDisciplines() && c == port.modes().character(VSTART)) {
      aixPrinter.putUnescaped(c);
    } else {
      super.show(c);
    }
  }

  @Override
  protected int caretLetter(int code) {
    return port.has(XCASE) ? Ascii.toLower(super.caretLetter(code)) : super.caretLetter(code);
  }
}
