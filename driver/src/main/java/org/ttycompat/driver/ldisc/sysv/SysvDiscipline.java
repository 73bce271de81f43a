package org.ttycompat.driver.ldisc.sysv;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSWTCH;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.BellDiscipline;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.ldisc.Delays;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.ldisc.WaterMarks;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/**
 * A damaged byte becomes a group of up to three, which goes through each stage together. Without
 * ICANON the count of delimiters says whether MIN has been reached.
 */
public final class SysvDiscipline extends BellDiscipline<SysvOutput> {
  /** Echo is dropped when the output queue is this far above its high-water mark. */
  private static final int ECHO_MARGIN = 80;

  private static final int HELPING = 64;
  private static final long PENDING_DELAY = 0xff00;

  private final SysvEditor editor;
  private final int[] group = new int[3];

  private boolean afterBackslash;
  private boolean hungUp;

  // These three carry forward from one byte of a group to the next.
  private boolean escaped;
  private boolean echoing;
  private boolean mayEcho;

  public SysvDiscipline(LineState line) {
    super(line, new SysvOutput(line));
    editor = new SysvEditor(line);
  }

  @Override
  public void receive(int c) {
    if (!hungUp && !controlsFlow(c)) {
      takeSound(c);
    }
  }

  @Override
  public void receive(Damage damage, int c) {
    if (hungUp || controlsFlow(c)) {
      return;
    }
    boolean isBreak = c == 0 && (damage != Damage.PARITY || line.has(INPCK));
    switch ((isBreak ? Damage.BREAK : damage).outcome(line.modes())) {
      case IGNORE -> {}
      case ACCEPT -> takeSound(c);
      case NUL -> takeGroup(1, 0, 0, 0);
      case MARK -> takeGroup(3, 0xff, 0, c);
      case INTERRUPT -> {
        line.signal(Signal.SIGINT);
        flushBoth();
      }
    }
  }

  @Override
  protected int runRoom() {
    int room = (line.has(IXOFF) ? blockingMark() : limit) - raw.size();
    if (hungUp || afterBackslash || transmitter.isStopped() || hasPendingDelay()) {
      return 0;
    }
    return line.has(ECHO)
        ? Math.min(room, marks().high() + ECHO_MARGIN - transmitter.size())
        : room;
  }

  @Override
  protected void receiveRun(byte[] data, int from, int to) {
    super.receiveRun(data, from, to);
    countBytes();
  }

  @Override
  public void carrierChanged() {
    boolean wasHungUp = hungUp;
    hungUp = super.isHungUp();
    if (hungUp && !wasHungUp) {
      line.signal(Signal.SIGHUP);
      flushBoth();
    }
  }

  @Override
  public void firstOpen() {
    hungUp = super.isHungUp();
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    if (length == 0) {
      return 0;
    }
    if (edited.isEmpty() && !refill(progress, waits)) {
      return WOULD_WAIT;
    }
    int count = edited.take(into, offset, length);
    if (line.inputBlocked && raw.size() < limit * 132 / 256) {
      blockInput(false);
    }
    return count;
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (hungUp) {
      return 0;
    }
    int highWater = marks().high();
    int at = from;
    while (at < to && transmitter.size() <= highWater) {
      int helping = to - at >= HELPING / 2 ? Math.min(HELPING, to - at) : 1;
      at = output.putAll(data, at, at + helping);
      transmitter.start();
    }
    startOutput();
    return written(from, at, to);
  }

  @Override
  public int inputCount() {
    return edited.size() + (delimiters == 0 ? 0 : raw.size());
  }

  @Override
  public boolean isReadable() {
    return inputCount() > 0 || hungUp;
  }

  @Override
  public boolean wakesWriters() {
    return transmitter.size() <= marks().low();
  }

  @Override
  public void flushInput() {
    super.flushInput();
    if (line.inputBlocked) {
      blockInput(false);
    }
  }

  @Override
  public void flushOutput() {
    super.flushOutput();
    startOutput();
  }

  @Override
  public void flow(Tty.Flow action) {
    super.flow(action);
    startOutput();
  }

  /** The flush comes before the check of {@code c_line}. */
  @Override
  public int setModes(TtyState next, boolean flushes) {
    if (flushes) {
      flushBoth();
    }
    if (next.discipline() != line.modes().discipline()) {
      return Result.failure(Errno.EINVAL);
    }
    if (next.has(ICANON) != line.has(ICANON)) {
      raw.moveTo(edited, raw.size());
      edited.moveTo(raw, edited.size());
      // Each such change lets more pile up; the original ran out of blocks in the end, too.
      raw.truncate(Math.min(raw.size(), MOST_INPUT / 2));
      delimiters = raw.size() & 0xff;
    }
    line.store(next);
    carrierChanged();
    return 0;
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    afterBackslash = archive.flag("afterBackslash", afterBackslash);
    hungUp = archive.flag("hungUp", hungUp);
  }

  @Override
  protected boolean isSpecialInput(int c) {
    return super.isSpecialInput(c)
        || c == '\\' && line.has(ICANON)
        || line.has(IXON) && isFlowKey(c);
  }

  private WaterMarks marks() {
    return WaterMarks.systemV(line.modes().outputSpeed());
  }

  private int blockingMark() {
    return limit * 180 / 256;
  }

  private boolean isFlowKey(int c) {
    return is(VSTOP, asFlowKey(c)) || is(VSTART, asFlowKey(c));
  }

  /** The stop and start keys are known by seven bits, even without ISTRIP. */
  private int asFlowKey(int c) {
    return line.eightBitClean ? c : c & 0x7f;
  }

  /** Under IXANY even a second stop character restarts output. */
  private boolean controlsFlow(int c) {
    if (!line.has(IXON)) {
      return false;
    }
    if (!transmitter.isStopped()) {
      transmitter.setStopped(is(VSTOP, asFlowKey(c)));
    } else if (is(VSTART, asFlowKey(c)) || line.has(IXANY)) {
      transmitter.resume();
      startOutput();
    }
    return isFlowKey(c);
  }

  private void takeSound(int c) {
    int kept = line.has(ISTRIP) ? c & 0x7f : c;
    takeGroup(kept == 0xff && line.has(PARMRK) ? 2 : 1, kept, kept, 0);
  }

  private void takeGroup(int size, int first, int second, int third) {
    group[0] = first;
    group[1] = second;
    group[2] = third;
    for (int i = 0; i < size; i++) {
      int c = mapNewline(group[i]);
      // The later stages still see a CR that is dropped, and a capital that is lowered.
      if (c != DROPPED) {
        group[i] = c;
        raw.add(line.has(IUCLC) ? Ascii.toLower(c) : c);
        line.noteStored();
      }
    }
    if (raw.size() > blockingMark() && line.has(IXOFF) && !line.inputBlocked) {
      blockInput(true);
    }
    if (raw.size() > limit) {
      flushInput();
      return;
    }
    mayEcho = transmitter.size() <= marks().high() + ECHO_MARGIN;
    echoing = mayEcho && line.has(ECHO);
    escaped = false;
    for (int i = 0; i < size; i++) {
      respond(group[i]);
    }
    countBytes();
  }

  private void respond(int c) {
    Signal signal = interruptSignal(c);
    if (signal != null) {
      line.signal(signal);
      if (!line.has(NOFLSH)) {
        flushBoth();
      }
    } else if (line.has(ISIG) && is(VSWTCH, c)) {
      if (!line.has(NOFLSH)) {
        flushInput();
      }
    } else {
      int shown = line.has(ICANON) ? countAndShow(c) : c;
      if (echoing) {
        output.put(shown);
        startOutput();
      }
    }
  }

  /** Counts a delimiter, and returns what the echo of the byte ends with. */
  private int countAndShow(int c) {
    escaped |= afterBackslash;
    afterBackslash = false;
    if (c == '\n') {
      echoing |= mayEcho && line.has(ECHONL);
    } else if (c == '\\') {
      afterBackslash = !(escaped && line.has(XCASE));
      return line.has(XCASE) ? SysvOutput.PLAIN_BACKSLASH : c;
    } else if (!is(VEOL, c) && !is(VEOL2, c)) {
      return escaped ? c : showEditing(c);
    }
    countDelimiters(1);
    return c;
  }

  private int showEditing(int c) {
    boolean erases = is(VERASE, c) && mayEcho && line.has(ECHOE);
    if (erases || is(VKILL, c) && mayEcho && line.has(ECHOK)) {
      if (echoing) {
        output.put(erases ? '\b' : c);
      }
      if (erases) {
        output.put(' ');
      }
      echoing = true;
      return erases ? '\b' : '\n';
    }
    if (is(VEOF, c)) {
      echoing = false;
      countDelimiters(1);
    }
    return c;
  }

  /** MIN is tested when a byte arrives, and nowhere else. */
  private void countBytes() {
    if (!line.has(ICANON) && raw.size() >= line.modes().min()) {
      delimiters = 1;
    }
  }

  /** False if the read must wait. */
  private boolean refill(ReadProgress progress, boolean waits) {
    TtyState modes = line.modes();
    if (raw.isEmpty()) {
      delimiters = 0;
    }
    if (delimiters == 0 && (hungUp || modes.has(ICANON))) {
      return hungUp;
    }
    if (modes.has(ICANON)) {
      delimiters--;
      editor.editLine(raw, edited);
      return true;
    }
    boolean polls = modes.min() == 0 && modes.time() == 0;
    if (delimiters == 0 && !polls && !progress.hasLapsed(raw.size(), waits)) {
      return false;
    }
    raw.moveTo(edited, raw.size());
    delimiters = 0;
    return true;
  }

  private boolean hasPendingDelay() {
    return (line.modes().residue(Residue.LOCAL_BITS) & PENDING_DELAY) != 0;
  }

  /** The driver parks a delay in the high byte of {@code c_lflag}, where a program can put one. */
  private void startOutput() {
    if (hasPendingDelay() && !transmitter.isStopped()) {
      long bits = line.modes().residue(Residue.LOCAL_BITS);
      transmitter.pause(Delays.millis((int) bits >> 8 & 0x7f, SysvOutput.HERTZ), false);
      line.store(line.modes().withResidue(Residue.LOCAL_BITS, bits & ~PENDING_DELAY));
    }
    transmitter.start();
  }
}
