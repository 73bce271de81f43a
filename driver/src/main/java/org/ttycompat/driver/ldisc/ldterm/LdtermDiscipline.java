package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** The program's side: reads, writes, changes of mode and of the window, and the hang-up. */
public final class LdtermDiscipline extends LdtermReceiver {
  /** A hang-up is an event. A line that is opened without a carrier has had none. */
  private boolean hungUp;

  public LdtermDiscipline(LineState line) {
    super(line);
  }

  @Override
  public int heldInput() {
    return input.held();
  }

  @Override
  public void carrierChanged() {
    hungUp = !line.carrier && !(line.has(CLOCAL) && line.device.isHardware());
    if (hungUp) {
      flushBoth();
      transmitter.resume();
      line.ask(Effect.Request.HANG_UP_LEADER);
      line.ask(Effect.Request.SUSPEND_JOB);
      line.wake();
    }
  }

  @Override
  public boolean isHungUp() {
    return hungUp;
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    RecordQueue readable = input.readable;
    readable.sendSignals();
    if (readable.isEmpty()) {
      if (hungUp || length == 0) {
        return 0;
      }
      if (!askForInput(progress, waits)) {
        settle();
        return 0;
      }
    }
    int result =
        readable.isEmpty() ? WOULD_WAIT : readable.read(into, offset, length, line.has(ICANON));
    input.refill();
    settle();
    return result;
  }

  @Override
  public int inputCount() {
    return input.readable.byteCount();
  }

  @Override
  public boolean isReadable() {
    return !input.readable.isEmpty() || hungUp;
  }

  @Override
  public int write(byte[] data, int from, int to) {
    return hungUp ? Result.failure(Errno.EIO) : written(from, writes.write(data, from, to), to);
  }

  @Override
  public int outputCount() {
    return super.outputCount() + writes.waitingCount();
  }

  @Override
  public boolean wakesWriters() {
    return writes.waitingCount() == 0;
  }

  @Override
  public void outputFell() {
    line.wake();
  }

  @Override
  public void flow(Tty.Flow action) {
    super.flow(action);
    if (action == Tty.Flow.TCIOFF || action == Tty.Flow.TCION) {
      blockedByRequest = line.inputBlocked;
    }
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    boolean retypes = next.has(PENDIN) && line.has(IEXTEN);
    line.store(next.residue(Residue.LINE) == 0 ? next : next.withResidue(Residue.LINE, 0));
    writes.discarding = next.has(FLUSHO);
    if (flushes) {
      flushInput();
    }
    if (retypes) {
      line.turn(PENDIN, false);
      input.rescan();
    }
    settle();
    return 0;
  }

  /** A pseudo-terminal compares the old height in pixels with the new width, by mistake. */
  @Override
  public boolean isNewWindow(WindowSize old, WindowSize next) {
    if (line.device.isHardware()) {
      return super.isNewWindow(old, next);
    }
    return old.rows() != next.rows()
        || old.columns() != next.columns()
        || old.pixelWidth() != next.pixelWidth()
        || old.pixelHeight() != next.pixelWidth();
  }

  /** On a pseudo-terminal the signal queues behind unread input. */
  @Override
  public void signalResize() {
    if (line.device.isHardware() || input.readable.isEmpty()) {
      super.signalResize();
    } else {
      input.readable.addSignal(Signal.SIGWINCH);
    }
  }

  @Override
  public void firstOpen() {
    hungUp = !line.carrier && !line.device.isHardware();
    writes.discarding = line.has(FLUSHO);
  }

  @Override
  public void shutDown() {
    blockedByRequest = false;
    super.shutDown();
    input.editor.reset();
    output.reset();
    literalNext = false;
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    input.editor.persistKeys(archive);
    if (archive.isFormatOne()) {
      literalNext = input.editor.isLiteralNext();
      hungUp = !line.carrier && !line.has(CLOCAL);
      writes.discarding = line.has(FLUSHO);
      FormatOneInput.load(archive, line, input);
      return;
    }
    input.persist(archive);
    writes.persist(archive);
    output.persistSequence(archive);
    literalNext = archive.flag("firstStageLiteralNext", literalNext);
    blockedByRequest = archive.flag("blockedByRequest", blockedByRequest);
    hungUp = archive.flag("hungUp", hungUp);
  }

  /**
   * A read that finds no record asks for what MIN holds back. TIME starts no sooner than that.
   * False means that the read ends empty. No record is queued for that, since it would count as a
   * change.
   */
  private boolean askForInput(ReadProgress progress, boolean waits) {
    input.refill();
    if (line.has(ICANON) || !input.readable.isEmpty()) {
      return true;
    }
    int held = input.editor.text.size();
    if (!waits) {
      if (input.held() == 0 && ReadProgress.isEnough(line.modes(), 0, line.modes().min())) {
        return false;
      }
      input.releaseIfEnough();
    } else if (progress.satisfies(held, line.modes().min())) {
      if (held == 0) {
        return false;
      }
      input.editor.release();
    }
    return true;
  }
}
