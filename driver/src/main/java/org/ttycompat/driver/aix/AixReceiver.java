package org.ttycompat.driver.aix;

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
import static org.ttycompat.driver.parts.MarkedQueue.MARK;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.BerkeleyDiscipline;
import org.ttycompat.driver.parts.Damage;
import org.ttycompat.driver.parts.Port;

/** The device's side: termio's input modes and the special characters, up to the input queue. */
abstract class AixReceiver extends BerkeleyDiscipline<AixPrinter> {
  final Dialect dialect;
  final AixEditor aixEditor;
  final AixKeys keys;
  final InputLimits limits;
  final Pager pager;

  AixReceiver(Port port, Dialect dialect) {
    super(port, new AixPrinter(port, dialect), printer -> new AixEditor(port, printer, dialect));
    this.dialect = dialect;
    aixEditor = (AixEditor) editor;
    keys = new AixKeys(port, aixEditor, dialect);
    limits = new InputLimits(port, editor, dialect);
    pager = new Pager(port);
    out.decodeWith(pager);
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
      toggleDiscard(c, port.has(FLUSHO));
      return;
    } else if (controlsFlow(c)) {
      return;
    } else if (signal != null) {
      signal(signal, c);
    } else if (!turnsPage && mapNewline(c) != DROPPED && !(port.has(ISIG) && is(VSWTCH, c))) {
      take(mapNewline(port.has(IUCLC) ? Ascii.toLower(c) : c));
    }
    endKeystroke();
  }

  @Override
  public void receive(Damage reported, int c) {
    Damage damage = reported == Damage.FRAMING && c == 0 ? Damage.BREAK : reported;
    switch (isHungUp() ? Damage.Outcome.IGNORE : damage.outcome(port.modes())) {
      case IGNORE -> {}
      case ACCEPT -> receive(c);
      case NUL -> receive(MARK);
      case INTERRUPT -> {
        flushBoth();
        port.signal(Signal.SIGINT);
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
    boolean throttled = port.inputBlocked;
    super.flow(action);
    port.inputBlocked &= throttled;
  }

  @Override
  protected int runRoom() {
    boolean unusual = keys.isEscaping() || port.modes().paging() || isHungUp();
    return unusual ? 0 : Math.min(super.runRoom(), limits.lineRoom());
  }

  @Override
  protected int quietInputLimit() {
    return limits.quietLimit();
  }

  @Override
  protected boolean isSpecialInput(int c) {
    return super.isSpecialInput(c) || c == '\\' && port.has(ICANON);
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
      out.start();
    }
  }

  final void throttle(boolean on) {
    if (on == port.inputBlocked) {
      return;
    }
    if (port.has(CRTS_IFLOW) && !port.has(IXOFF)) {
      port.inputBlocked = on;
    } else {
      blockInput(on);
    }
  }

  private @Nullable Signal signalFor(int c) {
    Signal signal = interruptSignal(c);
    boolean suspends = port.has(ISIG) && is(VSUSP, c) && !dialect.isOldDiscipline();
    return signal == null && suspends ? Signal.SIGTSTP : signal;
  }

  /** Like System V, the plain discipline does not echo a signal character. */
  private void signal(Signal signal, int c) {
    if (dialect.isExtended()) {
      signalKey(signal, c, true);
      return;
    }
    port.signal(signal);
    if (!port.has(NOFLSH)) {
      flushBoth();
    }
  }

  private void take(int key) {
    if (port.has(ICANON) && dialect.isExtended() && is(VSTATUS, key)) {
      statusKey();
      return;
    }
    int c = port.has(ICANON) ? keys.edit(key) : key;
    boolean doubled = (c & 0xff) == 0xff && port.has(PARMRK) && !port.has(ISTRIP) && !replaying;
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

  /** False if the bytes overflow the queue, in which case this has rung or flushed. */
  private boolean makeRoom(int bytes, boolean endsLine) {
    if (limits.fits(bytes, endsLine)) {
      return true;
    }
    keys.forgetEscape();
    if (dialect.ringsOnOverflow()) {
      printer.repeat(Ascii.BEL, out.size() < highWater() ? 1 : 0);
    } else if (dialect.hasTwoDisciplines() && port.isRaw()) {
      flushBoth();
    } else {
      flushInput();
    }
    return false;
  }
}
