package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VERASE2;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.XCASE;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.Trait;

/** The second stage of input: it builds the line, and makes a record of it. */
final class LdtermEditor {
  /** The line being typed; without ICANON, the bytes that MIN holds back. */
  final ByteQueue text = new ByteQueue();

  final LdtermEcho echo;

  private final LineState line;
  private final RecordQueue readable;
  private final boolean utf8;
  private final boolean hasErase2;

  /** It stays empty in a single-byte code set, and so says that every byte is plain. */
  private final WidthTable widths;

  private boolean literalNext;

  /** Whether the last byte stored was a backslash, which quotes some keys as on V7. */
  private boolean afterBackslash;

  LdtermEditor(LineState line, LdtermOutput output, RecordQueue readable) {
    this.line = line;
    this.readable = readable;
    utf8 = line.spec.has(Trait.UTF8_CODE_SET);
    hasErase2 = line.spec.has(Trait.STATUS_AND_ERASE2);
    widths = new WidthTable(line);
    echo = new LdtermEcho(line, output, text, utf8 ? widths : null);
  }

  void take(int c) {
    if (!literalNext && isExtended(VLNEXT, c)) {
      echo.showLiteralNext();
      literalNext = true;
    } else if (!line.has(ICANON)) {
      literalNext = false;
      echo.showStored(c);
      text.add(c);
      line.noteStored();
    } else if (literalNext) {
      store(c);
    } else if (afterBackslash) {
      takeAfterBackslash(c);
    } else if (!edits(c)) {
      store(c);
    }
  }

  /** How many printing bytes, none of them special, could be added to the line in one go. */
  int runRoom() {
    if (literalNext) {
      return 0;
    }
    if (!line.has(ICANON)) {
      return Integer.MAX_VALUE;
    }
    boolean steady = !afterBackslash && !widths.isSequenceOpen() && echo.isSteady();
    return steady ? line.spec.lineLimit() - text.size() : 0;
  }

  /** Adds such bytes under ICANON. The caller echoes them afterwards. */
  void storeRun(byte[] data, int from, int to) {
    text.add(data, from, to);
    if (utf8) {
      widths.addPrinting(to - from);
    }
    echo.count(to - from);
    line.noteStored();
  }

  /** Makes the line a record. */
  void release() {
    readable.add(text);
    widths.clear();
    echo.foul();
  }

  /** Removes the line, so that it can be taken again. */
  void moveLineTo(ByteQueue other) {
    text.moveTo(other, text.size());
    widths.clear();
    widths.closeSequence();
  }

  /** Throws the line away. What the last keys have announced still holds. */
  void clear() {
    text.clear();
    widths.clear();
    echo.forgetLine();
  }

  void forgetBackslash() {
    afterBackslash = false;
  }

  void reset() {
    clear();
    widths.closeSequence();
    echo.endErasures(false);
    literalNext = false;
    afterBackslash = false;
  }

  /** Puts back a byte of a line that was saved without its widths. */
  void restore(int c) {
    text.add(c);
    if (utf8) {
      widths.add(c);
    }
  }

  boolean isLiteralNext() {
    return literalNext;
  }

  boolean endsLine(int c) {
    return c == '\n' || is(VEOL, c) || is(VEOL2, c);
  }

  /** The fields that every format has. */
  void persistKeys(Archive archive) {
    echo.persist(archive);
    literalNext = archive.flag("literalNext", literalNext);
    afterBackslash = archive.flag("afterBackslash", afterBackslash);
  }

  void persistLine(Archive archive) {
    text.persist(archive, "line", MarkedQueue.MOST);
    widths.persist(archive);
  }

  /** Acts on a key that is not to be stored, and returns whether this was one. */
  private boolean edits(int c) {
    if (isErase(c)) {
      eraseCharacter();
    } else if (isExtended(VWERASE, c)) {
      eraseWord();
    } else if (is(VKILL, c)) {
      kill(c);
    } else if (isExtended(VREPRINT, c)) {
      echo.retype();
    } else if (is(VEOF, c)) {
      echo.showEndOfFile(c);
      release();
    } else {
      return false;
    }
    return true;
  }

  /** A backslash quotes erase, kill and end of file, but not Berkeley's later keys. */
  private void takeAfterBackslash(int c) {
    if (isErase(c) || is(VKILL, c) && !isExtended(VWERASE, c)) {
      eraseByte();
      store(c);
    } else if (isExtended(VWERASE, c) || isExtended(VREPRINT, c)) {
      edits(c);
    } else {
      afterBackslash = false;
      boolean endOfFile = is(VEOF, c);
      boolean escape = !endOfFile && line.has(XCASE) && (c == '\\' || Ascii.unescaped(c) != c);
      if (endOfFile || escape) {
        eraseByte();
      }
      store(escape ? Ascii.unescaped(c) : c);
    }
  }

  private void store(int c) {
    if (text.size() >= line.spec.lineLimit() && !widths.isSequenceOpen()) {
      if (line.has(IMAXBEL)) {
        echo.ring();
        return;
      }
      clear();
      literalNext = false;
    }
    restore(c);
    line.noteStored();
    if (!literalNext && endsLine(c)) {
      release();
    } else {
      echo.count(1);
      literalNext = false;
      afterBackslash = c == '\\' && line.has(IEXTEN) && !widths.isSequenceOpen();
    }
    echo.endErasures(true);
    echo.showStored(c);
  }

  /** The byte's width outlasts its rub-out, so an erased tab is measured as if it were there. */
  private void eraseByte() {
    if (!text.isEmpty()) {
      echo.rubOut(text.removeLast());
      widths.removeLast();
    }
  }

  /**
   * Goes back to the nearest byte that has a width. So a control character that was not shown takes
   * the character before it along, as in the real driver.
   */
  private void eraseCharacter() {
    if (widths.last() == 1 || widths.last() > WidthTable.LEAD) {
      eraseByte();
    } else if (!widths.isSequenceOpen()) {
      int packed = 0;
      int count = 0;
      int entry = 0;
      for (; entry == 0 && !widths.isEmpty() && !text.isEmpty(); count++) {
        entry = widths.removeLast();
        packed = Utf8.prepended(packed, text.removeLast());
      }
      rubOutColumns(entry, packed, count);
    }
  }

  private void eraseWord() {
    while (isBlank(text.last())) {
      widths.removeLast();
      echo.rubOut(text.removeLast());
    }
    eraseBack(true);
  }

  /** The line is rubbed out only if the screen shows all of it; otherwise the key is echoed. */
  private void kill(int key) {
    if (line.has(ECHOKE) && line.has(IEXTEN) && echo.isIntact()) {
      eraseBack(false);
    } else {
      echo.show(key);
      if (line.has(ECHOK)) {
        echo.show('\n');
      }
      text.clear();
      widths.clear();
      echo.foul();
    }
    echo.endErasures(false);
  }

  /** Erases to the start of the line or of a word, rubbing each character out at its first byte. */
  private void eraseBack(boolean stopsAtBlank) {
    int packed = 0;
    int count = 0;
    while (!text.isEmpty() && !(stopsAtBlank && isBlank(text.last()))) {
      int entry = widths.removeLast();
      int c = text.removeLast();
      packed = Utf8.prepended(packed, c);
      count++;
      if (entry == 0) {
        continue;
      }
      if (c <= Ascii.DEL || !utf8) {
        echo.rubOut(c);
      } else {
        rubOutColumns(entry, packed, count);
      }
      packed = 0;
      count = 0;
    }
  }

  /** Takes any entry but a lead for a number of columns, even one that stands for a tab. */
  private void rubOutColumns(int entry, int packed, int count) {
    int columns = entry == WidthTable.LEAD ? Utf8.width(packed, count) : entry;
    for (int i = 0; i < columns; i++) {
      echo.rubOut(' ');
    }
  }

  private boolean isErase(int c) {
    return is(VERASE, c) || hasErase2 && is(VERASE2, c);
  }

  private boolean isExtended(ControlChar which, int c) {
    return is(which, c) && line.has(IEXTEN);
  }

  private boolean is(ControlChar which, int c) {
    return line.modes().character(which) == c && c != 0;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }
}
