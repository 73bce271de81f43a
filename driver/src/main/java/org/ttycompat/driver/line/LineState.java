package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;

import java.util.function.LongSupplier;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.DriverSpec;

/**
 * What every discipline works on: the modes, the transmitter, the carrier and the read timer. What
 * a discipline wants of processes is only noted here; the terminal acts on it after unlocking.
 */
public final class LineState {
  public final DriverSpec spec;
  public final Device device;
  public final Transmitter transmitter;
  public final ReadTimer timer;

  /** Whether the far end raises carrier detect. */
  public boolean carrier = true;

  /** Whether waking readers sends SIGIO. */
  public boolean async;

  /** Whether the far end has been asked to stop sending. */
  public boolean inputBlocked;

  private TtyState modes;
  private int notices;

  /** What a discipline can ask for besides a signal to the foreground group. */
  public enum Notice {
    /** SIGHUP to the session leader. */
    HANG_UP_LEADER,
    /** Cut every open file off, and end the session. */
    REVOKE,
    /** Fetch the status line from the embedder. */
    STATUS;

    public int bit() {
      return 1 << Short.SIZE + ordinal();
    }
  }

  public LineState(
      DriverSpec spec, Device device, TtyState modes, LongSupplier clock, boolean paced) {
    this.spec = spec;
    this.device = device;
    this.modes = modes;
    transmitter = new Transmitter(this, clock, paced);
    timer = new ReadTimer(clock);
  }

  public TtyState modes() {
    return modes;
  }

  public void store(TtyState next) {
    modes = next;
  }

  public boolean has(Mode mode) {
    return modes.has(mode);
  }

  public boolean has(Choice choice) {
    return modes.has(choice);
  }

  /** Sets a mode that the driver itself keeps, such as FLUSHO. */
  public void turn(Mode mode, boolean on) {
    if (modes.has(mode) != on) {
      modes = modes.with(mode, on);
    }
  }

  /** What sgtty calls RAW. */
  public boolean isRaw() {
    return !has(ICANON) && !has(ISIG);
  }

  /** The bits of a byte that the device carries. */
  public int dataMask() {
    return device == Device.PTY ? 0xff : (1 << modes.dataBits()) - 1;
  }

  /** Sends a signal to the foreground process group. */
  public void signal(Signal signal) {
    notices |= 1 << signal.ordinal();
  }

  public void ask(Notice notice) {
    notices |= notice.bit();
  }

  /** Tells an asynchronous owner that it may read or write. */
  public void wake() {
    if (async) {
      signal(Signal.SIGIO);
    }
  }

  /** The signals, by ordinal, and the notices since the last call. */
  public int takeNotices() {
    int taken = notices;
    notices = 0;
    return taken;
  }

  public void persist(Archive archive) {
    carrier = archive.flag("carrier", carrier);
    async = archive.flag("async", async);
    inputBlocked = archive.flag("inputBlocked", inputBlocked);
    archive.part("output", transmitter::persist);
    archive.part("readTimer", timer::persist);
  }
}
