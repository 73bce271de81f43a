package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.XCASE;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * What the screen shows of the line being typed. Like Berkeley's editor it counts the bytes echoed
 * since other output, to know when a rub-out would hit something else.
 */
final class LdtermEcho {
  private final LineState line;
  private final LdtermOutput output;
  private final ByteQueue text;
  private final @Nullable WidthTable widths;

  /** The bytes echoed since other output. A wide character's rub-outs can take it below 0. */
  private int echoed;

  /** Where the first of those bytes was shown, from which the place of a tab is worked out. */
  private int startColumn;

  /** Whether ECHOPRT has shown the backslash that opens a run of erased characters. */
  private boolean printingErased;

  LdtermEcho(LineState line, LdtermOutput output, ByteQueue text, @Nullable WidthTable widths) {
    this.line = line;
    this.output = output;
    this.text = text;
    this.widths = widths;
  }

  /** Echoes a byte if the modes ask for it, and returns the number of characters shown. */
  int show(int c) {
    if (!line.has(ECHO)) {
      return 0;
    }
    boolean visible = !Ascii.isControl(c) || c == '\t' || c == '\n';
    if (!visible && showsControls()) {
      output.put('^');
      output.put(c == Ascii.DEL ? '?' : c + caretOffset());
      return 2;
    }
    if (visible || c == '\r' || c == '\b' || c == Ascii.BEL || c == stored(VKILL)) {
      output.put(c);
      return 1;
    }
    return 0;
  }

  /** Echoes a byte that has become input. */
  void showStored(int c) {
    if (line.has(ECHO)) {
      show(c);
    } else if (c == '\n' && line.has(ECHONL)) {
      output.put(c);
    }
  }

  void showLiteralNext() {
    if (line.has(ECHO)) {
      output.put('^');
      output.put('\b');
    }
  }

  void showEndOfFile(int c) {
    if (showsControls()) {
      output.repeat('\b', show(c));
    }
  }

  void ring() {
    if (!output.muted) {
      output.put(Ascii.BEL);
    }
  }

  /** Counts bytes of the line that are about to be echoed. */
  void count(int bytes) {
    if (echoed == 0) {
      startColumn = output.column();
    }
    echoed += bytes;
  }

  /** Whether counting and echoing several bytes at once is the same as doing so for each. */
  boolean isSteady() {
    return echoed >= 0 && !printingErased;
  }

  /** Whether the screen shows the whole line and nothing after it. */
  boolean isIntact() {
    return echoed == text.size();
  }

  /** The line has gone, or other output has come between its echo and the cursor. */
  void foul() {
    echoed = 0;
  }

  boolean isFouled() {
    return echoed == 0;
  }

  void forgetLine() {
    echoed = 0;
    startColumn = 0;
  }

  /** Ends a run of printed erasures, with its closing slash or without. */
  void endErasures(boolean closes) {
    if (printingErased && closes && line.has(ECHO)) {
      output.put('/');
    }
    printingErased = false;
  }

  /** Shows that a byte has left the line. */
  void rubOut(int c) {
    if (!line.has(ECHO)) {
      return;
    }
    if (!line.has(ECHOE)) {
      printErasure(c);
    } else if (echoed == 0 || c == '\t' && echoed < text.size()) {
      retype();
      return;
    } else if (c == '\t') {
      output.repeat('\b', Math.min(8, output.column() - endColumn()));
    } else {
      for (int columns = columnsOf(c); columns > 0; columns--) {
        output.put('\b');
        output.put(' ');
        output.put('\b');
      }
    }
    echoed--;
  }

  /** Shows the line again on a fresh row. */
  void retype() {
    if (stored(VREPRINT) != 0) {
      show(stored(VREPRINT));
    }
    output.put('\n');
    for (int i = 0; i < text.size(); i++) {
      show(text.at(i));
    }
    printingErased = false;
    echoed = text.size();
    startColumn = 0;
  }

  /** The column after a byte that is sent as it is. */
  int moved(int column, int c) {
    return switch (c) {
      case '\t' -> column + Ascii.toTabStop(column);
      case '\b' -> column == 0 ? 0 : column - 1;
      case '\n' -> line.has(ONLRET) ? 0 : column;
      case '\r' -> 0;
      default -> LdtermOutput.isOrdinary(c) ? column + 1 : column;
    };
  }

  void persist(Archive archive) {
    echoed = archive.number("echoed", echoed);
    startColumn = archive.number("startColumn", startColumn);
    printingErased = archive.flag("printingErased", printingErased);
  }

  private void printErasure(int c) {
    if (!line.has(ECHOPRT) || !line.has(IEXTEN)) {
      show(stored(VERASE));
      return;
    }
    if (!printingErased) {
      output.put('\\');
    }
    printingErased = true;
    show(c);
  }

  private int columnsOf(int c) {
    if (LdtermOutput.isOrdinary(c)) {
      return line.has(XCASE) && (Ascii.isUpper(c) || Ascii.standIn(c) != c) ? 2 : 1;
    }
    return showsControls() && !LdtermOutput.isShift(c) ? 2 : 0;
  }

  /** The column in which the echo of the line is reckoned to end. */
  private int endColumn() {
    if (widths != null) {
      return widths.endColumn(startColumn, text, this);
    }
    int column = startColumn;
    for (int i = 0; i < text.size(); i++) {
      int c = text.at(i);
      boolean withCaret = showsControls() && Ascii.isControl(c) && c != '\t' && c != '\n';
      column = withCaret ? column + 2 : moved(column, c);
    }
    return column;
  }

  private boolean showsControls() {
    return line.has(ECHOCTL) && line.has(IEXTEN);
  }

  private int caretOffset() {
    return line.has(OLCUC) ? '`' : '@';
  }

  /** A special character as the driver holds it. Echo does not know that NUL means disabled. */
  private int stored(ControlChar which) {
    int c = line.modes().character(which);
    return c == DISABLED ? 0 : c;
  }
}
