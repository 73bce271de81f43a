package org.ttycompat.driver.ldisc.bsd44;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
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
import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.queue.MarkedQueue.MARK;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.BerkeleyDiscipline;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** The Berkeley editor under termios: eight-bit quoting, MIN and TIME, PARMRK and EXTPROC. */
public final class Bsd44Discipline extends BerkeleyDiscipline<Bsd44Output> {
  private static final int BLOCK = 48;

  private final Connection connection;
  private final int limit;

  public Bsd44Discipline(LineState line) {
    super(line, new Bsd44Output(line), output -> new Bsd44Editor(line, output));
    connection = new Connection(line);
    limit = line.spec.inputLimit();
  }

  @Override
  public void receive(int c) {
    take(c, beginKeystroke());
  }

  @Override
  public void receive(Damage damage, int c) {
    boolean wasDiscarding = beginKeystroke();
    switch (damage.outcome(line.modes())) {
      case IGNORE -> {}
      case ACCEPT -> take(c, wasDiscarding);
      case NUL -> take(0, wasDiscarding);
      case INTERRUPT -> {
        flushBoth();
        line.signal(Signal.SIGINT);
        endKeystroke();
      }
      case MARK -> {
        if (hasRoomFor(3)) {
          editor.unfinished.add(MARK | 0xff);
          editor.unfinished.add(MARK);
          editor.unfinished.add(MARK | c);
          line.noteStored();
        }
        endKeystroke();
      }
    }
  }

  @Override
  public void carrierChanged() {
    if (connection.carrierChanged()) {
      line.ask(Effect.Request.HANG_UP_LEADER);
      flushBoth();
    }
  }

  @Override
  public boolean isHungUp() {
    return !connection.isUp();
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    replayIfPending();
    if (connection.isDead()) {
      return 0;
    }
    TtyState modes = line.modes();
    int available = readable().size();
    boolean ready;
    if (modes.has(ICANON)) {
      ready = available > 0;
    } else if (waits) {
      ready = progress.satisfies(available, modes.min());
    } else {
      ready = available > 0 || modes.min() == 0;
    }
    if (!ready || available == 0) {
      return ready ? 0 : WOULD_WAIT;
    }
    int result = deliver(into, offset, length);
    if (result >= 0 && line.inputBlocked && editor.held() <= limit * 7 / 16) {
      blockInput(false);
    }
    return result;
  }

  @Override
  public boolean skipsEmptyRead() {
    return true;
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (!connection.isUp()) {
      return connection.isDead() ? Result.failure(Errno.EIO) : WOULD_WAIT;
    }
    return line.has(FLUSHO) ? to - from : writeBlocks(data, from, to);
  }

  @Override
  public int inputCount() {
    replayIfPending();
    TtyState modes = line.modes();
    if (modes.has(ICANON)) {
      return editor.finished.size();
    }
    return editor.held() < modes.min() && modes.time() == 0 ? 0 : editor.held();
  }

  @Override
  public boolean wakesWriters() {
    return transmitter.size() <= lowWater();
  }

  @Override
  public void flushInput() {
    super.flushInput();
    line.turn(PENDIN, false);
    line.wake();
    if (line.inputBlocked) {
      blockInput(false);
      line.inputBlocked = false;
    }
  }

  @Override
  public int setModes(TtyState asked, boolean flushes) {
    if (flushes) {
      flushInput();
    }
    TtyState old = line.modes();
    TtyState next = withControl(old, asked).with(EXTPROC, old.has(EXTPROC));
    boolean pending = old.has(PENDIN);
    if (next.has(ICANON) != old.has(ICANON) && !flushes) {
      pending = next.has(ICANON);
      if (!pending) {
        editor.unfinish();
      }
      line.wake();
    }
    if (next.min() != old.min() || next.time() != old.time()) {
      line.wake();
    }
    line.store(next.with(PENDIN, pending || next.has(PENDIN)));
    return 0;
  }

  @Override
  public int setDiscipline(int number) {
    return reopenAs(number);
  }

  @Override
  public void firstOpen() {
    connection.revive();
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    archive.part("connection", connection::persist);
  }

  @Override
  protected boolean endsLine(int c) {
    return c == '\n' || is(VEOF, c) || is(VEOL, c) || is(VEOL2, c) && line.has(IEXTEN);
  }

  @Override
  protected boolean suspendsOnRead() {
    return line.has(IEXTEN) && line.has(ISIG);
  }

  /** The comparison is unsigned, so losing columns counts as gaining many. */
  @Override
  protected int backspacesAfterEof(int columnsGained) {
    return columnsGained < 0 ? 2 : super.backspacesAfterEof(columnsGained);
  }

  @Override
  protected int quietInputLimit() {
    return line.has(IXOFF) || line.has(CRTS_IFLOW) ? limit / 2 - 2 : limit;
  }

  @Override
  protected int highWater() {
    long mark = Math.max(144, Math.min(2064, line.modes().outputSpeed() / 10 + lowWater()));
    return (int) (mark + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** The characters wait in the output queue; if it is full, the request is made again later. */
  @Override
  protected void blockInput(boolean blocked) {
    int character = line.modes().character(blocked ? VSTOP : VSTART);
    boolean told = !line.has(IXOFF) || character == DISABLED || output.queue(character);
    line.inputBlocked = blocked == told;
    transmitter.start();
  }

  private int lowWater() {
    return (int) Math.max(32, Math.min(256, line.modes().outputSpeed() / 20));
  }

  /** Returns whether output was being discarded before any replay. */
  private boolean beginKeystroke() {
    boolean wasDiscarding = line.has(FLUSHO);
    replayIfPending();
    boolean controlled = line.has(IXOFF) || line.has(CRTS_IFLOW);
    boolean drainable = !line.has(ICANON) || !editor.finished.isEmpty();
    if (controlled && drainable && !line.inputBlocked && editor.held() >= quietInputLimit()) {
      blockInput(true);
    }
    return wasDiscarding;
  }

  private void take(int value, boolean wasDiscarding) {
    if (line.has(EXTPROC)) {
      add(stripped(value));
      endKeystroke();
      return;
    }
    int c = quotedIfLiteral(stripped(value));
    Signal signal = interruptSignal(c);
    if (line.has(IEXTEN) && is(VLNEXT, c)) {
      literalKey(c);
    } else if (line.has(IEXTEN) && is(VDISCARD, c)) {
      toggleDiscard(c, wasDiscarding);
      return;
    } else if (signal != null) {
      signalKey(signal, c, true);
    } else if (line.has(ISIG) && is(VSUSP, c)) {
      signalKey(Signal.SIGTSTP, c, false);
    } else if (controlsFlow(c) || mapNewline(c) == DROPPED) {
      return;
    } else if (!line.has(ICANON) || !edits(mapNewline(c))) {
      add(mapNewline(c));
    }
    endKeystroke();
  }

  private void literalKey(int c) {
    if (line.has(ECHO) && !line.has(ECHOE)) {
      editor.echo(c);
      literalNext = true;
    } else {
      expectLiteral();
    }
  }

  /** Acts on an editing character; false if the byte is none. */
  private boolean edits(int c) {
    boolean extended = line.has(IEXTEN);
    if (is(VERASE, c) || is(VERASE2, c)) {
      boolean more = true;
      while (more && !editor.unfinished.isEmpty()) {
        more = Ascii.isUtf8Continuation(editor.eraseLast()) && line.has(IUTF8);
      }
    } else if (is(VKILL, c)) {
      kill(c);
    } else if (extended && is(VWERASE, c)) {
      editor.eraseWord();
    } else if (extended && is(VREPRINT, c)) {
      editor.retype();
    } else if (extended && is(VSTATUS, c)) {
      statusKey();
    } else {
      return false;
    }
    return true;
  }

  private void kill(int c) {
    if (line.has(ECHOKE) && !line.has(ECHOPRT) && editor.isIntact()) {
      editor.eraseLine();
    } else {
      editor.echo(c);
      if (line.has(ECHOK) || line.has(ECHOKE)) {
        editor.echo('\n');
      }
      editor.unfinished.clear();
      editor.foul();
    }
    forgetPendingKeys();
  }

  private void add(int c) {
    if (!hasRoomFor(1)) {
      return;
    }
    boolean marksErrors = line.has(PARMRK) && !(line.has(IGNBRK) && line.has(IGNPAR));
    if (c == 0xff && marksErrors && !line.has(ISTRIP)) {
      editor.unfinished.add(MARK | 0xff);
    }
    if (editor.unfinished.size() < limit) {
      store(c);
      echoStored(c);
    }
  }

  /** Overflow drops the byte and flushes nothing, whatever the manual says. */
  private boolean hasRoomFor(int bytes) {
    boolean fits = editor.held() + bytes <= limit;
    if (!fits && line.has(IMAXBEL) && transmitter.size() < highWater()) {
      output.put(Ascii.BEL);
    }
    return fits;
  }

  private TtyState withControl(TtyState old, TtyState asked) {
    if (asked.has(CIGNORE)) {
      return asked
          .withWord(Setting.Word.CONTROL, old)
          .withSpeeds(old.inputSpeed(), old.outputSpeed());
    }
    if (asked.has(CLOCAL) && !old.has(CLOCAL)) {
      connection.revive();
      line.wake();
    }
    long speed = asked.outputSpeed();
    if (speed == 0 && old.outputSpeed() != 0) {
      line.ask(Effect.Request.HANG_UP_LEADER);
    }
    return asked.inputSpeed() != 0
        ? asked
        : asked.withSpeeds(speed == 0 ? old.outputSpeed() : speed, speed);
  }
}
