package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VERASE2;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTATUS;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.NOKERNINFO;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;

/** The device's side: the input modes and the special characters, up to the input queue. */
abstract class TtydiscReceiver extends Discipline<TtydiscOutput> {
  /** Any of these rules the bypass out. IXANY, ECHONL and IXOFF are not among them. */
  private static final Mode[] PROCESSING = {
    ICANON, ECHO, ISIG, IEXTEN, ICRNL, IGNCR, INLCR, IMAXBEL, ISTRIP, IXON
  };

  final InputQueue input;
  final TtydiscEditor editor;

  /** Whether the next byte is quoted. No flush forgets this. */
  boolean literalNext;

  TtydiscReceiver(LineState line, InputQueue input) {
    super(line, new TtydiscOutput(line, input));
    this.input = input;
    editor = new TtydiscEditor(line, input, output);
  }

  /** In the bypass a pseudo-terminal's bytes are only stored: not even 0377 is doubled. */
  @Override
  public int receive(byte[] data, int from, int to) {
    if (!isBypassed() || line.device.isHardware()) {
      return super.receive(data, from, to);
    }
    int end = from + Math.min(to - from, input.room());
    if (end > from) {
      receiveRun(data, from, end);
    }
    if (end < to) {
      throttle(true);
      transmitter.start();
    }
    return to;
  }

  @Override
  public void receive(int c) {
    if (isBypassed()) {
      storeSound(c);
    } else {
      process(c);
    }
    endKeystroke();
  }

  @Override
  public void receive(Damage damage, int c) {
    switch (isBypassed() ? Damage.Outcome.ACCEPT : damage.outcome(line.modes())) {
      case IGNORE -> {}
      case ACCEPT -> receive(c);
      case NUL -> store(c, 1); // Against POSIX, the bad byte keeps its value.
      case MARK -> store(MARK | c, 3);
      case INTERRUPT -> {
        flushBoth();
        signal(Signal.SIGINT);
      }
    }
    endKeystroke();
  }

  @Override
  public int heldInput() {
    return input.held();
  }

  @Override
  public void flushInput() {
    input.clear();
    line.effects.report(Effect.Report.INPUT_FLUSHED);
    line.wake();
    throttle(false);
  }

  /** Output that is stopped stays so. */
  @Override
  public void flushOutput() {
    transmitter.discard();
    output.blocks.flush();
  }

  @Override
  protected int inputRoom() {
    return input.room();
  }

  /** While the output has spare blocks, the echo of each key gives one back. */
  @Override
  protected int runRoom() {
    boolean unusual =
        literalNext
            || transmitter.isStopped()
            || line.has(FLUSHO)
            || line.has(ECHO) && output.blocks.hasSpare();
    return unusual ? 0 : input.room();
  }

  @Override
  protected void receiveRun(byte[] data, int from, int to) {
    if (line.has(ICANON)) {
      input.typed.add(data, from, to);
    } else {
      input.finish();
      input.finished.add(data, from, to);
    }
    line.noteStored();
    if (line.has(ECHO)) {
      output.putRun(data, from, to);
      output.advance(line.has(OPOST) ? 0 : to - from);
    }
    endKeystroke();
  }

  /** The kernel compares a signed byte with an unsigned one, so none from 0200 up matches. */
  @Override
  protected final boolean is(ControlChar which, int c) {
    return c <= Ascii.DEL && super.is(which, c);
  }

  /** Asks the far end to stop or to go on. If the character does not fit, that is tried again. */
  final void throttle(boolean on) {
    if (on != line.inputBlocked) {
      int character = line.modes().character(on ? VSTOP : VSTART);
      if (!line.has(IXOFF) || character == DISABLED || output.queue(character)) {
        line.inputBlocked = on;
      }
    }
  }

  /** Lifts a stop and ends discarding. The queue moves only when the call ends. */
  final void resumeOutput() {
    line.turn(FLUSHO, false);
    transmitter.resume();
  }

  /** Every signal lets output go on. */
  final void signal(Signal signal) {
    resumeOutput();
    line.signal(signal);
  }

  /** Whether the modes ask so little of input that the driver skips all of its processing. */
  private boolean isBypassed() {
    for (Mode mode : PROCESSING) {
      if (line.has(mode)) {
        return false;
      }
    }
    if (line.has(IGNBRK)) {
      return !line.has(PARMRK) || line.has(IGNPAR);
    }
    return !line.has(BRKINT) && !line.has(PARMRK);
  }

  private void endKeystroke() {
    line.wake();
    transmitter.start();
  }

  private void process(int value) {
    if (line.has(IXANY)) {
      resumeOutput();
    }
    int c = line.has(ISTRIP) ? value & Ascii.DEL : value;
    if (literalNext) {
      literalNext = false;
      storeSound(MARK | c);
      return;
    }
    if (line.has(IEXTEN) && is(VLNEXT, c)) {
      editor.echoLiteralNext(c);
      literalNext = true;
      return;
    }
    if (line.has(IEXTEN) && is(VDISCARD, c)) {
      toggleDiscard(c); // The key is not used up by this.
    }
    if (signals(c) || controlsFlow(c)) {
      return;
    }
    int mapped = mapNewline(c);
    if (mapped != DROPPED && !(line.has(ICANON) && edits(mapped))) {
      storeSound(mapped);
    }
  }

  private void toggleDiscard(int key) {
    boolean begins = !line.has(FLUSHO);
    if (begins) {
      flushOutput();
      editor.echo(key);
      if (input.held() > 0 || input.blocks.hasSpentBytes()) {
        editor.retype();
      }
    }
    line.turn(FLUSHO, begins);
  }

  /** Acts on a character that sends a signal; false if the byte is none. */
  private boolean signals(int c) {
    if (is(VSTATUS, c) && line.has(ISIG) && line.has(ICANON) && line.has(IEXTEN)) {
      signal(Signal.SIGINFO);
      if (!line.has(NOKERNINFO)) {
        line.ask(Effect.Request.STATUS);
      }
      return true;
    }
    Signal signal = signalFor(c);
    if (signal != null) {
      if (!line.has(NOFLSH)) {
        flushBoth();
      }
      editor.echo(c);
      signal(signal);
    }
    return signal != null;
  }

  private @Nullable Signal signalFor(int c) {
    Signal signal = interruptSignal(c);
    return signal == null && line.has(ISIG) && is(VSUSP, c) ? Signal.SIGTSTP : signal;
  }

  /** Acts on the stop and start characters; false if the byte is neither. */
  private boolean controlsFlow(int c) {
    boolean controls = line.has(IXON) && (is(VSTOP, c) || is(VSTART, c));
    if (controls) {
      transmitter.setStopped(transmitter.isStopped() ? !is(VSTART, c) : is(VSTOP, c));
    }
    return controls;
  }

  /** Acts on an editing character; false if the byte is none. */
  private boolean edits(int c) {
    if (is(VERASE, c) || is(VERASE2, c)) {
      editor.erase();
    } else if (is(VKILL, c)) {
      editor.eraseLine();
    } else if (is(VWERASE, c) && line.has(IEXTEN)) {
      editor.eraseWord();
    } else if (is(VREPRINT, c) && line.has(IEXTEN)) {
      editor.retype();
    } else {
      return false;
    }
    return true;
  }

  private void storeSound(int c) {
    boolean doubled = (c & 0xff) == 0xff && line.has(PARMRK);
    store(doubled ? MARK | c : c, doubled ? 2 : 1);
  }

  /** Stores a byte alone, after 0377, or after 0377 and 0, as it is to take 1, 2 or 3 slots. */
  private void store(int c, int slots) {
    if (input.room() < slots) {
      overflow();
      return;
    }
    for (int prefix = 1; prefix < slots; prefix++) {
      input.typed.add(prefix == 1 ? MARK | 0xff : MARK);
    }
    input.typed.add(c);
    line.noteStored();
    if (!line.has(ICANON) || c == '\n' || is(VEOL, c) || is(VEOF, c)) {
      input.finish();
    }
    editor.echo(c);
  }

  /** With nothing to read the far end is not stopped, since it alone can shorten the line. */
  private void overflow() {
    if (line.has(IMAXBEL)) {
      output.queue(Ascii.BEL);
    }
    if (!input.finished.isEmpty()) {
      throttle(true);
    }
  }
}
