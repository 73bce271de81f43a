package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.Mode.ALTWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;

/**
 * Echo and erasure. Berkeley's editor counts the bytes that it has echoed; this one goes by the
 * column, and retypes the line when an erasure would reach what a program wrote. Its rub-outs pass
 * by output processing, and FLUSHO too. Columns are unsigned, so one that goes below 0 is huge.
 */
final class TtydiscEditor {
  private static final String BACKSPACES = "\b".repeat(8);

  private final LineState line;
  private final InputQueue input;
  private final MarkedQueue typed;
  private final TtydiscOutput output;

  TtydiscEditor(LineState line, InputQueue input, TtydiscOutput output) {
    this.line = line;
    this.input = input;
    this.output = output;
    typed = input.typed;
  }

  /** Echoes a byte, which may be quoted, if the modes ask for it. */
  void echo(int c) {
    boolean shown = line.has(ECHO) || c == '\n' && line.has(ECHONL);
    if (!shown || line.has(FLUSHO)) {
      return;
    }
    if (line.has(OPOST) && (c == '\b' || c == '\t' || c == '\n' || c == '\r')) {
      output.put(c);
    } else if (line.has(ECHOCTL) && needsCaret(c)) {
      showCaret(c);
    } else {
      output.queue(c);
      output.advance(1);
    }
  }

  /** Shows that the next key will be quoted. */
  void echoLiteralNext(int key) {
    if (line.has(ECHO) && line.has(ECHOE)) {
      output.queue("^\b");
    } else if (line.has(ECHO)) {
      echo(key);
    }
  }

  /** Takes the last byte off the line, if there is one. */
  void erase() {
    int c = typed.removeLast();
    if (c < 0 || !line.has(ECHO)) {
      return;
    }
    if (!isLeftOfCursor(output.writeColumn)) {
      retype();
    } else if (line.has(ECHOE)) {
      rubOut(c);
    } else {
      echo(line.modes().character(VERASE) & 0xff);
    }
  }

  void eraseLine() {
    while (!typed.isEmpty()) {
      erase();
    }
  }

  /** Erases blanks and then a word, which under ALTWERASE is all letters and digits or none. */
  void eraseWord() {
    while (isBlank(typed.last())) {
      erase();
    }
    boolean alphanumeric = isAlphanumeric(typed.last());
    while (!typed.isEmpty()
        && !isBlank(typed.last())
        && (!line.has(ALTWERASE) || isAlphanumeric(typed.last()) == alphanumeric)) {
      erase();
    }
  }

  /** Shows the line again, but not the finished ones. */
  void retype() {
    int key = line.modes().character(VREPRINT);
    if (key != DISABLED) {
      echo(key);
    }
    echo('\n');
    input.writePosition = 0;
    for (int i = 0; i < typed.size(); i++) {
      echo(typed.at(i));
    }
  }

  /** The cursor goes back over the echo of end of file. */
  private void showCaret(int c) {
    boolean isEof = c == line.modes().character(VEOF);
    if (output.room() >= (isEof ? 4 : 2)) {
      output.queue('^');
      output.queue(c ^ 0x40);
      output.queue(BACKSPACES, isEof ? 2 : 0);
    }
    output.advance(isEof ? 0 : 2);
  }

  private void rubOut(int c) {
    if (c == '\t') {
      int start = measureLine();
      int distance = isLeftOfCursor(start) ? output.column() - start : 1;
      output.queue(BACKSPACES, (int) Math.min(Integer.toUnsignedLong(distance), 8));
      output.moveTo(start);
    } else if (!needsCaret(c)) {
      output.queue((c & 0xff) == ' ' ? "\b" : "\b \b");
      output.advance(-1);
    } else if (line.has(ECHOCTL)) {
      output.queue("\b\b  \b\b");
      output.advance(-2);
    }
  }

  /** The column in which the echo of the line would end under the present modes. */
  private int measureLine() {
    int column = output.writeColumn;
    for (int i = input.writePosition; i < typed.size(); i++) {
      int c = typed.at(i);
      if (needsCaret(c)) {
        column += line.has(ECHOCTL) ? 2 : 0;
      } else {
        column += c == '\t' ? Ascii.toTabStop(column) : 1;
      }
    }
    return column;
  }

  private boolean isLeftOfCursor(int column) {
    return Integer.compareUnsigned(column, output.column()) < 0;
  }

  /** Controls do, except a tab or a newline that is not quoted. */
  private static boolean needsCaret(int c) {
    return Ascii.isControl(c & 0xff) && c != '\t' && c != '\n';
  }

  private static boolean isBlank(int c) {
    return (c & 0xff) == ' ' || (c & 0xff) == '\t';
  }

  private static boolean isAlphanumeric(int c) {
    return Ascii.isWord(c & 0xff) && (c & 0xff) != '_';
  }
}
