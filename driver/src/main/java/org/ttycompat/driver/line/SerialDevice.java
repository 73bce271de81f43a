package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.CREAD;

import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;

/** A serial port: bytes travel one at a time, in frames whose size the modes choose. */
enum SerialDevice implements LineDevice {
  INSTANCE;

  @Override
  public Device kind() {
    return Device.SERIAL;
  }

  @Override
  public int dataMask(TtyState modes) {
    return (1 << modes.dataBits()) - 1;
  }

  /** The receiver is switched off without CREAD, and from the last close to the next open. */
  @Override
  public boolean receives(TtyState modes, boolean shutDown) {
    return modes.has(CREAD) && !shutDown;
  }

  @Override
  public boolean takesOutputAtOnce() {
    return false;
  }

  @Override
  public boolean isHardware() {
    return true;
  }
}
