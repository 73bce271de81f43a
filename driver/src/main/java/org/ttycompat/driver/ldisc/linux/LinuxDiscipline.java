package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.ADDRB;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Linux never drops input for lack of room, except from an overlong line. What does not fit waits
 * in the device's buffer, where only the flow control characters are noticed.
 */
public final class LinuxDiscipline extends Discipline<LinuxOutput> {
  private static final int DEVICE_BUFFER = 1 << 16;
  private static final int THROTTLE_MARGIN = 128;
  private static final int WAKE_WRITERS_BELOW = 256;

  private final InputBuffer input;
  private final Echo echo;
  private final LinuxEditor editor;
  private final LinuxFlow flow;
  private final ByteQueue waiting = new ByteQueue();

  /** Whether a write has been cut short since the last SIGIO for output. */
  private boolean writerRefused;

  public LinuxDiscipline(LineState line) {
    super(line, new LinuxOutput(line));
    input = new InputBuffer(line);
    echo = new Echo(line, output);
    editor = new LinuxEditor(line, input, echo);
    flow = new LinuxFlow(line, echo);
  }

  @Override
  public int receive(byte[] data, int from, int to) {
    if (to - from == 1 && accepts()) {
      take(data[from] & line.dataMask(), false); // A single key, which is how people type.
      return to;
    }
    takeWaiting();
    return receiveOrKeep(data, from, to);
  }

  /**
   * The kernel gathers the echo of one write, and sends it at the end or in blocks. That shows only
   * if a signal key then discards it or a stop key holds it, so other writes take the quicker way.
   */
  @Override
  public int receivePiece(byte[] data, int from, int to) {
    takeWaiting();
    echo.setBatching((line.has(ECHO) || line.has(ECHONL)) && mayHoldEchoBack(data, from, to));
    int at = receiveOrKeep(data, from, to);
    echo.setBatching(false);
    return at;
  }

  @Override
  public boolean canReceive() {
    return waiting.size() < DEVICE_BUFFER;
  }

  @Override
  public void discardWaitingInput() {
    waiting.clear();
  }

  @Override
  public void receive(int c) {
    if (hasRoom()) {
      take(c, false);
    }
  }

  /** Framing errors, too, count only under INPCK. */
  @Override
  public void receive(Damage damage, int c) {
    if (!hasRoom()) {
      return;
    }
    editor.literalNext = false;
    switch ((damage == Damage.FRAMING ? Damage.PARITY : damage).outcome(line.modes())) {
      case IGNORE -> {}
      case INTERRUPT -> interrupt(Signal.SIGINT);
      case ACCEPT -> take(c, false);
      case NUL -> input.store(0);
      case MARK -> {
        input.store(0xff);
        input.store(0);
        input.store(c);
      }
    }
    afterInput();
  }

  @Override
  protected boolean accepts() {
    return waiting.isEmpty() && hasRoom();
  }

  @Override
  protected int runRoom() {
    return editor.literalNext
            || editor.printingErased
            || transmitter.isStopped()
            || echo.isHeld()
            || echo.isBatching()
        ? 0
        : input.room();
  }

  @Override
  protected void receiveRun(byte[] data, int from, int to) {
    if (line.has(ECHO) && !line.has(EXTPROC)) {
      if (input.isLineEmpty()) {
        echo.beginLine();
      }
      output.putRun(data, from, to);
    }
    input.bytes.add(data, from, to);
    line.noteStored();
    afterInput();
  }

  /** On a pseudo-terminal this stands for the master's close, which CLOCAL does not excuse. */
  @Override
  public void carrierChanged() {
    if (isHungUp()) {
      flushBoth();
      line.ask(line.device.isHardware() ? Effect.Request.REVOKE : Effect.Request.REVOKE_FOR_MASTER);
    }
  }

  @Override
  public boolean isHungUp() {
    return !line.carrier && !(line.device.isHardware() && line.has(CLOCAL));
  }

  /**
   * The rules of n_tty_read. It takes bytes as they come, so a flush does not reach those that a
   * sleeping read has. A MIN above one chunk is never met: a full chunk ends the read.
   */
  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    if (progress.isEndedByAnyInput() && length > 0 && input.available() > 0) {
      int count = input.read(into, offset, length);
      afterRoomFreed();
      return count;
    }
    progress.fixTerms();
    int most =
        progress.minimum() > InputBuffer.CHUNK ? Math.min(length, InputBuffer.CHUNK) : length;
    int count = progress.handOver(into, offset, most);
    while (count < most && input.available() > 0) {
      count += input.read(into, offset + count, most - count);
      afterRoomFreed();
      if (count >= progress.minimum()) {
        return count;
      }
      progress.tookBytes();
    }
    if (count == most || progress.isOutOfTime() || !waits && count > 0) {
      return count;
    }
    progress.keep(into, offset, count);
    return WOULD_WAIT;
  }

  /** The read looks for input before it looks for a signal, and returns whatever it has. */
  @Override
  public int interruptRead(byte[] into, int offset, int length, ReadProgress progress) {
    boolean hasBytes = progress.hasTaken() || !line.has(ICANON) && input.available() > 0;
    return hasBytes
        ? read(into, offset, length, progress, false)
        : super.interruptRead(into, offset, length, progress);
  }

  @Override
  public int heldInput() {
    return input.bytes.size() + waiting.size();
  }

  /** The kernel makes a new discipline for the next open, which remembers no key. */
  @Override
  public void shutDown() {
    editor.literalNext = false;
    echo.clear();
    output.moveTo(0);
    output.lineColumn = 0;
    super.shutDown();
  }

  @Override
  public void releaseOutput() {
    flow.suspend(false);
    super.releaseOutput();
  }

  @Override
  public int write(byte[] data, int from, int to) {
    echo.release();
    int at = output.putAll(data, from, to);
    writerRefused |= at < to && line.async;
    return written(from, at, to);
  }

  @Override
  public int inputCount() {
    return input.count();
  }

  @Override
  public boolean isReadable() {
    TtyState modes = line.modes();
    return input.available()
        >= (input.isByLine() || modes.time() != 0 ? 1 : Math.max(1, modes.min()));
  }

  @Override
  public boolean wakesWriters() {
    return transmitter.size() < WAKE_WRITERS_BELOW && output.room() > 0;
  }

  @Override
  public void outputFell() {
    if (writerRefused) {
      writerRefused = false;
      line.wake();
    }
  }

  @Override
  public void flushInput() {
    waiting.clear();
    discardInput();
    afterRoomFreed();
  }

  /** Output stays stopped, and held echo stays held. */
  @Override
  public void flushOutput() {
    transmitter.discard();
  }

  @Override
  public void flow(Tty.Flow action) {
    switch (action) {
      case TCOOFF, TCOON -> flow.suspend(action == Tty.Flow.TCOOFF);
      case TCIOFF -> flow.send(VSTOP);
      case TCION -> flow.send(VSTART);
    }
  }

  @Override
  public int setModes(TtyState asked, boolean flushes) {
    TtyState old = line.modes();
    TtyState next = asked.with(ADDRB, false);
    if (!line.device.isHardware() && (!next.has(CS8) || !next.has(CREAD) || next.has(PARENB))) {
      next = next.with(CS8, CREAD).without(PARENB);
    }
    if (flushes) {
      discardInput();
    }
    amendModes(next);
    if (old.has(IXON) && !next.has(IXON)) {
      flow.unlessSuspendedResume();
    }
    if (flushes) {
      afterRoomFreed();
    }
    return 0;
  }

  @Override
  public void amendModes(TtyState next) {
    TtyState old = line.modes();
    line.store(next);
    if (next.has(ICANON) != old.has(ICANON) || next.has(EXTPROC) != old.has(EXTPROC)) {
      input.regroup();
      editor.literalNext = false;
      editor.printingErased = false;
    }
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    input.persist(archive, MOST_INPUT);
    waiting.persist(archive, "waiting", DEVICE_BUFFER);
    echo.persist(archive);
    editor.persist(archive);
    flow.persist(archive);
    writerRefused = archive.flag("writerRefused", writerRefused);
  }

  /** What finds no room waits, and only the flow control keys in it act at once. */
  private int receiveOrKeep(byte[] data, int from, int to) {
    int at = super.receive(data, from, to);
    for (; at < to && canReceive(); at++) {
      int c = data[at] & line.dataMask();
      waiting.add(c);
      if (flow.isKey(c)) {
        flow.key(c);
      }
    }
    return at;
  }

  private boolean mayHoldEchoBack(byte[] data, int from, int to) {
    for (int at = from; at < to; at++) {
      int c = folded(data[at] & 0xff);
      if (is(VINTR, c) || is(VQUIT, c) || is(VSUSP, c) || is(VSTOP, c)) {
        return true;
      }
    }
    return false;
  }

  /** Applies ISTRIP and IUCLC. */
  private int folded(int value) {
    int c = line.has(ISTRIP) ? value & 0x7f : value;
    return line.has(IUCLC) && line.has(IEXTEN) ? Latin1.toLower(c) : c;
  }

  private boolean hasRoom() {
    return input.room() > 0 || input.holdsOnlyLine();
  }

  private void takeWaiting() {
    if (!waiting.isEmpty()) {
      echo.setBatching(true);
      while (!waiting.isEmpty() && hasRoom()) {
        take(waiting.removeFirst(), true);
      }
      echo.setBatching(false);
    }
  }

  private void take(int value, boolean flowSeen) {
    int c = folded(value);
    if (line.has(EXTPROC)) {
      input.store(c);
    } else if (editor.literalNext) {
      editor.literalNext = false;
      flow.anyKey();
      editor.add(c, false);
    } else if (!flow.isKey(c)) {
      interpret(c);
    } else if (!flowSeen) {
      flow.key(c);
    }
    echo.commit();
    afterInput();
  }

  private void interpret(int key) {
    Signal signal = interruptSignal(key);
    if (signal != null || line.has(ISIG) && is(VSUSP, key)) {
      interrupt(signal == null ? Signal.SIGTSTP : signal);
      if (line.has(IXON)) {
        flow.restart();
      }
      if (line.has(ECHO)) {
        echo.key(key);
      } else {
        echo.release();
      }
      return;
    }
    flow.anyKey();
    int c = mapNewline(key);
    if (c != DROPPED && !(line.has(ICANON) && editor.edits(c))) {
      editor.add(c, key == '\r');
    }
  }

  private void interrupt(Signal signal) {
    line.signal(signal);
    if (!line.has(NOFLSH)) {
      echo.clear();
      flushOutput();
      discardInput();
    }
  }

  private void discardInput() {
    input.clear();
    editor.printingErased = false;
  }

  private void afterInput() {
    if (input.holdsOnlyLine() && input.room() < 0) {
      input.bytes.truncate(line.spec.inputLimit() - 1); // So that a line end can always be typed.
    }
    if (line.async && !input.isByLine() && !input.bytes.isEmpty()) {
      line.wake();
    }
    if (line.device.isHardware()
        && !line.inputBlocked
        && input.room() < THROTTLE_MARGIN
        && !input.holdsOnlyLine()) {
      throttle(true);
    }
  }

  private void afterRoomFreed() {
    takeWaiting();
    if (line.inputBlocked && input.available() <= THROTTLE_MARGIN) {
      throttle(false);
    }
  }

  private void throttle(boolean on) {
    line.inputBlocked = on;
    if (line.has(IXOFF)) {
      flow.send(on ? VSTOP : VSTART);
    }
  }
}
