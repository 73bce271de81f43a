package org.ttycompat.driver.ldisc.aix;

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

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.LineEditor;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;

/** Berkeley's editor when the extensions are on, and System V's plain echo when they are off. */
final class AixEditor extends LineEditor {
  private final AixOutput aixOutput;
  private final Dialect dialect;
  private boolean killing;

  AixEditor(LineState line, AixOutput output, Dialect dialect) {
    super(line, output, MarkedQueue.MARK);
    aixOutput = output;
    this.dialect = dialect;
  }

  /** Acts on the erase character. Only the old discipline echoes it at the start of a line. */
  void erase(int key) {
    if (dialect.hasExtendedFlags() && line.has(ECHO)) {
      if (!unfinished.isEmpty()) {
        eraseLast();
      }
      return;
    }
    boolean shows = unfinished.removeLast() >= 0 || dialect.isOldDiscipline();
    if (!line.has(ECHOE)) {
      echo(key);
    } else if (shows && (line.has(ECHO) || dialect.echoesEditingUnasked())) {
      output.repeat('\b', line.has(ECHO) ? 1 : 0);
      output.put(' ');
      output.put('\b');
    }
  }

  /** Acts on the kill character. */
  void kill(int key) {
    boolean erases = dialect.hasExtendedFlags() && line.has(ECHOKE);
    // 4.3BSD gives up on a line that output has fouled; the termios manuals make no such exception.
    if (erases && (isIntact() || !dialect.hasTwoDisciplines())) {
      killing = true;
      eraseLine();
      killing = false;
      return;
    }
    endErasures(true);
    echo(key);
    if ((line.has(ECHOK) || erases) && (line.has(ECHO) || dialect.echoesEditingUnasked())) {
      output.put('\n');
    }
    unfinished.clear();
    foul();
  }

  /** Echoes a key as it was typed, whatever it was taken for. */
  void echoTyped(int key) {
    if (line.has(ECHO) && Ascii.isPrinting(key)) {
      aixOutput.putUnescaped(key);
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
    return line.has(ICANON) && c == line.modes().character(VEOF);
  }

  @Override
  protected int retypedLineColumn() {
    return output.column();
  }

  @Override
  protected Erasure erasure() {
    if (line.has(ECHOPRT) && !line.has(CRTBS)) {
      return Erasure.PRINT;
    }
    if (line.has(ECHOE) || killing) {
      return Erasure.RUB_OUT;
    }
    return line.has(CRTBS) ? Erasure.BACK_UP : Erasure.ECHO_KEY;
  }

  @Override
  protected int width(int code) {
    return line.has(XCASE)
            && line.has(OPOST)
            && (Ascii.isUpper(code) || Ascii.standIn(code) != code)
        ? 2
        : 1;
  }

  @Override
  protected boolean echoes(int c) {
    return line.has(ECHO) ? !isEndOfFile(c) : c == '\n' && line.has(ECHONL) && line.has(ICANON);
  }

  @Override
  protected boolean showsControls() {
    return line.has(ECHOCTL)
        && dialect.hasExtendedFlags()
        && !(dialect.hasTwoDisciplines() && line.isRaw());
  }

  @Override
  protected void show(int c) {
    if (c == '\\' || !dialect.hasTwoDisciplines() && c == line.modes().character(VSTART)) {
      aixOutput.putUnescaped(c);
    } else {
      super.show(c);
    }
  }

  @Override
  protected int caretLetter(int code) {
    return line.has(XCASE) ? Ascii.toLower(super.caretLetter(code)) : super.caretLetter(code);
  }
}
