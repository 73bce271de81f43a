package org.ttycompat.driver.v7;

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
import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.BellDiscipline;
import org.ttycompat.driver.parts.Damage;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.SpecialBytes;

/**
 * A 0377 follows each line end in the raw queue. Only cooked reads count them off, so the count can
 * go stale.
 */
public final class V7Discipline extends BellDiscipline<V7Printer> {
  private static final int LINE_MARK = 0xff;
  private static final int HIGH_WATER = 100;
  private static final int LOW_WATER = 50;

  private final SpecialBytes editing;

  public V7Discipline(Port port) {
    super(port, new V7Printer(port));
    editing =
        new SpecialBytes(
            port, c -> c == LINE_MARK || c == '\\' || is(VERASE, c) || is(VKILL, c) || is(VEOF, c));
  }

  @Override
  public void receive(int value) {
    if (port.has(IXOFF)) {
      throttle();
    }
    int c = port.has(ISTRIP) ? value & 0x7f : value;
    if (port.has(IXON) && controlsFlow(c)) {
      return;
    }
    Signal signal = interruptSignal(c);
    if (signal != null) {
      flushBoth();
      port.signal(signal);
    } else if (raw.size() > limit) {
      flushBoth();
    } else {
      store(mapNewline(port.has(IUCLC) ? Ascii.toLower(c) : c));
    }
  }

  /** A break is DEL, whatever the interrupt character is. */
  @Override
  public void receive(Damage damage, int c) {
    if (damage != Damage.PARITY) {
      receive(port.has(BRKINT) ? Ascii.DEL : 0);
    } else if (damage.outcome(port.modes()) != Damage.Outcome.IGNORE) {
      receive(c);
    }
  }

  @Override
  protected int runRoom() {
    return out.stopped
        ? 0
        : port.has(IXOFF) ? limit / 2 - raw.size() - edited.size() : limit - raw.size();
  }

  @Override
  public void carrierChanged() {
    if (!port.carrier) {
      port.signal(Signal.SIGHUP);
      flushBoth();
    }
  }

  @Override
  public int read(byte[] into, int offset, int length, boolean waits) {
    if (isHungUp() || length == 0) {
      return 0;
    }
    if (edited.isEmpty()) {
      if (!isReadable()) {
        return WOULD_WAIT;
      }
      editBatch();
      if (port.inputBlocked && raw.size() < limit / 5) {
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
    while (at < to && out.size() <= HIGH_WATER) {
      at = printer.putPiece(data, at, at + Math.min(to - at, HIGH_WATER + 1 - out.size()));
      out.start();
    }
    return written(from, at, to);
  }

  @Override
  public int inputCount() {
    return edited.size() + (port.has(ICANON) && delimiters == 0 ? 0 : raw.size());
  }

  @Override
  public boolean isReadable() {
    return !edited.isEmpty() || (port.has(ICANON) ? delimiters != 0 : !raw.isEmpty()) || isHungUp();
  }

  @Override
  public boolean wakesWriters() {
    return out.size() <= LOW_WATER;
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    if (flushes) {
      flushBoth();
    }
    port.store(next);
    return 0;
  }

  @Override
  protected void blockInput(boolean blocked) {
    port.inputBlocked = blocked;
    out.put(port.modes().character(blocked ? VSTOP : VSTART) & 0xff);
    out.start();
  }

  /** TANDEM sends the stop character for every byte that finds the queues half full. */
  private void throttle() {
    int held = raw.size() + edited.size();
    if (raw.size() > limit) {
      flushBoth();
      port.inputBlocked = false;
    }
    if (held >= limit / 2) {
      blockInput(true);
    }
  }

  private boolean controlsFlow(int c) {
    if (out.stopped && (is(VSTART, c) || !is(VSTOP, c) && port.has(IXANY))) {
      out.restart();
    } else if (is(VSTOP, c)) {
      out.stopped = true;
    }
    return is(VSTOP, c) || is(VSTART, c);
  }

  private void store(int c) {
    raw.add(c);
    boolean cooked = port.has(ICANON);
    if (cooked && (c == '\n' || is(VEOF, c) || is(VEOL, c))) {
      raw.add(LINE_MARK);
      countDelimiters(1);
    }
    if (port.has(ECHO)) {
      printer.put(c);
      if (cooked && port.has(ECHOK) && is(VKILL, c)) {
        printer.put('\n');
      }
      out.start();
    }
  }

  private void editBatch() {
    int longest = limit - 2;
    if (!port.has(ICANON)) {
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
    if (editor || port.has(XCASE) && Ascii.unescaped(c) != c) {
      edited.removeLast();
      edited.add(editor || edited.last() == '\\' ? c : Ascii.unescaped(c));
    } else {
      edited.add(c);
    }
  }
}
