package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IXOFF;

import org.ttycompat.driver.ldisc.LineEditor;
import org.ttycompat.driver.line.LineState;

/** How much input fits, and when the far end is asked to stop and to go on. */
final class InputLimits {
  private final LineState line;
  private final LineEditor editor;
  private final Dialect dialect;

  InputLimits(LineState line, LineEditor editor, Dialect dialect) {
    this.line = line;
    this.editor = editor;
    this.dialect = dialect;
  }

  boolean fits(int bytes, boolean endsLine) {
    return editor.held() + bytes <= line.spec.inputLimit() && (endsLine || bytes <= lineRoom());
  }

  /** Where a line has a limit of its own, its last slot is kept for the delimiter. */
  int lineRoom() {
    int limit = line.spec.lineLimit();
    return line.has(ICANON) && limit < line.spec.inputLimit()
        ? limit - 1 - editor.unfinished.size()
        : Integer.MAX_VALUE;
  }

  /** The most that is held without a word to the far end: 4.3BSD's share, or System V's. */
  int quietLimit() {
    int limit = line.spec.inputLimit();
    if (!controlsInput()) {
      return limit;
    }
    return dialect.isNewDiscipline() ? limit / 2 - 1 : limit * 180 / 256;
  }

  /** 4.3BSD lets the far end finish a line first. */
  boolean isNearlyFull() {
    boolean midLine = line.has(ICANON) && editor.finished.isEmpty();
    return controlsInput()
        && editor.held() > quietLimit()
        && !(midLine && dialect.isNewDiscipline());
  }

  boolean isNearlyEmpty() {
    return editor.held() < line.spec.inputLimit() / 5;
  }

  private boolean controlsInput() {
    return line.has(IXOFF) || line.has(CRTS_IFLOW);
  }
}
