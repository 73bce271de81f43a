package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.snapshot.Archive;

/** Output flow control. A stop by TCOOFF and a stop by the key are undone separately. */
final class LinuxFlow {
  private final LineState line;
  private final Transmitter transmitter;
  private final Echo echo;
  private boolean suspended;

  LinuxFlow(LineState line, Echo echo) {
    this.line = line;
    this.echo = echo;
    transmitter = line.transmitter;
  }

  /** Whether the byte is the start or the stop character. */
  boolean isKey(int c) {
    return line.has(IXON)
        && (line.modes().character(VSTART) == c || line.modes().character(VSTOP) == c);
  }

  void key(int c) {
    if (line.modes().character(VSTART) == c) {
      restart();
      echo.release();
    } else {
      transmitter.stop();
    }
  }

  /** Applies IXANY. */
  void anyKey() {
    if (transmitter.isStopped() && line.has(IXON) && line.has(IXANY)) {
      unlessSuspendedResume();
    }
  }

  void unlessSuspendedResume() {
    if (!suspended) {
      restart();
      echo.release();
    }
  }

  void restart() {
    if (!suspended) {
      transmitter.resume();
    }
  }

  /** TCOON does not release held echo. */
  void suspend(boolean on) {
    if (on != suspended) {
      suspended = on;
      transmitter.setStopped(on);
    }
  }

  /** A pseudo-terminal lifts a stop by the key for one byte, but loses the byte under TCOOFF. */
  void send(ControlChar which) {
    int character = line.modes().character(which);
    if (character != DISABLED && !(suspended && line.device.takesOutputAtOnce())) {
      boolean wasStopped = transmitter.isStopped();
      transmitter.resume(); // A master in packet mode hears of this, and of the stop that follows.
      transmitter.putUrgent(character);
      transmitter.setStopped(wasStopped);
    }
  }

  void persist(Archive archive) {
    suspended = archive.flag("suspended", suspended);
  }
}
