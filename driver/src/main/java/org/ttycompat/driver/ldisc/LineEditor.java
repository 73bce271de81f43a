package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.Mode.ALTWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.FLUSHO;

import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The Berkeley editor: the line being typed, the finished lines, and what the screen shows of them.
 * It counts the bytes echoed since other output, so that it knows when a rub-out would hit
 * something else and the line must be retyped instead.
 */
public abstract class LineEditor {
  /** The line being typed; without ICANON, all input. */
  public final MarkedQueue unfinished = new MarkedQueue();

  public final MarkedQueue finished = new MarkedQueue();

  protected final LineState line;
  protected final OutputProcessor output;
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
  protected LineEditor(LineState line, OutputProcessor output, int quoteBit) {
    this.line = line;
    this.output = output;
    this.quoteBit = quoteBit;
  }

  protected abstract Erasure erasure();

  /** The columns that the echo of a printing byte took. */
  protected abstract int width(int code);

  public final int held() {
    return unfinished.size() + finished.size();
  }

  public final int quoted(int c) {
    return c | quoteBit;
  }

  /** Echoes a byte if the modes ask for it. Even the attempt ends the discarding of output. */
  public final void echo(int c) {
    if (!output.measuring) {
      line.turn(FLUSHO, false);
    }
    if (echoes(c)) {
      show(c);
    }
  }

  /** Adds bytes to the line being edited, and notes where its echo starts. */
  public final void count(int bytes) {
    if (echoed == 0) {
      startColumn = output.column();
    }
    echoed = wrap(echoed + bytes);
  }

  /** Whether counting several bytes at once is the same as counting each. */
  public final int countRoom() {
    if (echoed < 0 || printingErased) {
      return 0;
    }
    boolean countsInAByte = wrap(0x80) < 0;
    return countsInAByte ? 0x7f - echoed : Integer.MAX_VALUE;
  }

  /** Makes the line readable. */
  public final void finishLine() {
    unfinished.moveAllTo(finished);
    echoed = 0;
  }

  /** Makes all input one queue, for reading without ICANON. */
  public final void unfinish() {
    unfinished.moveAllTo(finished);
    finished.moveAllTo(unfinished);
  }

  /** Other output has come between the echo and the cursor. */
  public final void foul() {
    echoed = 0;
  }

  /** Whether the screen shows the whole line and nothing after it. */
  public final boolean isIntact() {
    return echoed == unfinished.size();
  }

  /** Ends a run of printed erasures, with its closing slash or without. */
  public final void endErasures(boolean closes) {
    if (printingErased && closes) {
      output.put('/');
    }
    printingErased = false;
  }

  public final void clear() {
    unfinished.clear();
    finished.clear();
    echoed = 0;
    startColumn = 0;
    printingErased = false;
  }

  /** Removes the last byte and shows that. On an empty line it shows the erasure of 0377. */
  public final int eraseLast() {
    int c = unfinished.isEmpty() ? 0xff : unfinished.removeLast();
    if (line.has(ECHO)) {
      line.turn(FLUSHO, false);
      showErasure(c);
    }
    return c;
  }

  public final void eraseLine() {
    while (!unfinished.isEmpty()) {
      eraseLast();
    }
  }

  /** Erases blanks and then a word, which under ALTWERASE is all letters or all others. */
  public final void eraseWord() {
    while (isBlank(unfinished.last())) {
      eraseLast();
    }
    if (!unfinished.isEmpty()) {
      eraseLast(); // The word's last byte may be of either kind.
    }
    boolean letters = isLetter(unfinished.last());
    while (!unfinished.isEmpty()
        && !isBlank(unfinished.last())
        && (!line.has(ALTWERASE) || isLetter(unfinished.last()) == letters)) {
      eraseLast();
    }
  }

  /** Shows all unread input again on a fresh line. */
  public final void retype() {
    int key = line.modes().character(VREPRINT);
    if (key != DISABLED) {
      echo(key);
    }
    output.put('\n');
    echoAll(finished);
    startColumn = retypedLineColumn();
    echoAll(unfinished);
    printingErased = false;
    echoed = wrap(unfinished.size());
  }

  public void persist(Archive archive, int limit) {
    unfinished.persist(archive, "line", limit);
    finished.persist(archive, "finished", limit);
    echoed = archive.number("echoed", echoed);
    startColumn = archive.number("startColumn", startColumn);
    printingErased = archive.flag("printingErased", printingErased);
  }

  protected boolean echoes(int c) {
    return line.has(ECHO) || c == '\n' && line.has(ECHONL);
  }

  /**
   * Where a retyped line is taken to start. Berkeley assumes the margin, wherever the cursor is.
   */
  protected int retypedLineColumn() {
    return 0;
  }

  protected boolean showsControls() {
    return line.has(ECHOCTL);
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
      output.put('^');
      output.put(caretLetter(code));
    } else {
      output.put(code);
    }
  }

  private void showErasure(int c) {
    Erasure erasure = erasure();
    if (erasure == Erasure.PRINT) {
      if (!printingErased) {
        output.put('\\');
      }
      printingErased = true;
      echo(c);
    } else if (erasure == Erasure.ECHO_KEY) {
      echo(line.modes().character(VERASE) & 0xff);
    } else if (echoed == 0 || c == '\t' && echoed < unfinished.size()) {
      retype();
      return;
    } else if (c == '\t') {
      output.repeat('\b', Math.min(8, output.column() - measureLine()));
    } else {
      for (int columns = columnsOf(c); columns > 0; columns--) {
        output.put('\b');
        if (erasure == Erasure.RUB_OUT) {
          output.put(' ');
          output.put('\b');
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
    if (Ascii.isControl(code)) {
      return showsControls() ? 2 : 0;
    }
    return width(code);
  }

  /** The column in which the echo of the line would end. */
  private int measureLine() {
    int actual = output.column();
    output.moveTo(startColumn);
    output.measuring = true;
    echoAll(unfinished);
    output.measuring = false;
    int end = output.column();
    output.moveTo(actual);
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
