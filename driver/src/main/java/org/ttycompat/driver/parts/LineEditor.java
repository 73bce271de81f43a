package org.ttycompat.driver.parts;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.Mode.ALTWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.FLUSHO;

/**
 * The Berkeley editor: the line being typed, the finished lines, and what the screen shows of them.
 * It counts the bytes echoed since other output, so that it knows when a rub-out would hit
 * something else and the line must be retyped instead.
 */
public abstract class LineEditor {
  /** The line being typed; without ICANON, all input. */
  public final MarkedQueue line = new MarkedQueue();

  public final MarkedQueue finished = new MarkedQueue();

  protected final Port port;
  protected final Printer printer;
  private final int quoteBit;
  private int echoed;
  private int startColumn;
  private boolean printingErased;

  /** How an erased byte is shown. */
  protected enum Erasure {
    /** Backspaces. */
    BACK_UP,
    /** Backspace, space, backspace. */
    RUB_OUT,
    /** The byte again, between slashes. */
    PRINT,
    /** The erase character. */
    ECHO_KEY
  }

  /** A byte with {@code quoteBit} set matches no special character. */
  protected LineEditor(Port port, Printer printer, int quoteBit) {
    this.port = port;
    this.printer = printer;
    this.quoteBit = quoteBit;
  }

  protected abstract Erasure erasure();

  /** The columns that the echo of a printing byte took. */
  protected abstract int width(int code);

  public final int held() {
    return line.size() + finished.size();
  }

  public final int quoted(int c) {
    return c | quoteBit;
  }

  /** Echoes a byte if the modes ask for it. Even the attempt ends the discarding of output. */
  public final void echo(int c) {
    if (!printer.measuring) {
      port.turn(FLUSHO, false);
    }
    if (echoes(c)) {
      show(c);
    }
  }

  /** Adds bytes to the line being edited, and notes where its echo starts. */
  public final void count(int bytes) {
    if (echoed == 0) {
      startColumn = printer.column();
    }
    echoed = wrap(echoed + bytes);
  }

  /** Whether counting several bytes at once is the same as counting each. */
  public final int countRoom() {
    return echoed < 0 || printingErased ? 0 : wrap(0x80) < 0 ? 0x7f - echoed : Integer.MAX_VALUE;
  }

  /** Makes the line readable. */
  public final void finishLine() {
    line.moveAllTo(finished);
    echoed = 0;
  }

  /** Makes all input one queue, for reading without ICANON. */
  public final void unfinish() {
    line.moveAllTo(finished);
    finished.moveAllTo(line);
  }

  /** Other output has come between the echo and the cursor. */
  public final void foul() {
    echoed = 0;
  }

  /** Whether the screen shows the whole line and nothing after it. */
  public final boolean isIntact() {
    return echoed == line.size();
  }

  /** Ends a run of printed erasures, with its closing slash or without. */
  public final void endErasures(boolean closes) {
    if (printingErased && closes) {
      printer.put('/');
    }
    printingErased = false;
  }

  public final void clear() {
    line.clear();
    finished.clear();
    echoed = 0;
    startColumn = 0;
    printingErased = false;
  }

  /** Removes the last byte and shows that. On an empty line it shows the erasure of 0377. */
  public final int eraseLast() {
    int c = line.isEmpty() ? 0xff : line.removeLast();
    if (port.has(ECHO)) {
      port.turn(FLUSHO, false);
      showErasure(c);
    }
    return c;
  }

  public final void eraseLine() {
    while (!line.isEmpty()) {
      eraseLast();
    }
  }

  /** Erases blanks and then a word, which under ALTWERASE is all letters or all others. */
  public final void eraseWord() {
    while (isBlank(line.last())) {
      eraseLast();
    }
    if (!line.isEmpty()) {
      eraseLast(); // The word's last byte may be of either kind.
    }
    boolean letters = isLetter(line.last());
    while (!line.isEmpty()
        && !isBlank(line.last())
        && (!port.has(ALTWERASE) || isLetter(line.last()) == letters)) {
      eraseLast();
    }
  }

  /** Shows all unread input again on a fresh line. */
  public final void retype() {
    int key = port.modes().character(VREPRINT);
    if (key != DISABLED) {
      echo(key);
    }
    printer.put('\n');
    echoAll(finished);
    startColumn = retypedLineColumn();
    echoAll(line);
    printingErased = false;
    echoed = wrap(line.size());
  }

  public void persist(Archive archive, int limit) {
    line.persist(archive, "line", limit);
    finished.persist(archive, "finished", limit);
    echoed = archive.number("echoed", echoed);
    startColumn = archive.number("startColumn", startColumn);
    printingErased = archive.flag("printingErased", printingErased);
  }

  protected boolean echoes(int c) {
    return port.has(ECHO) || c == '\n' && port.has(ECHONL);
  }

  /**
   * Where a retyped line is taken to start. Berkeley assumes the margin, wherever the cursor is.
   */
  protected int retypedLineColumn() {
    return 0;
  }

  protected boolean showsControls() {
    return port.has(ECHOCTL);
  }

  /** What follows the caret for a control character. */
  protected int caretLetter(int code) {
    return code ^ 0x40;
  }

  /** The count as the lineage's counter holds it. */
  protected int wrap(int count) {
    return count;
  }

  protected void show(int c) {
    int code = c & quoteBit - 1;
    if (showsControls() && Ascii.isControl(code) && c != '\t' && c != '\n') {
      printer.put('^');
      printer.put(caretLetter(code));
    } else {
      printer.put(code);
    }
  }

  private void showErasure(int c) {
    Erasure erasure = erasure();
    if (erasure == Erasure.PRINT) {
      if (!printingErased) {
        printer.put('\\');
      }
      printingErased = true;
      echo(c);
    } else if (erasure == Erasure.ECHO_KEY) {
      echo(port.modes().character(VERASE) & 0xff);
    } else if (echoed == 0 || c == '\t' && echoed < line.size()) {
      retype();
      return;
    } else if (c == '\t') {
      printer.repeat('\b', Math.min(8, printer.column() - measureLine()));
    } else {
      for (int columns = columnsOf(c); columns > 0; columns--) {
        printer.put('\b');
        if (erasure == Erasure.RUB_OUT) {
          printer.put(' ');
          printer.put('\b');
        }
      }
    }
    echoed = wrap(echoed - 1);
  }

  private int columnsOf(int c) {
    int code = c & quoteBit - 1;
    if (c == quoted('\t') || c == quoted('\n')) {
      return 2;
    }
    return Ascii.isControl(code) ? showsControls() ? 2 : 0 : width(code);
  }

  /** The column in which the echo of the line would end. */
  private int measureLine() {
    int actual = printer.column();
    printer.moveTo(startColumn);
    printer.measuring = true;
    echoAll(line);
    printer.measuring = false;
    int end = printer.column();
    printer.moveTo(actual);
    return end;
  }

  private void echoAll(MarkedQueue queue) {
    for (int i = 0; i < queue.size(); i++) {
      echo(queue.at(i));
    }
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLetter(int c) {
    return Ascii.isWord(c & 0xff) || (c & 0x80) != 0;
  }
}
