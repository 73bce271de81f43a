package org.ttycompat.driver.tty;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Damage;

/**
 * The calls through a Solaris master, which is not a terminal. Its requests travel up the slave's
 * stream from below, as keys do. The {@code ptem} module there knows those for a break, a signal
 * and the window; all others are refused, and so are these while the slave is not open.
 */
final class StreamsMasterSide extends MasterSide {
  private static final int INVALID = Result.failure(Errno.EINVAL);

  StreamsMasterSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    super(monitor, file, perThread);
  }

  @Override
  public int signal(Signal signal) {
    return onOpenSlave(driver -> driver.line().signal(signal));
  }

  /** The slave receives the break, as it would from a line. */
  @Override
  public int sendBreak(int millis) {
    if (millis < 0) {
      return refuse();
    }
    return onOpenSlave(driver -> driver.discipline().receive(Damage.BREAK, 0));
  }

  /** What the master writes is the slave's at once. */
  @Override
  public int drain() {
    return onOpenSlave(driver -> {});
  }

  @Override
  public int setWindowSize(WindowSize size) {
    Objects.requireNonNull(size, "size");
    return onOpenSlave(driver -> driver.controls().resize(size));
  }

  /** Output that a stop holds back has not reached the master yet. */
  @Override
  public int inputCount() {
    return ifUsable(driver -> driver.line().transmitter.wire.size());
  }

  @Override
  public int foregroundGroup() {
    return ifUsable(driver -> JobControl.NOT_A_TTY);
  }

  @Override
  public int session() {
    return foregroundGroup();
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return refuse();
  }

  @Override
  public int flush(Queue queue) {
    return refuse();
  }

  @Override
  public int flow(Flow action) {
    return refuse();
  }

  @Override
  public int simulateInput(int value) {
    return refuse();
  }

  private int refuse() {
    return ifUsable(driver -> INVALID);
  }

  private int onOpenSlave(Consumer<TtyDriver> operation) {
    return ifUsable(
        driver -> {
          if (!driver.files().hasLive()) {
            return INVALID;
          }
          operation.accept(driver);
          return 0;
        });
  }
}
