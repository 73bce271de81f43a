package org.ttycompat.driver.linux;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.IXON;

import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.driver.parts.Archive;
import org.ttycompat.driver.parts.Port;
import org.ttycompat.driver.parts.Transmitter;

/** Output flow control. A stop by TCOOFF and a stop by the key are undone separately. */
final class LinuxFlow {
  private final Port port;
  private final Transmitter out;
  private final Echo echo;
  private boolean suspended;

  LinuxFlow(Port port, Echo echo) {
    this.port = port;
    this.echo = echo;
    out = port.out;
  }

  /** Whether the byte is the start or the stop character. */
  boolean isKey(int c) {
    return port.has(IXON)
        && (port.modes().character(VSTART) == c || port.modes().character(VSTOP) == c);
  }

  void key(int c) {
    if (port.modes().character(VSTART) == c) {
      restart();
      echo.release();
    } else {
      out.stopped = true;
    }
  }

  /** Applies IXANY. */
  void anyKey() {
    if (out.stopped && port.has(IXON) && port.has(IXANY)) {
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
    out.stopped &= suspended;
  }

  /** TCOON does not release held echo. */
  void suspend(boolean on) {
    if (on != suspended) {
      suspended = on;
      out.stopped = on;
    }
  }

  /** A pseudo-terminal lifts a stop by the key for one byte, but loses the byte under TCOOFF. */
  void send(ControlChar which) {
    int character = port.modes().character(which);
    if (character != DISABLED && !(suspended && port.device == Device.PTY)) {
      out.putUrgent(character);
    }
  }

  void persist(Archive archive) {
    suspended = archive.flag("suspended", suspended);
  }
}
