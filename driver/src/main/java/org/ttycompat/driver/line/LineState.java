package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.function.LongSupplier;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.DriverSpec;

/** What every discipline works on: the modes, the device, the transmitter and the carrier. */
public final class LineState {
  public final DriverSpec spec;
  public final LineDevice device;
  public final Effects effects = new Effects();
  public final Transmitter transmitter;

  /** Whether the embedder has overruled everything that would lose the eighth bit. */
  public final boolean eightBitClean;

  /** Whether the far end raises carrier detect. */
  public boolean carrier = true;

  /** Whether any open file wants SIGIO. */
  public boolean async;

  /** Whether the far end has been asked to stop sending. */
  public boolean inputBlocked;

  private final LongSupplier clock;
  private TtyState modes;
  private boolean inputStored;
  private boolean changed;
  private long lastInput = NEVER;

  public LineState(
      DriverSpec spec,
      LineDevice device,
      TtyState modes,
      LongSupplier clock,
      boolean paced,
      boolean eightBitClean) {
    this.eightBitClean = eightBitClean;
    this.spec = spec;
    this.modes = modes;
    this.clock = clock;
    this.device = device;
    transmitter = new Transmitter(this, paced);
  }

  public TtyState modes() {
    return modes;
  }

  public void store(TtyState next) {
    modes = next;
  }

  /** Whether a mode is in force. */
  public boolean has(Mode mode) {
    return modes.has(mode) && !(mode == Mode.ISTRIP && eightBitClean);
  }

  public boolean has(Choice choice) {
    return modes.has(choice);
  }

  /** Whether only a master could take the output, and it has closed. No drain can end then. */
  public boolean hasLostItsMaster() {
    return !carrier && device == PtyDevice.READ_BY_MASTER;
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
    return eightBitClean ? 0xff : device.dataMask(modes);
  }

  /** The clock's reading. */
  public long now() {
    return clock.getAsLong();
  }

  /** Sends a signal to the foreground process group. */
  public void signal(Signal signal) {
    effects.add(new Effect.ForegroundSignal(signal));
  }

  public void ask(Effect.Request request) {
    effects.add(request);
  }

  /** Tells the owners of asynchronous files that they may read or write. */
  public void wake() {
    if (async) {
      ask(Effect.Request.WAKE_OWNERS);
    }
  }

  /** Says that a byte has gone into the input queue. Only such a byte restarts TIME. */
  public void noteStored() {
    inputStored = true;
  }

  /**
   * Ends a call: notes the time if it stored input. The clock is slow beside a keystroke, so it is
   * read only when TIME is in use.
   */
  public void stampInput() {
    if (inputStored) {
      inputStored = false;
      changed = true;
      lastInput = modes.time() == 0 || modes.has(ICANON) ? NEVER : now();
    }
  }

  /** Says that something has changed of which sleepers and callbacks must hear. */
  public void noteChange() {
    changed = true;
  }

  public void noteChangeIf(boolean happened) {
    changed |= happened;
  }

  /** Whether a change has been noted since this was last asked. */
  public boolean takeChange() {
    boolean taken = changed;
    changed = false;
    return taken;
  }

  /** When the last byte was stored; {@code NEVER} if TIME was not in use then. */
  public long lastInput() {
    return lastInput;
  }

  public void persist(Archive archive) {
    carrier = archive.flag("carrier", carrier);
    inputBlocked = archive.flag("inputBlocked", inputBlocked);
    archive.part("output", transmitter::persist);
    archive.part(
        "readTimer",
        timer -> {
          lastInput = timer.moment("lastInput", lastInput);
          timer.retired("readBegan", "deadline");
        });
    archive.retired("async");
  }
}
