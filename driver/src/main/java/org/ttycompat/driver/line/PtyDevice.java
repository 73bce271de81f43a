package org.ttycompat.driver.line;

import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;

/** A pseudo-terminal: the far end is another program, so bytes pass whole and take no time. */
enum PtyDevice implements LineDevice {
  /** The far end has a buffer, into which output goes at once. */
  BUFFERED,
  /** Output stays in the queue until a master reads it. */
  READ_BY_MASTER;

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
    return this == BUFFERED;
  }

  @Override
  public boolean isHardware() {
    return false;
  }
}
