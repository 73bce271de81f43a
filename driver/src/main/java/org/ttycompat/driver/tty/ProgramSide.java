package org.ttycompat.driver.tty;

import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.Trait;

/** The calls that a process makes through one descriptor. Each is one attempt, and never waits. */
public sealed class ProgramSide implements Tty permits MasterSide {
  private static final Readiness[] CONDITIONS = Readiness.values();
  private static final Option[] OPTIONS = Option.values();

  private final TtyMonitor monitor;
  private final Descriptor file;

  /** Whether a thread stays inside each call, so that two threads' calls are told apart. */
  private final boolean perThread;

  ProgramSide(TtyMonitor monitor, Descriptor file, boolean perThread) {
    this.monitor = monitor;
    this.file = file;
    this.perThread = perThread;
  }

  /** The calls of a descriptor, of whichever side it is. */
  public static ProgramSide of(TtyMonitor monitor, Descriptor file, boolean perThread) {
    if (!file.isMaster()) {
      return new ProgramSide(monitor, file, perThread);
    }
    return switch (monitor.spec().pairs().style()) {
      case LINUX -> new LinuxMasterSide(monitor, file, perThread);
      case PTS -> new PtsMasterSide(monitor, file, perThread);
      case STREAMS -> new StreamsMasterSide(monitor, file, perThread);
      case BERKELEY, NONE -> new MasterSide(monitor, file, perThread);
    };
  }

  /** One attempt at an open. */
  public int open(OpenRequest request) {
    boolean privileged = isPrivileged();
    int result =
        monitor.run(driver -> driver.lifecycle().open(file, thread(), request, privileged));
    if (result == 0 && request.mayControl() && !file.isMaster()) {
      sessions().opened(request.reads());
    }
    return result;
  }

  /** Makes {@code copy} another descriptor for this open file. */
  public void duplicateAs(Descriptor copy) {
    monitor.run(
        driver -> {
          driver.lifecycle().duplicate(file, copy);
          return 0;
        });
  }

  @Override
  public int check() {
    return file.check();
  }

  @Override
  public TtyState state() {
    return monitor.modes();
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    return updateSlave(when, change);
  }

  @Override
  public int amend(UnaryOperator<TtyState> change) {
    return ifUsable(driver -> driver.controls().amend(change));
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return monitor.read(file, thread(), buffer, offset, length);
  }

  @Override
  public int interruptRead(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return monitor.run(
        driver -> driver.transfers().interruptRead(file, thread(), buffer, offset, length));
  }

  @Override
  public void interrupt() {
    monitor.run(
        driver -> {
          driver.lifecycle().abandon(file, thread());
          return 0;
        });
  }

  @Override
  public int write(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return monitor.write(file, thread(), buffer, offset, length);
  }

  @Override
  public long deadline() {
    return monitor.deadline(file, thread());
  }

  @Override
  public boolean isReady(Readiness condition) {
    return monitor.ask(
            file,
            (driver, own, index) -> driver.transfers().isReady(own, CONDITIONS[index]) ? 1 : 0,
            condition.ordinal())
        != 0;
  }

  @Override
  public int drain() {
    return draining((driver, call) -> driver.controls().drain(call));
  }

  @Override
  public int flush(Queue queue) {
    Objects.requireNonNull(queue, "queue");
    return control(
        Access.CHANGE,
        driver -> {
          if (driver.hasPair() && queue != Queue.TCOFLUSH) {
            driver.pair().slaveInputFlushed();
          }
          return driver.controls().flush(queue);
        });
  }

  @Override
  public int flow(Flow action) {
    Objects.requireNonNull(action, "action");
    return control(
        Access.FLOW,
        driver -> {
          driver.discipline().flow(action);
          if (driver.hasPair()) {
            driver.pair().flowRequested(action);
          }
          return 0;
        });
  }

  @Override
  public int sendBreak(int millis) {
    return draining((driver, call) -> driver.controls().sendBreak(call, millis));
  }

  @Override
  public int inputCount() {
    return monitor.ask(
        file,
        (driver, own, unused) -> own.check() != 0 ? own.check() : driver.discipline().inputCount(),
        0);
  }

  @Override
  public int outputCount() {
    return monitor.ask(
        file,
        (driver, own, unused) -> own.check() != 0 ? own.check() : driver.discipline().outputCount(),
        0);
  }

  @Override
  public int simulateInput(int value) {
    boolean privileged = isPrivileged();
    int claim = claim();
    return control(
        Access.SIMULATE_INPUT,
        driver -> {
          if (!privileged && !driver.jobs().controls(claim)) {
            return Result.failure(monitor.spec().jobs().foreignInput());
          }
          driver.discipline().receive(value & 0xff);
          return 0;
        });
  }

  @Override
  public int reportStatus() {
    return control(
        Access.CHANGE,
        driver -> {
          driver.line().ask(Effect.Request.STATUS);
          return 0;
        });
  }

  @Override
  public int setDiscipline(int number) {
    return control(Access.CHANGE, driver -> driver.discipline().setDiscipline(number));
  }

  @Override
  public WindowSize windowSize() {
    return monitor.inspect(driver -> driver.controls().window());
  }

  @Override
  public int setWindowSize(WindowSize size) {
    Objects.requireNonNull(size, "size");
    return control(Access.RESIZE, driver -> driver.controls().resize(size));
  }

  @Override
  public int checkForeground() {
    return control(Access.CHANGE, driver -> 0);
  }

  @Override
  public int foregroundGroup() {
    return monitor.ask(
        file,
        (driver, own, claim) -> own.check() != 0 ? own.check() : driver.jobs().foregroundFor(claim),
        claim());
  }

  @Override
  public int setForegroundGroup(int group) {
    return sessions().setForeground(group);
  }

  @Override
  public int session() {
    return monitor.ask(
        file,
        (driver, own, claim) -> own.check() != 0 ? own.check() : driver.jobs().sessionFor(claim),
        claim());
  }

  @Override
  public int acquire(boolean steal) {
    return sessions().acquire(steal);
  }

  @Override
  public int release() {
    return sessions().release();
  }

  @Override
  public int hangUp() {
    boolean privileged = isPrivileged();
    return ifUsable(driver -> privileged ? hangUp(driver) : JobControl.NOT_PERMITTED);
  }

  @Override
  public boolean isPrivileged() {
    return monitor.processes().isPrivileged(file.pid());
  }

  @Override
  public int modemLines() {
    return monitor.ask(
        file,
        (driver, own, unused) -> own.check() != 0 ? own.check() : driver.controls().modemLines(),
        0);
  }

  @Override
  public int changeModemLines(int raise, int lower) {
    return control(Access.MODEM_LINES, driver -> driver.controls().changeModemLines(raise, lower));
  }

  @Override
  public int option(Option option) {
    return monitor.ask(
        file,
        (driver, own, index) ->
            own.isOpen() ? driver.options().get(own, OPTIONS[index]) : Descriptor.CLOSED,
        option.ordinal());
  }

  @Override
  public int setOption(Option option, int value) {
    ToIntFunction<TtyDriver> set = driver -> driver.options().set(file, option, value);
    return switch (option) {
      // These are the file's own affair, so even a revoked file may set them.
      case NON_BLOCKING, CLOSE_ON_EXEC ->
          monitor.run(driver -> file.isOpen() ? set.applyAsInt(driver) : Descriptor.CLOSED);
      case ASYNC ->
          monitor.run(driver -> check() == 0 ? set.applyAsInt(driver) : refuseAsync(value != 0));
      case BREAK -> control(Access.BREAK, set);
      case OWNER_PROCESS, OWNER_GROUP -> sessions().setOwner(option, value);
      case DRAIN_TIMEOUT -> {
        boolean refused = monitor.spec().has(Trait.DRAIN_TIMEOUT_IS_PRIVILEGED) && !isPrivileged();
        yield ifUsable(driver -> refused ? JobControl.NOT_PERMITTED : set.applyAsInt(driver));
      }
      default -> ifUsable(set);
    };
  }

  @Override
  public int template(byte[] buffer) {
    return ifUsable(driver -> driver.discipline().copyTemplate(buffer));
  }

  @Override
  public int setTemplate(byte[] template) {
    return control(Access.CHANGE, driver -> driver.controls().setTemplate(template));
  }

  @Override
  public void close() {
    monitor.run(
        driver -> {
          driver.lifecycle().close(file);
          return 0;
        });
  }

  final int updateSlave(When when, UnaryOperator<TtyState> change) {
    return monitor.update(file, thread(), Objects.requireNonNull(when, "when"), change);
  }

  /** A Linux hang-up has turned the option off, and only turning it on again reaches the driver. */
  private int refuseAsync(boolean on) {
    if (file.isOpen() && monitor.spec().jobs().has(JobRule.FILE_OWNS_SIGIO)) {
      return on ? JobControl.NOT_A_TTY : 0;
    }
    return check();
  }

  /** What TIOCVHANGUP does once it is allowed. */
  int hangUp(TtyDriver driver) {
    driver.lifecycle().hangUp();
    return 0;
  }

  private Sessions sessions() {
    return new Sessions(monitor, file, thread());
  }

  private @Nullable Thread thread() {
    return perThread ? Thread.currentThread() : null;
  }

  private int claim() {
    return monitor.processes().claim(file.pid());
  }

  /** A call that neither waits nor minds the foreground. */
  final int ifUsable(ToIntFunction<TtyDriver> operation) {
    return monitor.ifUsable(file, operation);
  }

  private int control(Access access, ToIntFunction<TtyDriver> operation) {
    return monitor.call(
        file, thread(), access, Kind.CONTROL, (driver, call) -> operation.applyAsInt(driver));
  }

  final int draining(TtyMonitor.Action action) {
    return monitor.call(file, thread(), Access.CHANGE, Kind.DRAIN, action);
  }
}
