package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Echo, as steps that are carried out when the device has room. Held steps are processed by the
 * modes and column of that later moment. They take the space that they do in the kernel, because
 * that decides how many survive.
 */
final class Echo {
  private static final int MOST_HELD = 3807;
  private static final int BATCH = 256;

  /** The kinds of step besides printing a byte. Each has one operand. */
  private static final int CARET = 0;

  private static final int UNPROCESSED = 1;
  private static final int BEGIN_LINE = 2;
  private static final int UNCOUNT_COLUMN = 3;
  private static final int ERASE_TAB = 4;
  private static final int ERASE_FIRST_TAB = 5;
  private static final int PRINT = 6;

  private final LineState line;
  private final LinuxOutput output;

  /** A byte to print; or a marked kind and its operand, which a tab's erasure has twice. */
  private final MarkedQueue held = new MarkedQueue();

  private boolean added;
  private boolean batching;

  Echo(LineState line, LinuxOutput output) {
    this.line = line;
    this.output = output;
  }

  boolean isHeld() {
    return !held.isEmpty();
  }

  boolean isBatching() {
    return batching;
  }

  /** Echoes a typed byte, as ^X if ECHOCTL asks for that. */
  void key(int c) {
    if (line.has(ECHOCTL) && Ascii.isControl(c) && c != '\t') {
      add(CARET, c);
    } else {
      plain(c);
    }
  }

  /** 0377 bypasses output processing. */
  void plain(int c) {
    add(c == 0xff ? UNPROCESSED : PRINT, c);
  }

  void rubOut(int columns) {
    for (int i = 0; i < columns; i++) {
      plain('\b');
      plain(' ');
      plain('\b');
    }
  }

  void beginLine() {
    add(BEGIN_LINE, 0);
  }

  void uncountColumn() {
    add(UNCOUNT_COLUMN, 0);
  }

  /** Backs over a tab that came this many columns after another, or after the start of the line. */
  void eraseTab(int columns, boolean afterTab) {
    add(afterTab ? ERASE_TAB : ERASE_FIRST_TAB, columns & 7);
  }

  /** Ends a keystroke: older steps are tried again only if it added one. */
  void commit() {
    if (added && (!batching || held.size() >= BATCH)) {
      release();
    }
  }

  /**
   * The echo of bytes that arrive together goes out in blocks, so a signal among them flushes some.
   */
  void setBatching(boolean on) {
    batching = on;
    commit();
  }

  /** Carries out the held steps that there is room for, and forgets the oldest of too many. */
  void release() {
    added = false;
    while (isHeld()) {
      int first = held.at(0);
      int kind = first < MARK ? PRINT : first & 0xff;
      int size = Math.min(sizeOf(kind), held.size());
      if (!perform(kind, held.at(size - 1) & 0xff) && held.size() <= MOST_HELD) {
        return;
      }
      held.skip(size);
    }
  }

  void clear() {
    held.clear();
  }

  void persist(Archive archive) {
    held.persist(archive, "heldEcho", MOST_HELD);
  }

  private void add(int kind, int operand) {
    if (batching || isHeld() || !perform(kind, operand)) {
      if (held.size() > Transmitter.QUEUE_LIMIT) {
        release();
      }
      added = true;
      if (kind != PRINT) {
        held.add(MARK | kind);
      }
      if (sizeOf(kind) == 3) {
        held.add(operand);
      }
      held.add(operand);
    }
  }

  private static int sizeOf(int kind) {
    return switch (kind) {
      case PRINT -> 1;
      case ERASE_TAB, ERASE_FIRST_TAB -> 3;
      default -> 2;
    };
  }

  private boolean perform(int kind, int operand) {
    switch (kind) {
      case BEGIN_LINE -> output.lineColumn = output.column();
      case UNCOUNT_COLUMN -> output.backUp(1);
      case CARET, UNPROCESSED -> {
        int columns = kind == CARET ? 2 : 1;
        if (output.room() < columns) {
          return false;
        }
        output.send('^', columns - 1);
        output.send(kind == CARET ? operand ^ 0x40 : operand, 1);
        output.moveTo(output.column() + columns);
      }
      case ERASE_TAB, ERASE_FIRST_TAB -> {
        int columns = Ascii.toTabStop(operand + (kind == ERASE_TAB ? 0 : output.lineColumn));
        if (!output.send('\b', columns)) {
          return false;
        }
        output.backUp(columns);
      }
      default -> {
        return output.put(operand);
      }
    }
    return true;
  }
}
