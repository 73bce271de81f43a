package org.ttycompat.driver.line;

import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.PairRules;

/** What lies under a discipline: the ways in which a pseudo-terminal and a serial port differ. */
public sealed interface LineDevice permits PtyDevice, SerialDevice {
  /** The device of a pair. */
  static LineDevice ofPair(PairRules rules) {
    return switch (rules.style()) {
      case BERKELEY, PTS -> PtyDevice.READ_BY_MASTER;
      case LINUX, STREAMS, NONE -> PtyDevice.BUFFERED;
    };
  }

  /** The device of a terminal whose far end is the embedder. */
  static LineDevice of(Device kind) {
    return switch (kind) {
      case PTY -> PtyDevice.BUFFERED;
      case SERIAL -> SerialDevice.INSTANCE;
    };
  }

  Device kind();

  /** The bits of a byte that the device carries. */
  int dataMask(TtyState modes);

  /** Whether a byte that arrives now reaches the discipline. */
  boolean receives(TtyState modes, boolean shutDown);

  /** Whether output leaves the queue as soon as it is started, rather than byte by byte. */
  boolean takesOutputAtOnce();

  /** Whether there are frames, breaks and modem lines, and a far end that can overrun us. */
  boolean isHardware();
}
