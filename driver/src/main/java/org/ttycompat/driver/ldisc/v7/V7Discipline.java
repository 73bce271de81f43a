package org.ttycompat.driver.ldisc.v7;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.BellDiscipline;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.ldisc.SpecialByteFinder;
import org.ttycompat.driver.line.LineState;

/**
 * A 0377 follows each line end in the raw queue. Only cooked reads count them off, so the count can
 * go stale.
 */
public final class V7Discipline extends BellDiscipline<V7Output> {
  private static final int LINE_MARK = 0xff;
  private static final int HIGH_WATER = 100;
  private static final int LOW_WATER = 50;

  private final SpecialByteFinder editing;

  public V7Discipline(LineState line) {
    super(line, new V7Output(line));
    editing =
        new SpecialByteFinder(
            line,
            Purpose.EDITING,
            c -> c == LINE_MARK || c == '\\' || is(VERASE, c) || is(VKILL, c) || is(VEOF, c));
  }

  @Override
  public void receive(int value) {
    if (line.has(IXOFF)) {
      throttle();
    }
    int c = line.has(ISTRIP) ? value & 0x7f : value;
    if (line.has(IXON) && controlsFlow(c)) {
      return;
    }
    Signal signal = interruptSignal(c);
    if (signal != null) {
      flushBoth();
      line.signal(signal);
    } else if (raw.size() > limit) {
      flushBoth();
    } else {
      store(mapNewline(line.has(IUCLC) ? Ascii.toLower(c) : c));
    }
  }

  /** A break is DEL, whatever the interrupt character is. */
  @Override
  public void receive(Damage damage, int c) {
    if (damage != Damage.PARITY) {
      receive(line.has(BRKINT) ? Ascii.DEL : 0);
    } else if (damage.outcome(line.modes()) != Damage.Outcome.IGNORE) {
      receive(c);
    }
  }

  @Override
  protected int runRoom() {
    if (transmitter.isStopped()) {
      return 0;
    }
    return line.has(IXOFF) ? limit / 2 - heldInput() : limit - raw.size();
  }

  @Override
  public void carrierChanged() {
    if (!line.carrier) {
      line.signal(Signal.SIGHUP);
      flushBoth();
    }
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    if (isHungUp() || length == 0) {
      return 0;
    }
    if (edited.isEmpty()) {
      if (!isReadable()) {
        return WOULD_WAIT;
      }
      editBatch();
      if (line.inputBlocked && raw.size() < limit / 5) {
        blockInput(false);
      }
    }
    return edited.take(into, offset, length);
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (isHungUp()) {
      return 0;
    }
    int at = from;
    while (at < to && transmitter.size() <= HIGH_WATER) {
      int belowMark = HIGH_WATER - transmitter.size();
      at = output.putText(data, at, at + Math.min(to - at, belowMark + 1), belowMark);
      transmitter.start();
    }
    return written(from, at, to);
  }

  @Override
  public int inputCount() {
    return edited.size() + (line.has(ICANON) && delimiters == 0 ? 0 : raw.size());
  }

  @Override
  public boolean isReadable() {
    return !edited.isEmpty() || (line.has(ICANON) ? delimiters != 0 : !raw.isEmpty()) || isHungUp();
  }

  @Override
  public boolean wakesWriters() {
    return transmitter.size() <= LOW_WATER;
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    if (flushes) {
      flushBoth();
    }
    line.store(next);
    return 0;
  }

  @Override
  protected void blockInput(boolean blocked) {
    line.inputBlocked = blocked;
    transmitter.put(line.modes().character(blocked ? VSTOP : VSTART) & 0xff);
    transmitter.start();
  }

  /** TANDEM sends the stop character for every byte that finds the queues half full. */
  private void throttle() {
    int held = raw.size() + edited.size();
    if (raw.size() > limit) {
      flushBoth();
      line.inputBlocked = false;
    }
    if (held >= limit / 2) {
      blockInput(true);
    }
  }

  private boolean controlsFlow(int c) {
    if (transmitter.isStopped() && (is(VSTART, c) || !is(VSTOP, c) && line.has(IXANY))) {
      transmitter.restart();
    } else if (is(VSTOP, c)) {
      transmitter.stop();
    }
    return is(VSTOP, c) || is(VSTART, c);
  }

  private void store(int c) {
    raw.add(c);
    line.noteStored();
    boolean cooked = line.has(ICANON);
    if (cooked && (c == '\n' || is(VEOF, c) || is(VEOL, c))) {
      raw.add(LINE_MARK);
      countDelimiters(1);
    }
    if (line.has(ECHO)) {
      output.put(c);
      if (cooked && line.has(ECHOK) && is(VKILL, c)) {
        output.put('\n');
      }
      transmitter.start();
    }
  }

  private void editBatch() {
    int longest = limit - 2;
    if (!line.has(ICANON)) {
      raw.moveTo(edited, longest);
      return;
    }
    while (!raw.isEmpty() && edited.size() < longest) {
      int run = edited.last() == '\\' ? 0 : raw.find(editing, longest - edited.size());
      if (run > 0) {
        raw.moveTo(edited, run);
      } else if (raw.at(0) == LINE_MARK) {
        raw.skip(1);
        countDelimiters(-1);
        return;
      } else if (edited.last() == '\\') {
        editEscaped(raw.removeFirst());
      } else {
        edit(raw.removeFirst());
      }
    }
  }

  private void edit(int c) {
    if (is(VERASE, c)) {
      edited.removeLast();
    } else if (is(VKILL, c)) {
      edited.clear();
    } else if (!is(VEOF, c)) {
      edited.add(c);
    }
  }

  private void editEscaped(int c) {
    boolean editor = c != 0 && (is(VERASE, c) || is(VKILL, c));
    if (editor || line.has(XCASE) && Ascii.unescaped(c) != c) {
      edited.removeLast();
      edited.add(editor || edited.last() == '\\' ? c : Ascii.unescaped(c));
    } else {
      edited.add(c);
    }
  }
}
