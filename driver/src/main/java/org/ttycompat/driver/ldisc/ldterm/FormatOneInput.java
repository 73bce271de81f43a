package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.PENDIN;

import org.ttycompat.api.Signal;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Carries over the input in a snapshot of format 1, which the aix lineage wrote. That keeps end of
 * file and delayed suspend among the bytes, marks those that are quoted, and finds the ends of
 * lines only when they are read.
 */
final class FormatOneInput {
  private FormatOneInput() {}

  static void load(Archive archive, LineState line, InputPath input) {
    MarkedQueue finished = new MarkedQueue();
    MarkedQueue unfinished = new MarkedQueue();
    finished.persist(archive, "finished", MarkedQueue.MOST);
    unfinished.persist(archive, "line", MarkedQueue.MOST);
    boolean satisfiedMin = archive.flag("inBurst", false);
    archive.retired("pageLines", "template");

    if (!line.has(ICANON) && (satisfiedMin || unfinished.size() >= line.modes().min())) {
      unfinished.moveAllTo(finished);
    }
    addRecords(finished, line, input);
    boolean pending = line.has(PENDIN) && line.has(ICANON) && !unfinished.isEmpty();
    while (!unfinished.isEmpty()) {
      int c = unfinished.removeFirst();
      if (suspends(line, c)) {
        input.readable.addSignal(Signal.SIGTSTP);
      } else {
        input.editor.restore(c & 0xff);
      }
    }
    if (pending) {
      line.turn(PENDIN, false); // The next read would have taken these bytes in again.
      input.rescan();
    }
  }

  private static void addRecords(MarkedQueue bytes, LineState line, InputPath input) {
    ByteQueue record = new ByteQueue();
    while (!bytes.isEmpty()) {
      int c = bytes.removeFirst();
      if (suspends(line, c)) {
        addUnlessEmpty(record, input);
        input.readable.addSignal(Signal.SIGTSTP);
      } else if (line.has(ICANON) && c == line.modes().character(VEOF)) {
        input.readable.add(record);
      } else {
        record.add(c);
        if (line.has(ICANON) && input.editor.endsLine(c)) {
          input.readable.add(record);
        }
      }
    }
    addUnlessEmpty(record, input);
  }

  private static void addUnlessEmpty(ByteQueue record, InputPath input) {
    if (!record.isEmpty()) {
      input.readable.add(record);
    }
  }

  private static boolean suspends(LineState line, int c) {
    return c == line.modes().character(VDSUSP) && line.has(ISIG) && line.has(IEXTEN);
  }
}
