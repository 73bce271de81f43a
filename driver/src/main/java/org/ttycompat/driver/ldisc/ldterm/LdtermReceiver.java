package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTATUS;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VSWTCH;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.driver.ldisc.ldterm.InputPath.NOTHING;

import org.ttycompat.api.Signal;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.profiles.abi.Trait;

/** The first stage of input: the keys that act at once, however much input is waiting. */
abstract class LdtermReceiver extends Discipline<LdtermOutput> {
  /** The sizes of the backlog at which the far end is asked to stop, and to go on. */
  private static final int STOP_AT = 180;

  private static final int START_AT = 132;

  final InputPath input;
  final OutputPath writes;

  /** Each stage watches for literal-next by itself, since the backlog may lie between them. */
  boolean literalNext;

  /** Whether a program has stopped the far end, which only a program or a signal undoes. */
  boolean blockedByRequest;

  LdtermReceiver(LineState line) {
    super(line, new LdtermOutput(line));
    input = new InputPath(line, output);
    writes = new OutputPath(line, output, input.editor.echo);
    transmitter.decodeWith(writes);
  }

  @Override
  public final void receive(int value) {
    int c = line.has(ISTRIP) ? value & 0x7f : value;
    if (c == 0xff && line.has(PARMRK) && !line.has(IGNPAR) && line.device.isHardware()) {
      examine(c); // The port's driver doubles it; a pseudo-terminal does not.
    }
    examine(c);
    settle();
  }

  /** What stands for the damage goes straight to the reader, ahead of the line being typed. */
  @Override
  public final void receive(Damage damage, int c) {
    switch (damage.outcome(line.modes())) {
      case IGNORE -> {}
      case INTERRUPT -> signal(Signal.SIGINT, true);
      case MARK -> addRecord(0xff, 0, damage == Damage.BREAK ? 0 : c);
      case NUL -> addRecord(0);
      case ACCEPT -> receive(c);
    }
    settle();
  }

  @Override
  public final void flushInput() {
    input.flush();
    throttle();
  }

  @Override
  public final void flushOutput() {
    writes.flush();
  }

  /** A pseudo-terminal's master is made to wait; a serial line has no way but to lose bytes. */
  @Override
  public final boolean canReceive() {
    return input.accepts() || line.device.isHardware();
  }

  @Override
  protected final boolean accepts() {
    return canReceive();
  }

  @Override
  protected final int runRoom() {
    if (literalNext || transmitter.isStopped()) {
      return 0;
    }
    int echoRoom = line.has(ECHO) ? OutputPath.HIGH_WATER - transmitter.size() : Integer.MAX_VALUE;
    return Math.min(echoRoom, input.runRoom());
  }

  @Override
  protected final void receiveRun(byte[] data, int from, int to) {
    writes.discarding = false;
    input.takeRun(data, from, to);
    settle();
  }

  @Override
  protected final boolean isSpecialInput(int c) {
    boolean hasOwnWidth = !Ascii.isPrinting(c) && line.spec.has(Trait.UTF8_CODE_SET);
    return super.isSpecialInput(c) || line.has(ICANON) && (c == '\\' || hasOwnWidth);
  }

  @Override
  protected final void blockInput(boolean blocked) {
    if (line.device.isHardware()) {
      super.blockInput(blocked);
    }
  }

  /** Ends a call in which input may have moved. */
  final void settle() {
    throttle();
    transmitter.start();
  }

  /** The order of these tests decides what a key does that has two meanings. */
  private void examine(int c) {
    if (!examinesKeys()) {
      pass(c);
    } else if (literalNext) {
      literalNext = false;
      pass(c);
    } else if (line.has(IXON) && controlsFlow(c)) {
      input.take(NOTHING);
    } else if (c == 0) {
      pass(c);
    } else if (is(VLNEXT, c) && line.has(IEXTEN)) {
      literalNext = true;
      pass(c);
    } else if (is(VDISCARD, c) && line.has(IEXTEN)) {
      toggleDiscarding(c);
      input.take(NOTHING);
    } else {
      writes.discarding = false;
      if (!line.has(ISIG) || !signals(c)) {
        int mapped = mapNewline(line.has(IUCLC) ? Ascii.toLower(c) : c);
        input.take(mapped == DROPPED ? NOTHING : mapped);
      }
    }
  }

  private void pass(int c) {
    writes.discarding = false;
    input.take(c);
  }

  /** IEXTEN alone is not enough to make this stage look at the bytes. */
  private boolean examinesKeys() {
    return !line.isRaw()
        || line.has(IXON)
        || line.has(ICRNL)
        || line.has(INLCR)
        || line.has(IGNCR)
        || line.has(IUCLC);
  }

  /** Stops or restarts output, and returns whether the byte was only for that. */
  private boolean controlsFlow(int c) {
    boolean start = c != 0 && is(VSTART, c);
    boolean stop = c != 0 && is(VSTOP, c);
    if (!transmitter.isStopped()) {
      transmitter.setStopped(stop);
    } else if (start || line.has(IXANY) && line.has(IEXTEN)) {
      transmitter.restart();
    }
    return start || stop;
  }

  private void toggleDiscarding(int key) {
    if (!writes.discarding) {
      flushOutput();
      input.editor.echo.show(key);
      if (!input.editor.text.isEmpty()) {
        input.editor.echo.retype();
      }
    }
    writes.discarding = !writes.discarding;
  }

  /** Acts on a key of ISIG, and returns whether this was one. */
  private boolean signals(int c) {
    Signal interrupt = interruptSignal(c);
    if (interrupt == null && is(VSWTCH, c)) {
      input.take(NOTHING);
    } else if (interrupt != null || is(VSUSP, c)) {
      signal(interrupt == null ? Signal.SIGTSTP : interrupt, !line.has(NOFLSH));
      input.editor.echo.show(c);
      if (line.has(NOFLSH)) {
        input.take(NOTHING); // Otherwise the flush overtakes what is left of the key.
      }
    } else if (is(VDSUSP, c) && line.has(IEXTEN)) {
      input.editor.forgetBackslash();
      input.readable.addSignal(Signal.SIGTSTP);
      input.editor.echo.show(c);
      input.take(NOTHING);
    } else if (is(VSTATUS, c) && line.spec.has(Trait.STATUS_AND_ERASE2)) {
      signal(Signal.SIGINFO, true); // ldterm_dosig takes a key without echo for a break.
    } else {
      return false;
    }
    return true;
  }

  private void signal(Signal signal, boolean flushes) {
    if (flushes) {
      blockedByRequest = false;
      flushBoth();
      transmitter.resume();
    }
    input.editor.forgetBackslash();
    line.signal(signal);
  }

  private void addRecord(int... values) {
    ByteQueue record = new ByteQueue();
    for (int value : values) {
      record.add(value);
    }
    input.readable.add(record);
  }

  private void throttle() {
    if (line.inputBlocked) {
      if (!blockedByRequest && input.backlogSize() <= START_AT) {
        tellFarEnd(false);
      }
    } else if (input.backlogSize() >= STOP_AT && (line.has(IXOFF) || line.has(CRTS_IFLOW))) {
      tellFarEnd(true);
    }
  }

  /** Under hardware flow control alone it is RTS that tells, and no character. */
  private void tellFarEnd(boolean blocked) {
    if (line.has(CRTS_IFLOW) && !line.has(IXOFF)) {
      line.inputBlocked = blocked && line.device.isHardware();
    } else {
      blockInput(blocked);
    }
  }
}
