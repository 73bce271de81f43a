package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VSTATUS;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VSWTCH;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.BerkeleyDiscipline;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.line.LineState;

/** The device's side: termio's input modes and the special characters, up to the input queue. */
abstract class AixReceiver extends BerkeleyDiscipline<AixOutput> {
  final Dialect dialect;
  final AixEditor aixEditor;
  final AixKeys keys;
  final InputLimits limits;
  final Pager pager;

  AixReceiver(LineState line, Dialect dialect) {
    super(line, new AixOutput(line, dialect), output -> new AixEditor(line, output, dialect));
    this.dialect = dialect;
    aixEditor = (AixEditor) editor;
    keys = new AixKeys(line, aixEditor, dialect);
    limits = new InputLimits(line, editor, dialect);
    pager = new Pager(line);
    transmitter.decodeWith(pager);
  }

  @Override
  public void receive(int value) {
    if (isHungUp()) {
      return;
    }
    retypeIfPending();
    int c = quotedIfLiteral(stripped(value));
    boolean turnsPage = !replaying && pager.turn();
    Signal signal = signalFor(c);
    if (dialect.hasQuotingKeys() && is(VLNEXT, c)) {
      editor.endErasures(true);
      expectLiteral();
    } else if (dialect.hasQuotingKeys() && is(VDISCARD, c)) {
      toggleDiscard(c, line.has(FLUSHO));
      return;
    } else if (controlsFlow(c)) {
      return;
    } else if (signal != null) {
      signal(signal, c);
    } else if (!turnsPage && mapNewline(c) != DROPPED && !(line.has(ISIG) && is(VSWTCH, c))) {
      take(mapNewline(line.has(IUCLC) ? Ascii.toLower(c) : c));
    }
    endKeystroke();
  }

  @Override
  public void receive(Damage reported, int c) {
    if (reported == Damage.PARITY && dialect.waivesParityCheck()) {
      receive(c);
      return;
    }
    Damage damage = reported == Damage.FRAMING && c == 0 ? Damage.BREAK : reported;
    switch (isHungUp() ? Damage.Outcome.IGNORE : damage.outcome(line.modes())) {
      case IGNORE -> {}
      case ACCEPT -> receive(c);
      case NUL -> receive(MARK);
      case INTERRUPT -> {
        flushBoth();
        line.signal(Signal.SIGINT);
      }
      case MARK -> {
        if (makeRoom(3, false)) {
          store(MARK | 0xff);
          store(MARK);
          store(MARK | c);
        }
      }
    }
  }

  @Override
  public void flushInput() {
    super.flushInput();
    throttle(false);
  }

  /** A program's own stop character is not the driver's to take back. */
  @Override
  public void flow(Tty.Flow action) {
    boolean throttled = line.inputBlocked;
    super.flow(action);
    line.inputBlocked &= throttled;
  }

  @Override
  protected int runRoom() {
    boolean unusual = keys.isEscaping() || line.modes().paging() || isHungUp();
    return unusual ? 0 : Math.min(super.runRoom(), limits.lineRoom());
  }

  @Override
  protected int quietInputLimit() {
    return limits.quietLimit();
  }

  @Override
  protected boolean isSpecialInput(int c) {
    return super.isSpecialInput(c) || c == '\\' && line.has(ICANON);
  }

  @Override
  protected boolean endsLine(int c) {
    return c == '\n' || is(VEOF, c) || is(VEOL, c) || is(VEOL2, c) && dialect.isExtended();
  }

  @Override
  protected void forgetPendingKeys() {
    super.forgetPendingKeys();
    keys.forgetEscape();
  }

  /** The termios manuals have PENDIN reprint all that is unread, and 4.3BSD only the last line. */
  final void retypeIfPending() {
    if (dialect.hasLocal(PENDIN)) {
      if (!dialect.hasTwoDisciplines()) {
        aixEditor.echoFinished();
      }
      keys.forgetEscape();
      editor.foul();
      replayIfPending();
      transmitter.start();
    }
  }

  final void throttle(boolean on) {
    if (on == line.inputBlocked) {
      return;
    }
    if (line.has(CRTS_IFLOW) && !line.has(IXOFF)) {
      line.inputBlocked = on;
    } else {
      blockInput(on);
    }
  }

  private @Nullable Signal signalFor(int c) {
    Signal signal = interruptSignal(c);
    boolean suspends = line.has(ISIG) && is(VSUSP, c) && !dialect.isOldDiscipline();
    return signal == null && suspends ? Signal.SIGTSTP : signal;
  }

  /** Like System V, the plain discipline does not echo a signal character. */
  private void signal(Signal signal, int c) {
    if (dialect.isExtended()) {
      signalKey(signal, c, true);
      return;
    }
    line.signal(signal);
    if (!line.has(NOFLSH)) {
      flushBoth();
    }
  }

  private void take(int key) {
    if (line.has(ICANON) && dialect.isExtended() && is(VSTATUS, key)) {
      statusKey();
      return;
    }
    int c = line.has(ICANON) ? keys.edit(key) : key;
    boolean doubled = (c & 0xff) == 0xff && line.has(PARMRK) && !line.has(ISTRIP) && !replaying;
    if (c == AixKeys.CONSUMED || !makeRoom(doubled ? 2 : 1, endsLine(c))) {
      return;
    }
    if (doubled) {
      store(MARK | 0xff);
    }
    store(c);
    editor.echo(c);
    if (limits.isNearlyFull()) {
      throttle(true);
    }
  }

  /** False if the bytes overflow the queue, in which case this may have rung or flushed. */
  private boolean makeRoom(int bytes, boolean endsLine) {
    if (limits.fits(bytes, endsLine)) {
      return true;
    }
    keys.forgetEscape();
    if (dialect.ringsOnOverflow()) {
      output.repeat(Ascii.BEL, transmitter.size() < highWater() ? 1 : 0);
    } else if (dialect.hasTwoDisciplines() && line.isRaw()) {
      flushBoth();
    } else if (!dialect.refusesOnOverflow()) {
      flushInput();
    }
    return false;
  }
}
