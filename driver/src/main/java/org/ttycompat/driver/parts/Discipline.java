package org.ttycompat.driver.parts;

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
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;

/**
 * A line discipline. The device side receives; the program side reads, writes and sets modes. Calls
 * that return {@code int} return a {@link Result}.
 *
 * <p>A lineage defines what one byte does. It also says how many ordinary bytes could be taken with
 * nothing unusual happening, and those go in bulk.
 *
 * @param <P> the lineage's output processing
 */
public abstract class Discipline<P extends Printer> {
  /** What {@link #mapNewline} returns for a byte that IGNCR drops. */
  protected static final int DROPPED = -2;

  private static final ControlChar[] CHARACTERS = ControlChar.values();

  protected final Port port;
  protected final Transmitter out;
  protected final P printer;
  private final SpecialBytes specialInput;

  /** What a background process attempts. */
  public enum Access {
    READ,
    WRITE,
    CONTROL
  }

  @SuppressWarnings("this-escape") // The predicate is only stored.
  protected Discipline(Port port, P printer) {
    this.port = port;
    this.printer = printer;
    out = port.out;
    specialInput = new SpecialBytes(port, this::isSpecialInput);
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
      if (port.has(ECHO)) {
        room = Math.min(room, printer.room());
      }
      int end = room <= 0 ? at : specialInput.find(data, at, at + room);
      if (end > at) {
        receiveRun(data, at, end);
        at = end;
      } else {
        receive(data[at++] & port.dataMask());
      }
    }
    return at;
  }

  /** Acts on the carrier, which the device has reported and {@link Port#carrier} now shows. */
  public abstract void carrierChanged();

  /** Reads; {@code waits} is false for a non-blocking file. */
  public abstract int read(byte[] into, int offset, int length, boolean waits);

  /** What a waiting read returns when a signal ends it. */
  public int interruptRead(byte[] into, int offset, int length) {
    return Result.failure(Errno.EINTR);
  }

  /** Writes until the driver would sleep. */
  public abstract int write(byte[] data, int from, int to);

  public abstract int inputCount();

  public int outputCount() {
    return out.size() - out.queue.markCount();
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
    return !port.carrier && !port.has(CLOCAL);
  }

  public boolean isDrained() {
    out.start();
    return out.isDrained() || isHungUp();
  }

  public abstract void flushInput();

  public void flushOutput() {
    out.flush();
  }

  public final void flushBoth() {
    flushOutput();
    flushInput();
  }

  public void flow(Tty.Flow action) {
    switch (action) {
      case TCOOFF -> out.stopped = true;
      case TCOON -> out.restart();
      case TCIOFF -> blockInput(true);
      case TCION -> blockInput(false);
    }
  }

  /** Takes new modes, after any drain; {@code flushes} is true for TCSAFLUSH. */
  public abstract int setModes(TtyState next, boolean flushes);

  /** Takes new modes without any of the rules of a set. */
  public void amendModes(TtyState next) {
    port.store(next);
  }

  /** Switches to a discipline that exists, or tries one that does not. */
  public int setDiscipline(int number) {
    if (!port.spec.disciplines().contains(number)) {
      return Result.failure(
          number >= 0 && number < port.spec.disciplineSlots()
              ? Errno.ENODEV
              : port.spec.badDiscipline());
    }
    if (number != port.modes().discipline()) {
      flushInput();
      port.store(port.modes().withDiscipline(number));
    }
    return 0;
  }

  /** Whether a background process is stopped from doing this. It may be called without the lock. */
  public boolean restricts(TtyState modes, Access access) {
    return access != Access.WRITE || modes.has(TOSTOP);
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
    printer.putAll(text, 0, text.length);
    printer.put('\n');
    out.start();
  }

  /** Forgets a hang-up that came before this open. */
  public void firstOpen() {}

  /** Forgets what only lasts while the terminal is open. */
  public void lastClose() {
    flushInput();
  }

  public void persist(Archive archive) {
    printer.persist(archive);
  }

  /** Whether the next byte from the device can be taken now. Most drivers never refuse one. */
  protected boolean accepts() {
    return true;
  }

  /** Whether the byte might do more than be stored and echoed as it is. */
  protected boolean isSpecialInput(int c) {
    boolean mapped =
        c > port.dataMask()
            || c > Ascii.DEL
                && (port.has(ISTRIP) || port.has(IUCLC) || c == 0xff && port.has(PARMRK))
            || Ascii.isUpper(c) && port.has(IUCLC)
            || mapNewline(c) != c;
    boolean echoedOtherwise =
        port.has(ECHO)
            ? !Ascii.isPrinting(c) || printer.isSpecial(c)
            : c == '\n' && port.has(ECHONL);
    return mapped || echoedOtherwise || isCommand(c);
  }

  /** Whether the byte is this special character. */
  protected boolean is(ControlChar which, int c) {
    return port.modes().character(which) == c;
  }

  /** Applies IGNCR, ICRNL and INLCR. */
  protected final int mapNewline(int c) {
    if (c == '\r') {
      return port.has(IGNCR) ? DROPPED : port.has(ICRNL) ? '\n' : c;
    }
    return c == '\n' && port.has(INLCR) ? '\r' : c;
  }

  /** The signal that the interrupt or the quit character sends, or null. */
  protected final @Nullable Signal interruptSignal(int c) {
    if (!port.has(ISIG)) {
      return null;
    }
    return is(VINTR, c) ? Signal.SIGINT : is(VQUIT, c) ? Signal.SIGQUIT : null;
  }

  /** Sends the stop or the start character ahead of any output. */
  protected void blockInput(boolean blocked) {
    port.inputBlocked = blocked;
    int character = port.modes().character(blocked ? VSTOP : VSTART);
    if (character != DISABLED) {
      out.putUrgent(character);
    }
  }

  /** The result of a write that got this far. */
  protected static int written(int from, int at, int to) {
    return at == from && to > from ? WOULD_WAIT : at - from;
  }

  /** The most that a snapshot may put into an input queue; overflow rules allow a little slack. */
  protected final int storedInputLimit() {
    return 3 * port.spec.inputLimit();
  }

  private boolean isCommand(int c) {
    if (port.isRaw() && !port.has(IXON) && !port.has(IEXTEN)) {
      return false;
    }
    for (ControlChar which : CHARACTERS) {
      if (port.modes().character(which) == c) {
        return true;
      }
    }
    return c == '\n' && port.has(ICANON);
  }
}
