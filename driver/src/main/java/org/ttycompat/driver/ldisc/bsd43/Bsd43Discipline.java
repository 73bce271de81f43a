package org.ttycompat.driver.ldisc.bsd43;

import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.MDMBUF;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.BerkeleyDiscipline;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.ldisc.WaterMarks;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** The two disciplines differ only in the six ltchars, the overflow bell and control by jobs. */
public final class Bsd43Discipline extends BerkeleyDiscipline<Bsd43Output> {
  private static final int NEW_DISCIPLINE = 2;

  private final int limit;

  /** Under LCASE, the last key was a backslash. */
  private boolean caseEscape;

  /** The last byte stored was a backslash. Erasing it does not clear this. */
  private boolean editEscape;

  /** LNOHANG suppresses the signals but not this; under LMDMBUF the carrier only controls flow. */
  private boolean hungUp;

  public Bsd43Discipline(LineState line) {
    super(line, new Bsd43Output(line), output -> new Bsd43Editor(line, output));
    transmitter.decodeWith(output);
    limit = line.spec.inputLimit();
  }

  @Override
  public void receive(int value) {
    boolean wasDiscarding = line.has(FLUSHO);
    replayIfPending();
    if (line.has(IXOFF)) {
      throttle();
    }
    int c = quotedIfLiteral(stripped(value));
    if (isExtended() && is(VLNEXT, c)) {
      expectLiteral();
    } else if (isExtended() && is(VDISCARD, c)) {
      toggleDiscard(c, wasDiscarding);
      return;
    } else if (isExtended() && line.has(ISIG) && is(VSUSP, c)) {
      signalKey(Signal.SIGTSTP, c, false);
    } else if (controlsFlow(c)) {
      return;
    } else {
      take(c);
    }
    endKeystroke();
  }

  @Override
  public void receive(Damage damage, int c) {
    if (damage != Damage.PARITY) {
      receive(line.has(BRKINT) ? line.modes().character(VINTR) & 0xff : 0);
    } else if (damage.outcome(line.modes()) != Damage.Outcome.IGNORE) {
      receive(c);
    }
  }

  @Override
  public void carrierChanged() {
    if (line.has(MDMBUF)) {
      transmitter.setStopped(!line.carrier);
      transmitter.start();
      return;
    }
    hungUp = !line.carrier;
    if (hungUp && !line.has(CLOCAL)) {
      line.signal(Signal.SIGHUP);
      line.signal(Signal.SIGCONT);
      flushBoth();
    }
  }

  @Override
  public boolean isHungUp() {
    return hungUp;
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    replayIfPending();
    if (hungUp) {
      return Result.failure(Errno.EIO);
    }
    int result = readable().isEmpty() ? WOULD_WAIT : deliver(into, offset, length);
    if (result >= 0 && line.inputBlocked && editor.unfinished.size() < limit / 5) {
      blockInput(false);
    }
    return result;
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (hungUp) {
      return Result.failure(Errno.EIO);
    }
    return line.has(FLUSHO) && transmitter.size() <= highWater()
        ? to - from
        : writeBlocks(data, from, to);
  }

  @Override
  public int inputCount() {
    replayIfPending();
    return line.has(ICANON) ? editor.finished.size() : editor.held();
  }

  @Override
  public boolean wakesWriters() {
    return transmitter.size() <= WaterMarks.berkeley(line.modes().outputSpeed()).low();
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    boolean wasCooked = line.has(ICANON);
    line.store(next);
    if (flushes) {
      flushInput();
      if (line.isRaw()) {
        transmitter.restart();
      }
    } else if (wasCooked && !next.has(ICANON)) {
      editor.unfinish();
    } else if (!wasCooked && next.has(ICANON)) {
      line.turn(PENDIN, true);
      line.wake();
    }
    return 0;
  }

  /** A discipline that fails to open leaves the old one, 0, in place. */
  @Override
  public int setDiscipline(int number) {
    int result = reopenAs(number);
    if (result == Result.failure(Errno.ENODEV)) {
      line.store(line.modes().withDiscipline(0));
    }
    return result;
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    caseEscape = archive.flag("caseEscape", caseEscape);
    editEscape = archive.flag("editEscape", editEscape);
    hungUp = archive.flag("hungUp", hungUp);
  }

  @Override
  protected int runRoom() {
    return caseEscape || editEscape ? 0 : super.runRoom();
  }

  @Override
  protected int quietInputLimit() {
    return line.has(IXOFF) ? limit / 2 : limit;
  }

  @Override
  protected boolean isSpecialInput(int c) {
    return super.isSpecialInput(c) || c == '\\' && !line.isRaw();
  }

  /** The characters are signed, so one of 0200 or more never matches. */
  @Override
  protected boolean is(ControlChar which, int c) {
    return c <= Ascii.DEL && super.is(which, c);
  }

  @Override
  protected boolean endsLine(int c) {
    return asRead(c) == '\n' || is(VEOF, c) || is(VEOL, c);
  }

  @Override
  protected boolean suspendsOnRead() {
    return isExtended() && line.has(ISIG);
  }

  /** CR is stored as it is, and becomes NL only when it is read. */
  @Override
  protected int asRead(int c) {
    return mapNewline(c);
  }

  @Override
  protected int delivered(int c) {
    return line.has(ISTRIP) ? c & 0x7f : c;
  }

  @Override
  protected int highWater() {
    return WaterMarks.berkeley(line.modes().outputSpeed()).high();
  }

  /** LCASE and LTILDE send bytes singly, and so count no columns without OPOST. */
  @Override
  protected int writePiece(byte[] data, int from, int to, int most) {
    if (line.has(XCASE) || line.has(TILDE)) {
      return output.putPiece(data, from, from + 1);
    }
    return super.writePiece(data, from, to, most);
  }

  @Override
  protected void blockInput(boolean blocked) {
    line.inputBlocked = blocked;
    transmitter.put(line.modes().character(blocked ? VSTOP : VSTART) & 0xff);
    transmitter.start();
  }

  @Override
  protected void forgetPendingKeys() {
    super.forgetPendingKeys();
    caseEscape = false;
    editEscape = false;
  }

  private boolean isExtended() {
    return line.modes().discipline() == NEW_DISCIPLINE && line.has(IEXTEN);
  }

  private void throttle() {
    int held = editor.held();
    if (editor.unfinished.size() > limit) {
      flushBoth();
      line.inputBlocked = false;
    }
    if (held >= limit / 2 && (!line.has(ICANON) || !editor.finished.isEmpty())) {
      blockInput(true);
    }
  }

  private void take(int key) {
    Signal signal = interruptSignal(key);
    if (signal != null) {
      signalKey(signal, key, true);
      return;
    }
    int c = line.has(IUCLC) && key <= Ascii.DEL ? mapCase(key) : key;
    if (line.has(ICANON)) {
      edit(c);
    } else if (editor.unfinished.size() <= limit) {
      store(c);
      editor.echo(c);
    } else if (line.isRaw()) {
      flushBoth();
    } else if (isExtended() && transmitter.size() < highWater()) {
      output.put(Ascii.BEL);
    }
  }

  private int mapCase(int c) {
    if (!caseEscape) {
      caseEscape = c == '\\' && line.has(XCASE);
      return Ascii.toLower(c);
    }
    editor.eraseLast();
    caseEscape = false;
    editEscape = false;
    return editor.quoted(Ascii.unescaped(c));
  }

  private void edit(int key) {
    int c = key;
    if (editEscape && (is(VERASE, c) || is(VKILL, c))) {
      editor.eraseLast();
      c = editor.quoted(c);
    }
    if (is(VERASE, c)) {
      if (!editor.unfinished.isEmpty()) {
        editor.eraseLast();
      }
    } else if (is(VKILL, c)) {
      kill(c);
    } else if (isExtended() && is(VWERASE, c)) {
      editor.eraseWord();
    } else if (isExtended() && is(VREPRINT, c)) {
      editor.retype();
    } else if (editor.held() < limit) {
      editEscape = c == '\\';
      store(c);
      echoStored(c);
    } else if (isExtended()) {
      output.put(Ascii.BEL);
    }
  }

  private void kill(int c) {
    if (line.has(ECHOKE) && editor.isIntact()) {
      editor.eraseLine();
    } else {
      editor.echo(c);
      if (line.has(ECHOK)) {
        editor.echo('\n');
      }
      int removed;
      do {
        removed = editor.unfinished.removeFirst();
      } while (removed > 0); // The driver takes a NUL for the end of the queue.
      editor.foul();
    }
    forgetPendingKeys();
  }
}
