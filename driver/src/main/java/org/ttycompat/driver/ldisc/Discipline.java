package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.SharedTable.Purpose;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * A line discipline. The device side receives; the program side reads, writes and sets modes. Calls
 * that return {@code int} return a {@link Result}.
 *
 * <p>A lineage defines what one byte does. It also says how many ordinary bytes could be taken with
 * nothing unusual happening, and those go in bulk.
 *
 * @param <P> the lineage's output processing
 */
public abstract class Discipline<P extends OutputProcessor> {
  /** What {@link #mapNewline} returns for a byte that IGNCR drops. */
  protected static final int DROPPED = -2;

  /** More than any input queue holds, and so the most that a snapshot may put into one. */
  protected static final int MOST_INPUT = MarkedQueue.MOST;

  /** The most that one sound key can take: V7 marks a line's end, and PARMRK doubles 0377. */
  private static final int SLOTS_PER_KEY = 2;

  private static final ControlChar[] CHARACTERS = ControlChar.values();

  protected final LineState line;
  protected final Transmitter transmitter;
  protected final P output;
  private final SpecialByteFinder specialInput;

  @SuppressWarnings("this-escape") // The predicate is only stored.
  protected Discipline(LineState line, P output) {
    this.line = line;
    this.output = output;
    transmitter = line.transmitter;
    specialInput = new SpecialByteFinder(line, Purpose.RECEIVING, this::isSpecialInput);
  }

  /** Takes one byte, from the device or from TIOCSTI. */
  public abstract void receive(int c);

  /** Takes a damaged frame. */
  public abstract void receive(Damage damage, int c);

  /** How many ordinary bytes {@link #receiveRun} could take now; 0 or less in any unusual state. */
  protected abstract int runRoom();

  /** Does for ordinary bytes exactly what {@link #receive(int)} would do for each. */
  protected abstract void receiveRun(byte[] data, int from, int to);

  /** Takes bytes from the device, and returns the index of any that must be offered again. */
  public int receive(byte[] data, int from, int to) {
    int at = from;
    while (at < to && accepts()) {
      int room = to - at == 1 ? 0 : Math.min(to - at, runRoom());
      if (line.has(ECHO)) {
        room = Math.min(room, output.room());
      }
      int end = room <= 0 ? at : specialInput.find(data, at, at + room);
      if (end > at) {
        receiveRun(data, at, end);
        at = end;
      } else {
        receive(data[at++] & line.dataMask());
      }
    }
    return at;
  }

  /** Takes what one write on a master has typed. Only Linux treats that otherwise than keys. */
  public int receivePiece(byte[] data, int from, int to) {
    return receive(data, from, to);
  }

  /** Whether {@link #receive(byte[], int, int)} would take a byte. */
  public boolean canReceive() {
    return true;
  }

  /** Discards the bytes that the device holds because the discipline has had no room for them. */
  public void discardWaitingInput() {}

  /** Whether {@link #offer} would take a byte. */
  public final boolean hasRoomForKey(int spareSlots) {
    return inputRoom() > spareSlots || !readingWouldMakeRoom();
  }

  /**
   * Takes the bytes that can be stored with some slots to spare, and returns the index of the rest.
   */
  public final int offer(byte[] data, int from, int to, int spareSlots) {
    int at = from;
    while (at < to && hasRoomForKey(spareSlots)) {
      int keys = (inputRoom() - spareSlots) / SLOTS_PER_KEY;
      int next = receive(data, at, at + Math.min(to - at, Math.max(1, keys)));
      if (next == at) {
        break;
      }
      at = next;
    }
    return at;
  }

  /** The slots that input takes, whether or not it can be read yet. */
  public abstract int heldInput();

  /** Acts on the carrier, which the device has reported and {@link LineState#carrier} now shows. */
  public abstract void carrierChanged();

  /** Makes one attempt at a read; {@code waits} is false for a non-blocking file. */
  public abstract int read(
      byte[] into, int offset, int length, ReadProgress progress, boolean waits);

  /** Whether a read of no bytes returns before it reaches job control or the discipline. */
  public boolean skipsEmptyRead() {
    return false;
  }

  /** What a waiting read returns when a signal ends it. */
  public int interruptRead(byte[] into, int offset, int length, ReadProgress progress) {
    return Result.failure(Errno.EINTR);
  }

  /** Writes until the driver would sleep. */
  public abstract int write(byte[] data, int from, int to);

  public abstract int inputCount();

  public int outputCount() {
    return transmitter.size() - transmitter.queue.markCount();
  }

  public abstract boolean isReadable();

  /** Whether select reports room for output. */
  public boolean isWritable() {
    return wakesWriters() || isHungUp();
  }

  /** Whether the queue has fallen far enough for a sleeping writer to go on. */
  public abstract boolean wakesWriters();

  /** Called when output has fallen to that point. */
  public void outputFell() {}

  public boolean isHungUp() {
    return !line.carrier && !line.has(CLOCAL);
  }

  public boolean isDrained() {
    transmitter.start();
    return transmitter.isDrained() || isHungUp();
  }

  public abstract void flushInput();

  public void flushOutput() {
    transmitter.flush();
  }

  public final void flushBoth() {
    flushOutput();
    flushInput();
  }

  public void flow(Tty.Flow action) {
    switch (action) {
      case TCOOFF -> transmitter.stop();
      case TCOON -> transmitter.restart();
      case TCIOFF -> blockInput(true);
      case TCION -> blockInput(false);
    }
  }

  /** Takes new modes, after any drain; {@code flushes} is true for TCSAFLUSH. */
  public abstract int setModes(TtyState next, boolean flushes);

  /** Takes new modes without any of the rules of a set. */
  public void amendModes(TtyState next) {
    line.store(next);
  }

  /** Switches to a discipline that exists, or tries one that does not. */
  public int setDiscipline(int number) {
    if (!line.spec.disciplines().contains(number)) {
      return Result.failure(
          number >= 0 && number < line.spec.disciplineSlots()
              ? Errno.ENODEV
              : line.spec.badDiscipline());
    }
    if (number != line.modes().discipline()) {
      flushInput();
      line.store(line.modes().withDiscipline(number));
    }
    return 0;
  }

  /** Copies out the enhanced-edit template, which only one discipline has. */
  public int copyTemplate(byte[] into) {
    return Result.failure(Errno.EINVAL);
  }

  public int setTemplate(byte[] text) {
    return Result.failure(Errno.EINVAL);
  }

  /** Prints the embedder's status line. */
  public void printStatus(byte[] text) {
    output.putAll(text, 0, text.length);
    output.put('\n');
    transmitter.start();
  }

  /** Called when the window has changed its size. */
  public void windowChanged() {}

  /** How long a drain may take on a new terminal; 0 for no limit. */
  public int initialDrainSeconds() {
    return 0;
  }

  /** Whether a size that is being set counts as a change, and so is stored. */
  public boolean isNewWindow(WindowSize old, WindowSize next) {
    return !next.equals(old);
  }

  /** Tells the foreground that the window has changed. */
  public void signalResize() {
    line.signal(Signal.SIGWINCH);
  }

  /** Forgets a hang-up that came before this open. */
  public void firstOpen() {}

  /** Forgets what only lasts while the terminal is open. */
  public void shutDown() {
    flushInput();
  }

  /** Lifts every stop of output, since nobody is left to type the start character. */
  public void releaseOutput() {
    transmitter.restart();
  }

  public void persist(Archive archive) {
    output.persist(archive);
  }

  /** The slots that are free for input. */
  protected int inputRoom() {
    return line.spec.inputLimit() - heldInput();
  }

  /** Whether the next byte from the device can be taken now. Most drivers never refuse one. */
  protected boolean accepts() {
    return true;
  }

  /** Whether the byte might do more than be stored and echoed as it is. */
  protected boolean isSpecialInput(int c) {
    boolean mapped =
        c > line.dataMask()
            || c > Ascii.DEL
                && (line.has(ISTRIP) || line.has(IUCLC) || c == 0xff && line.has(PARMRK))
            || Ascii.isUpper(c) && line.has(IUCLC)
            || mapNewline(c) != c;
    boolean echoedOtherwise =
        line.has(ECHO)
            ? !Ascii.isPrinting(c) || output.isSpecial(c)
            : c == '\n' && line.has(ECHONL);
    return mapped || echoedOtherwise || isCommand(c);
  }

  /** Whether the byte is this special character. */
  protected boolean is(ControlChar which, int c) {
    return line.modes().character(which) == c;
  }

  /** Applies IGNCR, ICRNL and INLCR. */
  protected final int mapNewline(int c) {
    if (c == '\r' && line.has(IGNCR)) {
      return DROPPED;
    }
    if (c == '\r') {
      return line.has(ICRNL) ? '\n' : c;
    }
    return c == '\n' && line.has(INLCR) ? '\r' : c;
  }

  /** The signal that the interrupt or the quit character sends, or null. */
  protected final @Nullable Signal interruptSignal(int c) {
    if (!line.has(ISIG)) {
      return null;
    }
    if (is(VINTR, c)) {
      return Signal.SIGINT;
    }
    return is(VQUIT, c) ? Signal.SIGQUIT : null;
  }

  /** Sends the stop or the start character ahead of any output. */
  protected void blockInput(boolean blocked) {
    line.inputBlocked = blocked;
    int character = line.modes().character(blocked ? VSTOP : VSTART);
    if (character != DISABLED) {
      transmitter.putUrgent(character);
    }
  }

  /** The result of a write that got this far. */
  protected static int written(int from, int at, int to) {
    return at == from && to > from ? WOULD_WAIT : at - from;
  }

  /** False when only more keys can let a read return: the line is unfinished, or short of MIN. */
  protected boolean readingWouldMakeRoom() {
    return !isHungUp() && isReadable() && (line.has(ICANON) || heldInput() >= line.modes().min());
  }

  private boolean isCommand(int c) {
    if (line.isRaw() && !line.has(IXON) && !line.has(IEXTEN)) {
      return false;
    }
    for (ControlChar which : CHARACTERS) {
      if (line.modes().character(which) == c) {
        return true;
      }
    }
    return c == '\n' && line.has(ICANON);
  }
}
