package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.tty.Descriptor;

/**
 * An {@link OpenFile} whose calls wait, on the terminal's clock, and so never answer "would wait".
 * A pending signal or the interruption of the thread ends a wait with EINTR, or with the count of a
 * write that had begun; the thread stays interrupted. A non-blocking file still answers EAGAIN.
 *
 * <p>Any number of threads may wait at once, and each call has its own timer. A call that would
 * have to wait inside a terminal's callback throws {@link IllegalStateException} instead.
 */
public final class BlockingTty extends ForwardingTty implements Tty {
  private static final int INTERRUPTED = Result.failure(Errno.EINTR);

  private final Waiter waiter;

  BlockingTty(
      Terminal terminal,
      Descriptor descriptor,
      BooleanSupplier signalPending,
      LongSupplier nextSignal) {
    super(terminal, descriptor, true);
    waiter = new Waiter(terminal.monitor(), terminal.clock(), signalPending, nextSignal);
  }

  /** Opens the file, waiting for the carrier; see {@link OpenFile#open}. */
  public int open(OpenFile.Flag... flags) {
    return waiting(() -> OpenFile.openThrough(this, flags));
  }

  /**
   * Waits until a condition of this terminal holds, as select does, or until the clock reaches the
   * deadline. Returns 1, 0 on the deadline, or EINTR.
   */
  public int await(BooleanSupplier condition, long deadline) {
    IntSupplier test =
        () -> {
          if (condition.getAsBoolean()) {
            return 1;
          }
          return waiter.hasPassed(deadline) ? 0 : WOULD_WAIT;
        };
    int result = waiter.retry(test, () -> deadline);
    return result == WOULD_WAIT ? INTERRUPTED : result;
  }

  /**
   * Makes waiting calls look for a pending signal again. The terminal's own signals do so already.
   */
  public void wake() {
    terminal.monitor().wakeSleepers();
  }

  /** The first deadline of the calls that wait on this file, on any thread. */
  @Override
  public long deadline() {
    return descriptor.handle().deadline();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    int result = attempt(() -> attempts.read(buffer, offset, length));
    return result == WOULD_WAIT ? attempts.interruptRead(buffer, offset, length) : result;
  }

  /** Writes everything, unless the file is non-blocking or the wait is ended. */
  @Override
  public int write(byte[] buffer, int offset, int length) {
    int written = 0;
    int result;
    do {
      int done = written;
      result = waiting(() -> attempts.write(buffer, offset + done, length - done));
      written += Math.max(0, result);
    } while (result > 0 && written < length && descriptor.waits());
    if (result > 0 && written < length) {
      attempts.interrupt(); // The file may have been closed or made non-blocking between pieces.
    }
    return written > 0 ? written : result;
  }

  @Override
  public int sendBreak(int millis) {
    int result = waiting(() -> attempts.sendBreak(millis));
    return result == 0 ? drain() : result;
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return waiting(() -> attempts.update(when, change));
  }

  @Override
  public int checkForeground() {
    return waiting(attempts::checkForeground);
  }

  @Override
  public int drain() {
    return waiting(attempts::drain);
  }

  @Override
  public int flush(Queue queue) {
    return waiting(() -> attempts.flush(queue));
  }

  @Override
  public int flow(Flow action) {
    return waiting(() -> attempts.flow(action));
  }

  @Override
  public int simulateInput(int value) {
    return waiting(() -> attempts.simulateInput(value));
  }

  @Override
  public int reportStatus() {
    return waiting(attempts::reportStatus);
  }

  @Override
  public int setDiscipline(int number) {
    return waiting(() -> attempts.setDiscipline(number));
  }

  @Override
  public int setWindowSize(WindowSize size) {
    return waiting(() -> attempts.setWindowSize(size));
  }

  @Override
  public int setForegroundGroup(int group) {
    return waiting(() -> attempts.setForegroundGroup(group));
  }

  @Override
  public int changeModemLines(int raise, int lower) {
    return waiting(() -> attempts.changeModemLines(raise, lower));
  }

  @Override
  public int setOption(Option option, int value) {
    return waiting(() -> attempts.setOption(option, value));
  }

  @Override
  public int setTemplate(byte[] template) {
    return waiting(() -> attempts.setTemplate(template));
  }

  private int waiting(IntSupplier call) {
    int result = attempt(call);
    if (result != WOULD_WAIT) {
      return result;
    }
    attempts.interrupt();
    return INTERRUPTED;
  }

  /** However the thread leaves the call, it must leave no timer behind. */
  private int attempt(IntSupplier call) {
    try {
      return waiter.retry(call, attempts::deadline);
    } catch (RuntimeException | Error failure) {
      attempts.interrupt();
      throw failure;
    }
  }
}
