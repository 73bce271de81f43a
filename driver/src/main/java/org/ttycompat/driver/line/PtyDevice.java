package org.ttycompat.driver.line;

import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;

/** A pseudo-terminal: the far end is another program, so bytes pass whole and take no time. */
enum PtyDevice implements LineDevice {
  INSTANCE;

  @Override
  public Device kind() {
    return Device.PTY;
  }

  @Override
  public int dataMask(TtyState modes) {
    return 0xff;
  }

  /** The master may type ahead before any program has opened the terminal. */
  @Override
  public boolean receives(TtyState modes, boolean shutDown) {
    return true;
  }

  @Override
  public boolean takesOutputAtOnce() {
    return true;
  }

  @Override
  public boolean isHardware() {
    return false;
  }
}
