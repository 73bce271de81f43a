package org.ttycompat.driver.ldisc.aix;

import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.MDMBUF;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.ldisc.WaterMarks;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.Layout;

/** The program's side: reads under MIN and TIME, writes, changes of mode, and the template. */
public final class AixDiscipline extends AixReceiver {
  /** Stands for a read that does not wait, when asking what one would get. */
  private final ReadProgress idleRead;

  private byte[] template = {};

  /** Whether a read has left part of a burst that satisfied MIN, which need not be met again. */
  private boolean inBurst;

  public AixDiscipline(LineState line) {
    super(line, new Dialect(line));
    idleRead = new ReadProgress(line);
  }

  @Override
  public void carrierChanged() {
    if (dialect.hasLocal(MDMBUF)) {
      transmitter.setStopped(!line.carrier);
      transmitter.start();
    } else if (isHungUp() && (line.has(HUPCL) || !dialect.hasTwoDisciplines())) {
      // On AIX PS/2 LNOHANG is the inverse of HUPCL.
      line.signal(Signal.SIGHUP);
      flushBoth();
    }
  }

  @Override
  public boolean isHungUp() {
    return super.isHungUp() && !dialect.hasLocal(MDMBUF);
  }

  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    retypeIfPending();
    if (isHungUp() || length == 0) {
      return 0;
    }
    if (!satisfiesRead(progress, waits)) {
      throttle(false); // Only more input can end the wait.
      return WOULD_WAIT;
    }
    MarkedQueue queue = readable();
    boolean stopsAtEof =
        queue.size() > length
            && aixEditor.isEndOfFile(queue.at(length))
            && !endsLine(queue.at(length - 1));
    int result = deliver(into, offset, length);
    if (stopsAtEof && result == length) {
      queue.skip(1); // Left alone, it would read as an end of file that nobody typed.
    }
    inBurst = !line.has(ICANON) && !queue.isEmpty();
    if (limits.isNearlyEmpty()) {
      throttle(false);
    }
    return result;
  }

  @Override
  public int inputCount() {
    retypeIfPending();
    if (line.has(ICANON)) {
      return aixEditor.finishedData();
    }
    return satisfiesRead(idleRead, false) ? editor.unfinished.size() : 0;
  }

  /** Under TIME one byte is enough, since nothing would wake a select when the timer runs out. */
  @Override
  public boolean isReadable() {
    retypeIfPending();
    boolean enough = line.modes().time() > 0 || satisfiesRead(idleRead, false);
    return !readable().isEmpty() && enough || isHungUp();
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
    return transmitter.size() <= marks().low();
  }

  @Override
  public void outputFell() {
    line.wake();
  }

  @Override
  public void flushInput() {
    super.flushInput();
    inBurst = false;
  }

  @Override
  public void shutDown() {
    super.shutDown();
    pager.turn();
    template = new byte[0];
  }

  @Override
  public int setModes(TtyState next, boolean flushes) {
    TtyState old = line.modes();
    boolean switches = next.discipline() != old.discipline();
    if (switches && !line.spec.disciplines().contains(next.discipline())) {
      return Result.failure(Errno.EINVAL);
    }
    boolean wasHungUp = isHungUp();
    line.store(next);
    if (flushes || switches) {
      flushInput();
    }
    if (old.has(ICANON) != next.has(ICANON)) {
      regroup();
    } else if (old.has(PENDIN) && !dialect.hasTwoDisciplines() && !editor.unfinished.isEmpty()) {
      line.turn(PENDIN, true); // The bit is the driver's own, and its work is not yet done.
    }
    if (old.has(IXON) && !next.has(IXON)) {
      transmitter.resume(); // No key could restart output now.
    }
    if (old.paging() != next.paging()) {
      pager.turn();
    }
    if (isHungUp() && !wasHungUp) {
      carrierChanged();
    }
    if (!line.isRaw() && dialect.hasTwoDisciplines() && !dialect.waivesParityCheck()) {
      line.store(line.modes().withResidue(Residue.SGTTY_HISTORY, 0));
    }
    transmitter.start();
    return 0;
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
    pager.persist(archive);
    inBurst = archive.flag("inBurst", inBurst);
    template = archive.bytes("template", template, Layout.MAX_SIZE);
  }

  @Override
  protected boolean suspendsOnRead() {
    return dialect.isExtended() && line.has(ISIG);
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
  protected int writePiece(byte[] data, int from, int to, int most) {
    boolean dropped =
        data[from] == Ascii.EOT
            && dialect.hasTwoDisciplines()
            && line.has(ICANON)
            && line.has(OPOST);
    return dropped ? from + 1 : output.putText(data, from, to, most);
  }

  private boolean satisfiesRead(ReadProgress progress, boolean waits) {
    TtyState modes = line.modes();
    int available = readable().size();
    return modes.has(ICANON) || inBurst
        ? available > 0
        : ReadProgress.isEnough(modes, available, modes.min())
            || progress.hasLapsed(available, waits);
  }

  private WaterMarks marks() {
    long speed = line.modes().outputSpeed();
    return dialect.isExtended() ? WaterMarks.berkeley(speed) : WaterMarks.systemV(speed);
  }

  /** Input typed before ICANON is taken in again; the old discipline makes it a line as it is. */
  private void regroup() {
    keys.forgetEscape();
    inBurst = false;
    if (!line.has(ICANON)) {
      editor.unfinish();
    } else if (dialect.isOldDiscipline()) {
      editor.finishLine();
    }
    if (editor.held() > 0) {
      line.turn(PENDIN, line.has(ICANON) && !dialect.isOldDiscipline());
      line.wake();
    }
  }
}
