package org.ttycompat.driver.ldisc.sysv;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.ldisc.SpecialByteFinder;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;

/** Edits one line out of the raw queue, when a read asks for it. Here high bytes match too. */
final class SysvEditor {
  private final LineState line;
  private final SpecialByteFinder editing;
  private boolean escaped;

  SysvEditor(LineState line) {
    this.line = line;
    editing =
        new SpecialByteFinder(line, Purpose.EDITING, c -> c == '\\' || isEditor(c) || endsLine(c));
  }

  /** Moves bytes to the empty ready queue, up to a delimiter or the end of the raw queue. */
  void editLine(ByteQueue raw, ByteQueue ready) {
    int longest = line.spec.inputLimit() - 1;
    escaped = false;
    while (!raw.isEmpty()) {
      int run = escaped ? 0 : raw.find(editing, longest - ready.size());
      if (run > 0) {
        raw.moveTo(ready, run);
        continue;
      }
      int c = raw.removeFirst();
      boolean ends = escaped ? takeEscaped(c, ready) : take(c, ready);
      if (ends) {
        return;
      }
      ready.truncate(Math.min(ready.size(), longest));
    }
  }

  private boolean take(int c, ByteQueue ready) {
    escaped = c == '\\';
    if (escaped || !isEditor(c)) {
      ready.add(c);
      return endsLine(c);
    }
    if (is(VERASE, c)) {
      ready.removeLast();
    } else if (is(VKILL, c)) {
      ready.clear();
    } else {
      return true;
    }
    return false;
  }

  private boolean takeEscaped(int key, ByteQueue ready) {
    int c = key;
    escaped = false;
    if (isEditor(c)) {
      ready.removeLast();
    } else if (!line.has(XCASE)) {
      escaped = c == '\\';
    } else if (Ascii.unescaped(c) != c) {
      ready.removeLast();
      c = Ascii.unescaped(c);
    } else if (c == '\\') {
      return false;
    }
    ready.add(c);
    return endsLine(c);
  }

  private boolean isEditor(int c) {
    return is(VERASE, c) || is(VKILL, c) || is(VEOF, c);
  }

  private boolean endsLine(int c) {
    return c == '\n' || is(VEOL, c) || is(VEOL2, c);
  }

  private boolean is(ControlChar which, int c) {
    return line.modes().character(which) == c;
  }
}
