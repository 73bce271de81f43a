package org.ttycompat.driver.bsd44;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.MDMBUF;

import org.ttycompat.driver.parts.Archive;
import org.ttycompat.driver.parts.Port;

/** Whether the line is usable. After a hang-up it stays dead until CLOCAL is turned on. */
final class Connection {
  private final Port port;
  private boolean carrier = true;
  private boolean dead;
  private boolean stoppedByCarrier;

  Connection(Port port) {
    this.port = port;
  }

  boolean isDead() {
    return dead;
  }

  boolean isUp() {
    return !dead && (carrier || port.has(CLOCAL));
  }

  void revive() {
    dead = false;
  }

  /** Follows the carrier, and returns whether that hung the line up. */
  boolean carrierChanged() {
    if (carrier && port.has(MDMBUF)) {
      if (port.carrier) {
        port.out.restart();
      } else if (!stoppedByCarrier) {
        port.out.stopped = true;
      }
      stoppedByCarrier = !port.carrier;
      return false;
    }
    carrier = port.carrier;
    if (carrier) {
      port.wake();
    }
    boolean hangsUp = !carrier && !port.has(CLOCAL);
    dead |= hangsUp;
    return hangsUp;
  }

  void persist(Archive archive) {
    carrier = archive.flag("carrier", carrier);
    dead = archive.flag("dead", dead);
    stoppedByCarrier = archive.flag("stoppedByCarrier", stoppedByCarrier);
  }
}
