package org.ttycompat.driver;

import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.HUPCL;

import org.ttycompat.api.ModemLine;
import org.ttycompat.driver.parts.Archive;
import org.ttycompat.driver.parts.Port;

/** The control lines of a serial port, besides the carrier. */
final class Modem {
  private static final int OURS = ModemLine.DTR.bit() | ModemLine.RTS.bit();

  private final Port port;
  private int raised = ModemLine.CTS.bit() | ModemLine.DSR.bit();
  private boolean hangUpWhenDrained;
  boolean breakHeld;

  Modem(Port port) {
    this.port = port;
  }

  /** Under hardware flow control RTS also falls while input is blocked. */
  int lines() {
    boolean throttled = port.inputBlocked && (port.has(CRTSCTS) || port.has(CRTS_IFLOW));
    return raised & ~(throttled ? ModemLine.RTS.bit() : 0)
        | (port.carrier ? ModemLine.CAR.bit() : 0);
  }

  void change(int raise, int lower) {
    raised = raised & ~(lower & OURS) | raise & OURS;
  }

  void setByFarEnd(ModemLine line, boolean up) {
    raised = up ? raised | line.bit() : raised & ~line.bit();
  }

  void open() {
    hangUpWhenDrained = false;
    change(port.modes().outputSpeed() == 0 ? 0 : OURS, 0);
  }

  void lastClose() {
    breakHeld = false;
    hangUpWhenDrained = port.has(HUPCL);
  }

  /** Speed 0 hangs up, and leaving it picks the line up again. */
  void speedChanged(long before) {
    long after = port.modes().outputSpeed();
    if (before == 0 != (after == 0)) {
      change(after == 0 ? 0 : OURS, OURS);
    }
  }

  /** Brings the transmitter and the lines up to date with each other. */
  void settle() {
    boolean obeysCts = port.has(CRTSCTS) || port.has(CCTS_OFLOW);
    port.out.held = breakHeld || obeysCts && (raised & ModemLine.CTS.bit()) == 0;
    if (hangUpWhenDrained && port.out.isDrained()) {
      hangUpWhenDrained = false;
      change(0, OURS);
    }
  }

  void persist(Archive archive) {
    raised =
        archive.number("raised", raised, 0, (1 << ModemLine.values().length) - 1)
            & ~ModemLine.CAR.bit();
    hangUpWhenDrained = archive.flag("hangUpWhenDrained", hangUpWhenDrained);
    breakHeld = archive.flag("breakHeld", breakHeld);
  }
}
