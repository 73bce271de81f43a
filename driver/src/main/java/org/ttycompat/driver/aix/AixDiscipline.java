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
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.MDMBUF;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.parts.MarkedQueue.MARK;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.parts.Archive;
import org.ttycompat.driver.parts.Ascii;
import org.ttycompat.driver.parts.BerkeleyDiscipline;
import org.ttycompat.driver.parts.Damage;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.ReadTimer;
import org.ttycompat.driver.parts.WaterMarks;
import org.ttycompat.profiles.abi.Layout;

/** Termio's input modes, backslash escapes and MIN and TIME, around Berkeley's queues. */
public final class AixDiscipline extends BerkeleyDiscipline<AixPrinter> {
  private final Dialect dialect;
  private final AixKeys keys;
  private final int limit;
  private byte[] template = {};

  public AixDiscipline(Port port) {
    this(port, new Dialect(port));
  }

  private AixDiscipline(Port port, Dialect dialect) {
    super(port, new AixPrinter(port, dialect), printer -> new AixEditor(port, printer, dialect));
    this.dialect = dialect;
    keys = new AixKeys(port, (AixEditor) editor, dialect);
    out.decodeWith(printer);
    limit = port.spec.inputLimit();
  }

  @Override
  public void receive(int value) {
    if (isHungUp()) {
      return;
    }
    replayIfPending();
    int c = quotedIfLiteral(stripped(value));
    if (controlsFlow(c)) {
      return;
    }
    boolean turnsPage = printer.turnPage();
    Signal signal = signalFor(c);
    if (signal != null) {
      signal(signal, c);
    } else if (dialect.hasQuotingKeys() && is(VDISCARD, c)) {
      toggleDiscard(c, port.has(FLUSHO));
      return;
    } else if (dialect.hasQuotingKeys() && is(VLNEXT, c)) {
      expectLiteral();
    } else if (!turnsPage && mapNewline(c) != DROPPED && !(port.has(ISIG) && is(VSWTCH, c))) {
      take(mapNewline(port.has(IUCLC) ? Ascii.toLower(c) : c));
    }
    endKeystroke();
  }

  @Override
  public void receive(Damage damage, int c) {
    switch (isHungUp() ? Damage.Outcome.IGNORE : damage.outcome(port.modes())) {
      case IGNORE -> {}
      case ACCEPT -> receive(c);
      case NUL -> receive(MARK);
      case INTERRUPT -> {
        flushBoth();
        port.signal(Signal.SIGINT);
      }
      case MARK -> {
        if (hasRoomFor(3, false)) {
          store(MARK | 0xff);
          store(MARK);
          store(MARK | c);
        }
      }
    }
  }

  @Override
  public void carrierChanged() {
    if (dialect.hasLocal(MDMBUF)) {
      out.stopped = !port.carrier;
      out.start();
    } else if (isHungUp() && (port.has(HUPCL) || !dialect.hasTwoDisciplines())) {
      // On AIX PS/2 LNOHANG is the inverse of HUPCL.
      port.signal(Signal.SIGHUP);
      flushBoth();
    }
  }

  @Override
  public boolean isHungUp() {
    return super.isHungUp() && !dialect.hasLocal(MDMBUF);
  }

  @Override
  public int read(byte[] into, int offset, int length, boolean waits) {
    replayIfPending();
    if (isHungUp() || length == 0) {
      return 0;
    }
    TtyState modes = port.modes();
    int available = readable().size();
    boolean ready =
        modes.has(ICANON)
            ? available > 0
            : ReadTimer.isEnough(modes, available, Math.min(modes.min(), length))
                || port.timer.hasLapsed(modes, available, waits);
    int result = ready ? deliver(into, offset, length) : WOULD_WAIT;
    if (port.inputBlocked && (editor.held() < limit / 5 || result >= 0 && readable().isEmpty())) {
      throttle(false);
    }
    return result;
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (isHungUp()) {
      return Result.failure(Errno.EIO);
    }
    return dialect.hasLocal(FLUSHO) ? to - from : writeBlocks(data, from, to);
  }

  @Override
  public boolean isWritable() {
    return dialect.hasTwoDisciplines() || super.isWritable();
  }

  @Override
  public boolean wakesWriters() {
    return out.size() <= marks().low();
  }

  @Override
  public void outputFell() {
    port.wake();
  }

  @Override
  public void flushInput() {
    super.flushInput();
    if (port.inputBlocked) {
      throttle(false);
    }
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    TtyState old = port.modes();
    boolean switches = next.discipline() != old.discipline();
    if (switches && !port.spec.disciplines().contains(next.discipline())) {
      return Result.failure(Errno.EINVAL);
    }
    port.store(next);
    if (flushes || switches) {
      flushInput();
    }
    if (old.has(ICANON) != next.has(ICANON)) {
      regroup();
    }
    if (old.has(IXON) && !next.has(IXON)) {
      out.stopped = false; // No key could restart output now.
    }
    if (old.paging() != next.paging()) {
      printer.turnPage();
    }
    if (!port.isRaw() && dialect.hasTwoDisciplines()) {
      port.store(port.modes().withResidue(Residue.SGTTY_HISTORY, 0));
    }
    out.start();
    return 0;
  }

  @Override
  public boolean restricts(TtyState modes, Access access) {
    return dialect.hasJobControl(modes) && super.restricts(modes, access);
  }

  @Override
  public int copyTemplate(byte[] into) {
    if (!dialect.hasTemplate()) {
      return super.copyTemplate(into);
    }
    int length = Math.min(template.length, into.length);
    System.arraycopy(template, 0, into, 0, length);
    return length;
  }

  @Override
  public int setTemplate(byte[] text) {
    if (!dialect.hasTemplate() || text.length > Layout.MAX_SIZE) {
      return super.setTemplate(text);
    }
    template = text.clone();
    return 0;
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    keys.persist(archive);
    template = archive.bytes("template", template, Layout.MAX_SIZE);
  }

  @Override
  protected int runRoom() {
    boolean unusual = keys.isEscaping() || port.modes().paging() || isHungUp();
    int lineRoom = port.has(ICANON) ? port.spec.lineLimit() - 1 - editor.line.size() : limit;
    return unusual ? 0 : Math.min(super.runRoom(), lineRoom);
  }

  @Override
  protected int quietInputLimit() {
    return controlsInput() ? limit * 180 / 256 : limit;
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
  protected boolean suspendsOnRead() {
    return dialect.isExtended() && port.has(ISIG);
  }

  @Override
  protected boolean heeds(Mode mode) {
    return dialect.hasLocal(mode);
  }

  @Override
  protected int highWater() {
    return marks().high();
  }

  /** AIX PS/2 keeps EOT out of cooked output, lest a terminal hang up on it. */
  @Override
  protected int writePiece(byte[] data, int from, int to) {
    boolean dropped =
        data[from] == Ascii.EOT
            && dialect.hasTwoDisciplines()
            && port.has(ICANON)
            && port.has(OPOST);
    return dropped ? from + 1 : printer.putPiece(data, from, to);
  }

  @Override
  protected void forgetPendingKeys() {
    super.forgetPendingKeys();
    keys.forgetEscape();
  }

  private boolean controlsInput() {
    return port.has(IXOFF) || port.has(CRTS_IFLOW);
  }

  private void throttle(boolean on) {
    if (port.has(CRTS_IFLOW) && !port.has(IXOFF)) {
      port.inputBlocked = on;
    } else {
      blockInput(on);
    }
  }

  private WaterMarks marks() {
    long speed = port.modes().outputSpeed();
    return dialect.isExtended() ? WaterMarks.berkeley(speed) : WaterMarks.systemV(speed);
  }

  private @Nullable Signal signalFor(int c) {
    Signal signal = interruptSignal(c);
    boolean suspends = port.has(ISIG) && is(VSUSP, c) && dialect.hasJobControl(port.modes());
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
    boolean doubled = (c & 0xff) == 0xff && port.has(PARMRK) && !port.has(ISTRIP);
    if (c == AixKeys.CONSUMED || !hasRoomFor(doubled ? 2 : 1, endsLine(c))) {
      return;
    }
    if (doubled) {
      store(MARK | 0xff);
    }
    store(c);
    if (!port.has(ICANON) || !is(VEOF, c)) {
      editor.echo(c);
    }
    boolean drainable = !dialect.isExtended() || !readable().isEmpty();
    if (controlsInput() && !port.inputBlocked && drainable && editor.held() > quietInputLimit()) {
      throttle(true);
    }
  }

  /** Where a line has a limit of its own, its last slot is kept for the delimiter. */
  private boolean hasRoomFor(int bytes, boolean endsLine) {
    int lineLimit = port.spec.lineLimit();
    boolean lineFull =
        port.has(ICANON)
            && lineLimit < limit
            && !endsLine
            && editor.line.size() + bytes >= lineLimit;
    if (!lineFull && editor.held() + bytes <= limit) {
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

  /** Input typed before ICANON is edited and echoed again, or without the extensions just read. */
  private void regroup() {
    keys.forgetEscape();
    if (!port.has(ICANON)) {
      editor.unfinish();
    } else if (!dialect.isExtended()) {
      editor.finishLine();
    } else if (!editor.line.isEmpty()) {
      port.turn(PENDIN, true);
    }
  }
}
