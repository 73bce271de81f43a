package org.ttycompat.driver.tty;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;

/**
 * The calls through a master of FreeBSD or Solaris. It reads the output queue as Berkeley's does,
 * but counts that output as its own input, and no request of it discards anything unasked.
 */
final class PtsMasterSide extends MasterSide {
  PtsMasterSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    super(monitor, file, perThread);
  }

  @Override
  public int signal(Signal signal) {
    return ifUsable(
        driver -> {
          driver.line().signal(signal);
          return 0;
        });
  }

  /** To wait for the output would be to wait for the caller itself, so every set acts at once. */
  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    Objects.requireNonNull(when, "when");
    return updateSlave(When.TCSANOW, change);
  }

  /** The end of file counts as a byte, so that a caller who asks first goes on to read it. */
  @Override
  public int inputCount() {
    return ifUsable(
        driver -> Math.max(driver.pair().readableCount(), driver.pair().isSlaveClosed() ? 1 : 0));
  }
}
