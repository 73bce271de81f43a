package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.PARMRK;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/** Editing under ICANON, and the storing and echo of ordinary keys. */
final class LinuxEditor {
  private final LineState line;
  private final InputBuffer input;
  private final MarkedQueue bytes;
  private final Echo echo;

  /** Whether the next byte is data, whatever it is. It survives a flush. */
  boolean literalNext;

  /** Whether a run of erasures under ECHOPRT awaits its closing slash. */
  boolean printingErased;

  private enum Reach {
    CHARACTER,
    WORD,
    LINE
  }

  LinuxEditor(LineState line, InputBuffer input, Echo echo) {
    this.line = line;
    this.input = input;
    this.echo = echo;
    bytes = input.bytes;
  }

  /** Stores and echoes a byte that is data. A NL that was typed as CR shows as a line end. */
  void add(int c, boolean wasReturn) {
    if (line.has(ECHO)) {
      endErasures();
      if (c == '\n' && wasReturn) {
        echo.plain(c);
      } else {
        echoInLine(c);
      }
    }
    doubleIfMarker(c);
    input.store(c);
  }

  /** Acts on an editing character or a line end; false if the byte is neither. */
  boolean edits(int c) {
    boolean extended = line.has(IEXTEN);
    if (is(VERASE, c) || is(VKILL, c) || extended && is(VWERASE, c)) {
      erase(reachOf(c), c);
    } else if (extended && is(VLNEXT, c)) {
      expectLiteral();
    } else if (extended && is(VREPRINT, c) && line.has(ECHO)) {
      retype(c);
    } else {
      return endsLine(c);
    }
    return true;
  }

  void persist(Archive archive) {
    literalNext = archive.flag("literalNext", literalNext);
    printingErased = archive.flag("printingErased", printingErased);
  }

  private Reach reachOf(int key) {
    if (is(VERASE, key)) {
      return Reach.CHARACTER;
    }
    return is(VWERASE, key) ? Reach.WORD : Reach.LINE;
  }

  private boolean endsLine(int c) {
    if (c == '\n') {
      if (line.has(ECHO) || line.has(ECHONL)) {
        echo.plain(c);
      }
      input.endLine(c);
    } else if (is(VEOF, c)) {
      input.endLine(0);
    } else if (is(VEOL, c) || is(VEOL2, c) && line.has(IEXTEN)) {
      if (line.has(ECHO)) {
        echoInLine(c);
      }
      doubleIfMarker(c);
      input.endLine(c);
    } else {
      return false;
    }
    return true;
  }

  private void expectLiteral() {
    literalNext = true;
    if (line.has(ECHO)) {
      endErasures();
      if (line.has(ECHOCTL)) {
        echo.plain('^');
        echo.plain('\b');
      }
    }
  }

  private void retype(int key) {
    endErasures();
    echo.key(key);
    echo.plain('\n');
    for (int i = input.lineStart(); i < bytes.size(); i++) {
      echo.key(bytes.at(i) & 0xff);
    }
  }

  private void erase(Reach reach, int key) {
    if (input.isLineEmpty()) {
      return;
    }
    boolean rubsOutLine = line.has(ECHO) && line.has(ECHOK) && line.has(ECHOKE) && line.has(ECHOE);
    if (reach == Reach.LINE && !rubsOutLine) {
      kill(key);
      return;
    }
    boolean inWord = false;
    for (int start; (start = lastCharacter()) >= 0; ) {
      boolean word = Latin1.isWord(bytes.at(start));
      if (reach == Reach.WORD && inWord && !word) {
        break;
      }
      inWord = word;
      if (line.has(ECHO)) {
        showErasure(start, reach, key);
      }
      bytes.truncate(start);
      if (reach == Reach.CHARACTER) {
        break;
      }
    }
    if (input.isLineEmpty() && line.has(ECHO)) {
      endErasures();
    }
  }

  private void kill(int key) {
    bytes.truncate(input.lineStart());
    if (line.has(ECHO)) {
      endErasures();
      echo.key(key);
      if (line.has(ECHOK)) {
        echo.plain('\n');
      }
    }
  }

  /** Where the line's last character starts; -1 if there is no whole one. */
  private int lastCharacter() {
    for (int at = bytes.size() - 1; at >= input.lineStart(); at--) {
      if (!isContinuation(bytes.at(at))) {
        return at;
      }
    }
    return -1;
  }

  private void showErasure(int start, Reach reach, int key) {
    int c = bytes.at(start) & 0xff;
    if (line.has(ECHOPRT)) {
      if (!printingErased) {
        echo.plain('\\');
      }
      printingErased = true;
      echo.key(c);
      for (int i = start + 1; i < bytes.size(); i++) {
        echo.plain(bytes.at(i) & 0xff);
        echo.uncountColumn();
      }
    } else if (reach == Reach.CHARACTER && !line.has(ECHOE)) {
      echo.key(key);
    } else if (c == '\t') {
      int columns = 0;
      int at = start - 1;
      for (; at >= input.lineStart() && bytes.at(at) != '\t'; at--) {
        columns += width(bytes.at(at));
      }
      echo.eraseTab(columns, at >= input.lineStart());
    } else {
      echo.rubOut(width(c));
    }
  }

  private int width(int c) {
    if (Ascii.isControl(c)) {
      return line.has(ECHOCTL) ? 2 : 0;
    }
    return isContinuation(c) ? 0 : 1;
  }

  private void echoInLine(int c) {
    if (input.isLineEmpty()) {
      echo.beginLine();
    }
    echo.key(c);
  }

  private void endErasures() {
    if (printingErased) {
      echo.plain('/');
      printingErased = false;
    }
  }

  private void doubleIfMarker(int c) {
    if (c == 0xff && line.has(PARMRK)) {
      bytes.add(c);
    }
  }

  private boolean isContinuation(int c) {
    return line.has(IUTF8) && Ascii.isUtf8Continuation(c);
  }

  private boolean is(ControlChar which, int c) {
    return line.modes().character(which) == c;
  }
}
