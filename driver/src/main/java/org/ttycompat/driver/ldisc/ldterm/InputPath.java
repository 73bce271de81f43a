package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IMAXBEL;

import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The way from the first stage of input to the reader, and what happens when it is full.
 *
 * <pre>
 *   backlog  -&gt;  the editor's line  -&gt;  readable records
 * </pre>
 *
 * <p>The backlog is empty until the records reach the input limit.
 */
final class InputPath {
  /** What is left of a byte that the first stage has swallowed. It still travels. */
  static final int NOTHING = MarkedQueue.MARK;

  /** A backlog that has had to wait moves again when the records have fallen below this. */
  private static final int LOW_WATER = 200;

  /** While more follows in the backlog, MIN gives way to records of this length. */
  private static final int CHUNK = 512;

  final RecordQueue readable;
  final LdtermEditor editor;

  private final LineState line;
  private final LdtermOutput output;
  private final MarkedQueue backlog = new MarkedQueue();

  /** Whether the backlog waits for a read, so that a new byte only joins it. */
  private boolean stalled;

  InputPath(LineState line, LdtermOutput output) {
    this.line = line;
    this.output = output;
    readable = new RecordQueue(line);
    editor = new LdtermEditor(line, output, readable);
  }

  int held() {
    return readable.load() + editor.text.size() + backlog.size();
  }

  int backlogSize() {
    return backlog.size();
  }

  /** Whether the backlog has room. It takes twice what the records do. */
  boolean accepts() {
    return backlog.size() < 2 * line.spec.inputLimit();
  }

  /** Takes a byte, or {@link #NOTHING}. */
  void take(int c) {
    if (backlog.isEmpty() && !isFull()) {
      visit(c);
    } else if (accepts()) {
      backlog.add(c);
      if (!stalled) {
        moveBacklog();
      }
    }
  }

  /** How many ordinary bytes {@link #takeRun} could take now. */
  int runRoom() {
    if (!backlog.isEmpty() || isFull()) {
      return 0;
    }
    return Math.min(
        editor.runRoom(), line.has(ICANON) ? Integer.MAX_VALUE : line.spec.inputLimit() - held());
  }

  void takeRun(byte[] data, int from, int to) {
    if (line.has(ICANON)) {
      editor.storeRun(data, from, to);
    } else {
      divideByMin(data, from, to);
    }
    if (line.has(ECHO)) {
      output.putRun(data, from, to);
    }
  }

  /** Without ICANON, makes a record of the held bytes if MIN and TIME allow that at once. */
  void releaseIfEnough() {
    TtyState modes = line.modes();
    int size = editor.text.size();
    boolean due = !modes.has(ICANON) && ReadProgress.isEnough(modes, size, modes.min());
    if (due && (backlog.isEmpty() || size >= CHUNK)) {
      editor.release();
    }
  }

  /** Lets the backlog follow a read. */
  void refill() {
    if (stalled && readable.load() < Math.min(LOW_WATER, line.spec.inputLimit())) {
      moveBacklog();
    }
  }

  /** Sends the line through the second stage again, as one piece. */
  void rescan() {
    MarkedQueue again = new MarkedQueue();
    editor.moveLineTo(again);
    if (!again.isEmpty() && !isFull()) {
      visitAll(again);
    }
    backlog.moveAllTo(again);
    again.moveAllTo(backlog);
    moveBacklog();
  }

  void flush() {
    backlog.clear();
    stalled = false;
    editor.clear();
    readable.clear();
    line.effects.report(Effect.Report.INPUT_FLUSHED);
  }

  void persist(Archive archive) {
    readable.persist(archive);
    editor.persistLine(archive);
    backlog.persist(archive, "backlog", MarkedQueue.MOST / 2 + 1);
    stalled = archive.flag("stalled", stalled) || !backlog.isEmpty();
  }

  private boolean isFull() {
    return readable.load() >= line.spec.inputLimit();
  }

  /** Echo is taken for a sign of a person, who must not be left typing without an answer. */
  private void moveBacklog() {
    stalled = false;
    while (!backlog.isEmpty() && !stalled) {
      if (!isFull()) {
        visit(backlog.removeFirst());
      } else if (!line.has(ECHO)) {
        stalled = true;
      } else if (line.has(ICANON) && line.has(IMAXBEL)) {
        backlog.skip(1);
        output.muted = isOutputFull();
        editor.echo.ring();
        output.muted = false;
        stalled = true;
      } else {
        visit(backlog.removeFirst());
        flush();
      }
    }
  }

  private void visit(int c) {
    if (c != NOTHING) {
      output.muted = isOutputFull();
      editor.take(c & 0xff);
      output.muted = false;
    }
    releaseIfEnough();
  }

  private void visitAll(ByteQueue bytes) {
    output.muted = isOutputFull();
    while (!bytes.isEmpty()) {
      editor.take(bytes.removeFirst());
    }
    output.muted = false;
    releaseIfEnough();
  }

  private boolean isOutputFull() {
    return line.transmitter.size() >= OutputPath.HIGH_WATER;
  }

  /** Makes the records that the bytes would have made one by one. */
  private void divideByMin(byte[] data, int from, int to) {
    ByteQueue text = editor.text;
    int min = Math.max(1, line.modes().min());
    int at = from;
    if (!text.isEmpty()) {
      at = Math.min(to, from + Math.max(1, min - text.size()));
      text.add(data, from, at);
      releaseIfEnough();
    }
    int records = (to - at) / min;
    if (records > 0) {
      readable.add(data, at, min, records);
      editor.echo.foul();
    }
    text.add(data, at + records * min, to);
    line.noteStored();
  }
}
