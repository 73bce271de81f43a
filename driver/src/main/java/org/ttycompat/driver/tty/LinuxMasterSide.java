package org.ttycompat.driver.tty;

import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;

/**
 * The calls through a Linux master. The modes, the window and the session are the slave's, but the
 * queues and the flow are the master's own, and job control does not guard those.
 */
final class LinuxMasterSide extends MasterSide {
  LinuxMasterSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    super(monitor, file, perThread);
  }

  @Override
  public int signal(Signal signal) {
    boolean ofAKey =
        signal == Signal.SIGINT || signal == Signal.SIGQUIT || signal == Signal.SIGTSTP;
    return ifUsable(
        driver -> {
          if (!ofAKey) {
            return Result.failure(Errno.EINVAL);
          }
          driver.line().signal(signal);
          return 0;
        });
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return updateSlave(when, change);
  }

  @Override
  public int inputCount() {
    return onPair(LinuxPair::readableCount);
  }

  /** What the master writes is the slave's at once. */
  @Override
  public int outputCount() {
    return check();
  }

  @Override
  public int drain() {
    return check();
  }

  @Override
  public int sendBreak(int millis) {
    return ifUsable(driver -> millis < 0 ? Result.failure(Errno.EINVAL) : 0);
  }

  @Override
  public int flush(Queue queue) {
    Objects.requireNonNull(queue, "queue");
    return onPair(pair -> pair.flush(queue));
  }

  @Override
  public int flow(Flow action) {
    return onPair(pair -> pair.flow(action));
  }

  @Override
  public int simulateInput(int value) {
    boolean privileged = isPrivileged();
    return onPair(pair -> privileged ? pair.simulateInput(value) : JobControl.NOT_PERMITTED);
  }

  @Override
  public int setDiscipline(int number) {
    return ifUsable(driver -> number == 0 ? 0 : Result.failure(driver.line().spec.badDiscipline()));
  }

  @Override
  public int option(Option option) {
    if (option == Option.EXCLUSIVE) {
      return onPair(pair -> pair.isExclusive() ? 1 : 0);
    }
    return super.option(option);
  }

  @Override
  public int setOption(Option option, int value) {
    return switch (option) {
      case EXCLUSIVE -> onPair(pair -> pair.setExclusive(value != 0));
      case BREAK -> check();
      default -> super.setOption(option, value);
    };
  }

  /** Only the master's own files are cut off; the slave does not notice until they are closed. */
  @Override
  int hangUp(TtyDriver driver) {
    ((LinuxPair) driver.pair()).flush(Queue.TCIOFLUSH);
    driver.lifecycle().revokeMasters();
    return 0;
  }

  private int onPair(ToIntFunction<LinuxPair> operation) {
    return ifUsable(driver -> operation.applyAsInt((LinuxPair) driver.pair()));
  }
}
