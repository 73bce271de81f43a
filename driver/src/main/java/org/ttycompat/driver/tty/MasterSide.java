package org.ttycompat.driver.tty;

import static org.ttycompat.api.Mode.NOFLSH;

import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;

/**
 * The calls through a master's descriptor. Reads and writes go to the {@link Pair}. A request acts
 * on the slave, as on Berkeley's systems, unless it is overridden here or in a subclass.
 */
public sealed class MasterSide extends ProgramSide
    permits LinuxMasterSide, PtsMasterSide, StreamsMasterSide {
  MasterSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    super(monitor, file, perThread);
  }

  public int locked() {
    return onPair(pair -> pair.isLocked() ? 1 : 0);
  }

  public int setLocked(boolean on) {
    return onPair(pair -> pair.setLocked(on));
  }

  public int packetMode() {
    return onPair(pair -> pair.packets.isOn() ? 1 : 0);
  }

  public int setPacketMode(boolean on) {
    return onPair(
        pair -> {
          pair.packets.setOn(on);
          return 0;
        });
  }

  /** The signal comes with the flush that its key would cause. */
  public int signal(Signal signal) {
    return ifUsable(
        driver -> {
          if (!driver.line().has(NOFLSH)) {
            driver.discipline().flushBoth();
          }
          driver.line().signal(signal);
          return 0;
        });
  }

  /** The caller is the one who would read the output, so it is discarded rather than waited for. */
  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return draining(
        (driver, call) -> {
          TtyState next = driver.controls().checked(change.apply(driver.line().modes()));
          driver.line().transmitter.queue.clear();
          return driver.controls().update(call, when, modes -> next);
        });
  }

  /** Whoever holds the master may ask, though it is not in the session. */
  @Override
  public int foregroundGroup() {
    return ifUsable(driver -> driver.jobs().foreground());
  }

  @Override
  public int session() {
    return ifUsable(driver -> driver.jobs().sessionFor(driver.jobs().session()));
  }

  /** A master is nobody's controlling terminal. */
  @Override
  public int release() {
    return ifUsable(driver -> JobControl.NOT_A_TTY);
  }

  private int onPair(ToIntFunction<Pair> operation) {
    return ifUsable(driver -> operation.applyAsInt(driver.pair()));
  }
}
