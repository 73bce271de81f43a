package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;

import org.ttycompat.api.ModemLine;
import org.ttycompat.driver.snapshot.Archive;

/** The control lines of a serial port, besides the carrier. */
public final class Modem {
  private static final int OURS = ModemLine.DTR.bit() | ModemLine.RTS.bit();

  private final LineState line;
  private int raised = ModemLine.CTS.bit() | ModemLine.DSR.bit();
  private boolean hangUpWhenDrained;
  private boolean breakHeld;

  public Modem(LineState line) {
    this.line = line;
  }

  /** Under hardware flow control RTS also falls while input is blocked. */
  public int lines() {
    boolean throttled = line.inputBlocked && (line.has(CRTSCTS) || line.has(CRTS_IFLOW));
    return raised & ~(throttled ? ModemLine.RTS.bit() : 0)
        | (line.carrier ? ModemLine.CAR.bit() : 0);
  }

  public void change(int raise, int lower) {
    assign(raised & ~(lower & OURS) | raise & OURS);
  }

  public void setByFarEnd(ModemLine which, boolean up) {
    assign(up ? raised | which.bit() : raised & ~which.bit());
  }

  /** Raises DTR and RTS, which tells a modem that it may answer. */
  public void open() {
    hangUpWhenDrained = false;
    change(line.modes().outputSpeed() == 0 ? 0 : OURS, 0);
  }

  /** The line is no longer in use. If it is to hang up, DTR falls once its output has gone. */
  public void shutDown(boolean hangsUp) {
    breakHeld = false;
    hangUpWhenDrained = hangsUp;
  }

  public boolean isBreakHeld() {
    return breakHeld;
  }

  /** A pseudo-terminal accepts the request, and has no break to hold. */
  public void holdBreak(boolean on) {
    breakHeld = on && line.device.isHardware();
  }

  /** Speed 0 hangs up, and leaving it picks the line up again. */
  public void speedChanged(long before) {
    long after = line.modes().outputSpeed();
    if (before == 0 != (after == 0)) {
      change(after == 0 ? 0 : OURS, OURS);
    }
  }

  private void assign(int lines) {
    line.noteChangeIf(lines != raised);
    raised = lines;
  }

  /** Brings the transmitter and the lines up to date with each other. */
  public void settle() {
    boolean obeysCts = line.has(CRTSCTS) || line.has(CCTS_OFLOW);
    line.transmitter.setHeld(breakHeld || obeysCts && (raised & ModemLine.CTS.bit()) == 0);
    if (hangUpWhenDrained && line.transmitter.isDrained()) {
      hangUpWhenDrained = false;
      change(0, OURS);
    }
  }

  public void persist(Archive archive) {
    raised =
        archive.number("raised", raised, 0, (1 << ModemLine.values().length) - 1)
            & ~ModemLine.CAR.bit();
    hangUpWhenDrained = archive.flag("hangUpWhenDrained", hangUpWhenDrained);
    breakHeld = archive.flag("breakHeld", breakHeld);
  }
}
