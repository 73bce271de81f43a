package org.ttycompat.driver.tty;

import static org.ttycompat.api.Mode.NOKERNINFO;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.Effect;

/**
 * The calls through a FreeBSD master. It reads the output queue as Berkeley's does, but counts that
 * output as its own input, and no request of it discards anything unasked.
 */
final class PtsMasterSide extends MasterSide {
  PtsMasterSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    super(monitor, file, perThread);
  }

  /** Like every signal of this terminal it lets output go on, and SIGINFO brings the status. */
  @Override
  public int signal(Signal signal) {
    return ifUsable(
        driver -> {
          driver.discipline().flow(Flow.TCOON);
          driver.line().signal(signal);
          if (signal == Signal.SIGINFO && !driver.line().has(NOKERNINFO)) {
            driver.line().ask(Effect.Request.STATUS);
          }
          return 0;
        });
  }

  /**
   * To wait for the output would be to wait for the caller itself, so every set acts at once. Not
   * even TCSAFLUSH discards input.
   */
  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    Objects.requireNonNull(when, "when");
    return updateSlave(When.TCSANOW, change);
  }

  /** Once the slave has closed this is 1, so that a caller who asks first goes on to read. */
  @Override
  public int inputCount() {
    return ifUsable(driver -> driver.pair().isSlaveClosed() ? 1 : driver.pair().readableCount());
  }
}
