package org.ttycompat.driver.aix;

import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IXOFF;

import org.ttycompat.driver.parts.LineEditor;
import org.ttycompat.driver.parts.Port;

/** How much input fits, and when the far end is asked to stop and to go on. */
final class InputLimits {
  private final Port port;
  private final LineEditor editor;
  private final Dialect dialect;

  InputLimits(Port port, LineEditor editor, Dialect dialect) {
    this.port = port;
    this.editor = editor;
    this.dialect = dialect;
  }

  boolean fits(int bytes, boolean endsLine) {
    return editor.held() + bytes <= port.spec.inputLimit() && (endsLine || bytes <= lineRoom());
  }

  /** Where a line has a limit of its own, its last slot is kept for the delimiter. */
  int lineRoom() {
    int limit = port.spec.lineLimit();
    return port.has(ICANON) && limit < port.spec.inputLimit()
        ? limit - 1 - editor.line.size()
        : Integer.MAX_VALUE;
  }

  /** The most that is held without a word to the far end: 4.3BSD's share, or System V's. */
  int quietLimit() {
    int limit = port.spec.inputLimit();
    if (!controlsInput()) {
      return limit;
    }
    return dialect.isNewDiscipline() ? limit / 2 - 1 : limit * 180 / 256;
  }

  /** 4.3BSD lets the far end finish a line first. */
  boolean isNearlyFull() {
    boolean midLine = port.has(ICANON) && editor.finished.isEmpty();
    return controlsInput()
        && editor.held() > quietLimit()
        && !(midLine && dialect.isNewDiscipline());
  }

  boolean isNearlyEmpty() {
    return editor.held() < port.spec.inputLimit() / 5;
  }

  private boolean controlsInput() {
    return port.has(IXOFF) || port.has(CRTS_IFLOW);
  }
}
