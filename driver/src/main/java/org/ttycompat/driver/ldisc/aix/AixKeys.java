package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VERASE2;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** What a key does to the line under ICANON: it edits, it completes an escape, or it is data. */
final class AixKeys {
  /** The key needs no storing. */
  static final int CONSUMED = -1;

  private final LineState line;
  private final AixEditor editor;
  private final Dialect dialect;
  private boolean afterBackslash;

  AixKeys(LineState line, AixEditor editor, Dialect dialect) {
    this.line = line;
    this.editor = editor;
    this.dialect = dialect;
  }

  boolean isEscaping() {
    return afterBackslash;
  }

  void forgetEscape() {
    afterBackslash = false;
  }

  /** Acts on a key, and returns the byte to store and echo, or {@link #CONSUMED}. */
  int edit(int c) {
    boolean escaped = afterBackslash && !editor.unfinished.isEmpty();
    afterBackslash = false;
    boolean erases = is(VERASE, c) || dialect.isExtended() && is(VERASE2, c);
    if (escaped && (erases || is(VKILL, c) || is(VEOF, c))) {
      replaceBackslash(c, c, dialect.isExtended());
    } else if (escaped
        && line.has(XCASE)
        && (c == '\\' || Ascii.isUpper(c) || Ascii.unescaped(c) != c)) {
      replaceBackslash(c, Ascii.unescaped(c), false);
    } else if (erases) {
      editor.erase(c);
    } else if (is(VKILL, c)) {
      editor.kill(c);
    } else if (dialect.isExtended() && is(VWERASE, c)) {
      editor.eraseWord();
    } else if (dialect.isExtended() && is(VREPRINT, c)) {
      editor.endErasures(true);
      editor.retype();
    } else {
      afterBackslash = c == '\\';
      return c;
    }
    return CONSUMED;
  }

  void persist(Archive archive) {
    afterBackslash = archive.flag("afterBackslash", afterBackslash);
  }

  private void replaceBackslash(int key, int meaning, boolean onScreenToo) {
    if (onScreenToo) {
      editor.eraseLast();
      editor.count(1);
      editor.endErasures(true);
    } else {
      editor.unfinished.removeLast();
    }
    editor.unfinished.add(editor.quoted(meaning));
    editor.echoTyped(key);
  }

  private boolean is(ControlChar which, int c) {
    return line.modes().character(which) == c;
  }
}
