package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.NOKERNINFO;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.Function;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * What 4.3BSD, 4.4BSD and AIX share: they edit as keys arrive, find line ends when they read, can
 * take the line in again under PENDIN, and write in blocks up to a high-water mark.
 *
 * @param <P> the lineage's output processing
 */
public abstract class BerkeleyDiscipline<P extends OutputProcessor> extends Discipline<P> {
  private static final int WRITE_BLOCK = 100;

  /**
   * A block size for when nothing can hold output back, so that no mark can show the difference.
   */
  private static final int FLOWING_BLOCK = 500;

  protected final LineEditor editor;

  /** Whether the next byte is quoted. */
  protected boolean literalNext;

  /** Whether bytes are coming from the line rather than the device, and so are not stripped. */
  protected boolean replaying;

  private final SpecialByteFinder specialToRead;

  @SuppressWarnings("this-escape") // The predicate is only stored.
  protected BerkeleyDiscipline(LineState line, P output, Function<P, LineEditor> editors) {
    super(line, output);
    editor = editors.apply(output);
    specialToRead = new SpecialByteFinder(line, Purpose.READING, this::isSpecialToRead);
  }

  /** Whether the byte finishes a line. */
  protected abstract boolean endsLine(int c);

  /** Whether the delayed suspend character is at work. */
  protected abstract boolean suspendsOnRead();

  /** The length of the input at which ordinary bytes stop being simply stored. */
  protected abstract int quietInputLimit();

  protected abstract int highWater();

  @Override
  public int inputCount() {
    replayIfPending();
    return readable().size();
  }

  @Override
  public boolean isReadable() {
    return inputCount() > 0 || isHungUp();
  }

  @Override
  public void flushInput() {
    editor.clear();
    forgetPendingKeys();
    line.effects.report(Effect.Report.INPUT_FLUSHED);
  }

  @Override
  public int heldInput() {
    return editor.held();
  }

  @Override
  public void flow(Tty.Flow action) {
    if (action == Tty.Flow.TCOON) {
      resumeOutput();
    } else {
      super.flow(action);
    }
  }

  /**
   * Closing the old discipline drains, and discards input, even if the new one cannot be opened.
   */
  protected final int reopenAs(int number) {
    if (number != line.modes().discipline()
        && number >= 0
        && number < line.spec.disciplineSlots()) {
      if (!isDrained() && !line.hasLostItsMaster()) {
        return WOULD_WAIT;
      }
      flushInput();
    }
    return super.setDiscipline(number);
  }

  @Override
  public void printStatus(byte[] text) {
    super.printStatus(text);
    editor.foul();
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    editor.persist(archive, MOST_INPUT);
    literalNext = archive.flag("literalNext", literalNext);
  }

  @Override
  protected int runRoom() {
    boolean unusual =
        literalNext || transmitter.isStopped() || line.has(PENDIN) || line.has(FLUSHO);
    if (unusual) {
      return 0;
    }
    int room = quietInputLimit() - editor.held();
    return line.has(ICANON) ? Math.min(room, editor.countRoom()) : room;
  }

  @Override
  protected void receiveRun(byte[] data, int from, int to) {
    editor.unfinished.add(data, from, to);
    line.noteStored();
    if (line.has(ICANON)) {
      editor.count(to - from);
    } else {
      line.wake();
    }
    if (line.has(ECHO) && !line.has(EXTPROC)) {
      output.putRun(data, from, to);
    }
    transmitter.start();
  }

  /** Whether one of the driver's own modes is on, in a discipline that acts on it. */
  protected boolean heeds(Mode mode) {
    return line.has(mode);
  }

  /** The queue that reads take from. */
  protected final MarkedQueue readable() {
    return line.has(ICANON) ? editor.finished : editor.unfinished;
  }

  /** Forgets the keys that would have changed the meaning of the next. */
  protected void forgetPendingKeys() {
    literalNext = false;
    replaying = false;
    editor.endErasures(false);
  }

  /** Under PENDIN, takes the unfinished line in again as if it were being typed. */
  protected final void replayIfPending() {
    if (heeds(PENDIN)) {
      line.turn(PENDIN, false);
      MarkedQueue typed = new MarkedQueue();
      editor.unfinished.moveAllTo(typed);
      replaying = true;
      while (!typed.isEmpty()) {
        receive(typed.removeFirst());
      }
      replaying = false;
    }
  }

  /** Applies ISTRIP. */
  protected final int stripped(int c) {
    return line.has(ISTRIP) && !replaying ? c & ~0x80 : c;
  }

  /** Applies a pending literal-next. */
  protected final int quotedIfLiteral(int c) {
    boolean literal = literalNext;
    literalNext = false;
    return literal ? editor.quoted(c) : c;
  }

  /** Begins a literal-next, showing a caret that the next echo will cover. */
  protected final void expectLiteral() {
    literalNext = true;
    if (line.has(ECHO)) {
      output.put('^');
      output.put('\b');
    }
  }

  /** Acts on the discard character. */
  protected final void toggleDiscard(int c, boolean wasDiscarding) {
    if (!wasDiscarding) {
      flushOutput();
      editor.echo(c);
      if (editor.held() > 0) {
        editor.retype();
      }
    }
    line.turn(FLUSHO, !wasDiscarding);
    transmitter.start();
  }

  /** Acts on the stop and start characters; false if the byte is neither. */
  protected final boolean controlsFlow(int c) {
    if (!line.has(IXON) || !is(VSTOP, c) && !is(VSTART, c)) {
      return false;
    }
    if (is(VSTOP, c) && !transmitter.isStopped()) {
      transmitter.stop();
    } else if (is(VSTART, c)) {
      resumeOutput();
    }
    return true;
  }

  /** Sends a signal for a typed character, with the flush that goes with it, and echoes it. */
  protected final void signalKey(Signal signal, int c, boolean flushesOutput) {
    if (!line.has(NOFLSH)) {
      if (flushesOutput) {
        flushOutput();
      }
      flushInput();
    }
    editor.echo(c);
    line.signal(signal);
  }

  /** Acts on the status character. */
  protected final void statusKey() {
    if (line.has(ISIG)) {
      line.signal(Signal.SIGINFO);
    }
    if (!line.has(NOKERNINFO)) {
      line.ask(Effect.Request.STATUS);
    }
  }

  /** Stores a byte, and finishes the line if it ends one. */
  protected final void store(int c) {
    editor.unfinished.add(c);
    line.noteStored();
    if (!line.has(ICANON)) {
      line.wake();
      return;
    }
    if (endsLine(c)) {
      editor.finishLine();
      line.wake();
    } else {
      editor.count(1);
    }
    editor.endErasures(true);
  }

  /** Echoes a stored byte. The cursor goes back over the echo of end of file. */
  protected final void echoStored(int c) {
    int before = output.column();
    editor.echo(c);
    if (line.has(ICANON) && line.has(ECHO) && is(VEOF, c)) {
      output.repeat('\b', backspacesAfterEof(output.column() - before));
    }
  }

  protected int backspacesAfterEof(int columnsGained) {
    return Math.min(2, columnsGained);
  }

  /** Ends most keystrokes: output goes on, unless only the start character may restart it. */
  protected final void endKeystroke() {
    TtyState modes = line.modes();
    if (!transmitter.isStopped()
        || modes.has(IXANY)
        || modes.character(VSTART) == modes.character(VSTOP)) {
      resumeOutput();
    }
  }

  protected final void resumeOutput() {
    line.turn(FLUSHO, false);
    transmitter.restart();
  }

  /** Reads from a queue that is not empty, judging each byte by the modes now in force. */
  protected final int deliver(byte[] into, int offset, int length) {
    MarkedQueue queue = readable();
    int count = 0;
    while (count < length && !queue.isEmpty()) {
      int run = length == 1 ? 0 : queue.find(specialToRead, length - count);
      if (run > 0) {
        count += queue.take(into, offset + count, run);
        continue;
      }
      int c = asRead(queue.removeFirst());
      if (suspendsOnRead() && is(VDSUSP, c)) {
        line.signal(Signal.SIGTSTP);
        return count == 0 ? WOULD_WAIT : count;
      }
      if (line.has(ICANON) && is(VEOF, c)) {
        break;
      }
      into[offset + count++] = (byte) delivered(c);
      if (line.has(ICANON) && endsLine(c)) {
        break;
      }
    }
    return count;
  }

  /** A stored byte as a read first sees it. */
  protected int asRead(int c) {
    return c;
  }

  /** A byte as the program gets it. */
  protected int delivered(int c) {
    return c;
  }

  /** Writes until the queue passes the high-water mark, which is tested between runs. */
  protected final int writeBlocks(byte[] data, int from, int to) {
    int highWater = highWater();
    int at = from;
    while (at < to) {
      boolean flowing = transmitter.isFlowing();
      int mark = flowing ? Math.min(highWater, FLOWING_BLOCK) : highWater;
      if (transmitter.size() > mark) {
        transmitter.start();
        if (transmitter.size() > highWater) {
          break;
        }
      }
      int block = flowing ? FLOWING_BLOCK : WRITE_BLOCK - (at - from) % WRITE_BLOCK;
      editor.foul();
      int next = writePiece(data, at, at + Math.min(block, to - at), mark - transmitter.size());
      if (next == at) {
        break;
      }
      at = next;
    }
    transmitter.start();
    return written(from, at, to);
  }

  /** As {@link OutputProcessor#putText}. Unlike echo, a write counts columns even without OPOST. */
  protected int writePiece(byte[] data, int from, int to, int most) {
    int next = output.putText(data, from, to, most);
    if (!line.has(OPOST)) {
      output.moveTo(output.column() + next - from);
    }
    return next;
  }

  private boolean isSpecialToRead(int c) {
    return asRead(c) != c
        || delivered(c) != c
        || suspendsOnRead() && is(VDSUSP, c)
        || line.has(ICANON) && endsLine(c);
  }
}
