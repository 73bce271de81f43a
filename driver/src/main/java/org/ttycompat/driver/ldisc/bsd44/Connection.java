package org.ttycompat.driver.ldisc.bsd44;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.MDMBUF;

import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/** Whether the line is usable. After a hang-up it stays dead until CLOCAL is turned on. */
final class Connection {
  private final LineState line;
  private boolean carrier = true;
  private boolean dead;
  private boolean stoppedByCarrier;

  Connection(LineState line) {
    this.line = line;
  }

  boolean isDead() {
    return dead;
  }

  boolean isUp() {
    return !dead && (carrier || line.has(CLOCAL));
  }

  void revive() {
    dead = false;
  }

  /** Follows the carrier, and returns whether that hung the line up. */
  boolean carrierChanged() {
    if (carrier && line.has(MDMBUF)) {
      if (line.carrier) {
        line.transmitter.restart();
      } else if (!stoppedByCarrier) {
        line.transmitter.stop();
      }
      stoppedByCarrier = !line.carrier;
      return false;
    }
    carrier = line.carrier;
    if (carrier) {
      line.wake();
    }
    boolean hangsUp = !carrier && !line.has(CLOCAL);
    dead |= hangsUp;
    return hangsUp;
  }

  void persist(Archive archive) {
    carrier = archive.flag("carrier", carrier);
    dead = archive.flag("dead", dead);
    stoppedByCarrier = archive.flag("stoppedByCarrier", stoppedByCarrier);
  }
}
