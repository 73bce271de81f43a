package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;

/**
 * An {@link OpenFile} whose calls wait, on the terminal's clock, and so never answer "would wait".
 * A pending signal or the interruption of the thread ends a wait with EINTR, or with the count of a
 * write that had begun; the thread stays interrupted. A non-blocking file still answers EAGAIN.
 */
public final class BlockingTty implements Tty {
  private static final LongSupplier UNTIMED = () -> NO_DEADLINE;

  private final OpenFile file;
  private final Waiter waiter;

  BlockingTty(OpenFile file, Waiter waiter) {
    this.file = file;
    this.waiter = waiter;
  }

  /** Opens the file, waiting for the carrier; see {@link OpenFile#open}. */
  public int open(OpenFile.Flag... flags) {
    return waiter.retry(() -> file.open(flags), UNTIMED);
  }

  /**
   * Waits until a condition of this terminal holds, as select does, or until the clock reaches the
   * deadline. Returns 1, 0 on the deadline, or EINTR.
   */
  public int await(BooleanSupplier condition, long deadline) {
    return waiter.retry(
        () -> condition.getAsBoolean() ? 1 : file.core.clock.nanos() >= deadline ? 0 : WOULD_WAIT,
        () -> deadline);
  }

  /**
   * Makes waiting calls look for a pending signal again. The terminal's own signals do so already.
   */
  public void wake() {
    file.core.events.wakeSleepers();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    int result = waiter.retry(() -> file.read(buffer, offset, length), file.core::readDeadline);
    return result == Waiter.INTERRUPTED ? file.interruptRead(buffer, offset, length) : result;
  }

  /** Writes everything, unless the file is non-blocking or the wait is ended. */
  @Override
  public int write(byte[] buffer, int offset, int length) {
    int written = 0;
    int result;
    do {
      int done = written;
      result = untimed(() -> file.write(buffer, offset + done, length - done));
      written += Math.max(0, result);
    } while (result > 0 && written < length && file.waits());
    return written > 0 ? written : result;
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return draining(() -> file.update(when, change));
  }

  @Override
  public int drain() {
    return draining(file::drain);
  }

  @Override
  public int sendBreak(int millis) {
    int result = draining(() -> file.sendBreak(millis));
    return result == 0 ? drain() : result;
  }

  @Override
  public int flush(Queue queue) {
    return untimed(() -> file.flush(queue));
  }

  @Override
  public int flow(Flow action) {
    return untimed(() -> file.flow(action));
  }

  @Override
  public int simulateInput(int value) {
    return untimed(() -> file.simulateInput(value));
  }

  @Override
  public int reportStatus() {
    return untimed(file::reportStatus);
  }

  @Override
  public int setDiscipline(int number) {
    return untimed(() -> file.setDiscipline(number));
  }

  @Override
  public int setWindowSize(WindowSize size) {
    return untimed(() -> file.setWindowSize(size));
  }

  @Override
  public int setForegroundGroup(int group) {
    return untimed(() -> file.setForegroundGroup(group));
  }

  @Override
  public int setOption(Option option, int value) {
    return untimed(() -> file.setOption(option, value));
  }

  @Override
  public int setTemplate(byte[] template) {
    return untimed(() -> file.setTemplate(template));
  }

  @Override
  public int check() {
    return file.check();
  }

  @Override
  public TtyState state() {
    return file.state();
  }

  @Override
  public int amend(UnaryOperator<TtyState> change) {
    return file.amend(change);
  }

  @Override
  public int interruptRead(byte[] buffer, int offset, int length) {
    return file.interruptRead(buffer, offset, length);
  }

  @Override
  public long deadline() {
    return file.deadline();
  }

  @Override
  public boolean isReady(Readiness condition) {
    return file.isReady(condition);
  }

  @Override
  public int inputCount() {
    return file.inputCount();
  }

  @Override
  public int outputCount() {
    return file.outputCount();
  }

  @Override
  public WindowSize windowSize() {
    return file.windowSize();
  }

  @Override
  public int foregroundGroup() {
    return file.foregroundGroup();
  }

  @Override
  public int session() {
    return file.session();
  }

  @Override
  public int acquire(boolean steal) {
    return file.acquire(steal);
  }

  @Override
  public int release() {
    return file.release();
  }

  @Override
  public boolean isPrivileged() {
    return file.isPrivileged();
  }

  @Override
  public int modemLines() {
    return file.modemLines();
  }

  @Override
  public int changeModemLines(int raise, int lower) {
    return file.changeModemLines(raise, lower);
  }

  @Override
  public int option(Option option) {
    return file.option(option);
  }

  @Override
  public int template(byte[] buffer) {
    return file.template(buffer);
  }

  @Override
  public void close() {
    file.close();
  }

  private int untimed(IntSupplier call) {
    return waiter.retry(call, UNTIMED);
  }

  private int draining(IntSupplier call) {
    return waiter.retry(call, file.core::drainDeadline);
  }
}
