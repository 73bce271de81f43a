package org.ttycompat.driver;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.Discipline.Access;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/**
 * A terminal as one process has it open. No call waits; {@link #blocking} gives the calls that do.
 *
 * <p>The terminal has one MIN and TIME timer, which runs from a read's first attempt until it
 * returns. A read that is given up, as on a signal, must be ended with {@link #interruptRead}.
 */
public final class OpenFile implements Tty {
  private static final int CLOSED = Result.failure(Errno.EBADF);

  final TtyMonitor core;
  private final FileOptions options;
  private final IntSupplier inputCounter;
  private int pid;
  private DataPath data;
  private volatile boolean open;

  OpenFile(TtyMonitor core, int pid) {
    if (pid <= 0) {
      throw new IllegalArgumentException("a process id is positive, not " + pid);
    }
    this.core = core;
    this.pid = pid;
    options = new FileOptions(core);
    data = new DataPath(core, pid);
    inputCounter = core.discipline::inputCount;
  }

  /** The flags of open(2) that matter to a terminal. */
  public enum Flag {
    /** Do not wait for the carrier, and leave the file non-blocking. */
    O_NONBLOCK,
    /** Do not become the controlling terminal. */
    O_NOCTTY
  }

  /**
   * Opens the file, and returns a {@link Result}: EBUSY in exclusive use, and "would wait" until
   * there is a carrier or CLOCAL.
   *
   * @throws IllegalStateException if it is open already
   */
  public int open(Flag... flags) {
    boolean privileged = isPrivileged();
    boolean nonBlocking = List.of(flags).contains(Flag.O_NONBLOCK);
    int result =
        core.locked(
            () -> {
              if (open) {
                throw new IllegalStateException("the file is open already");
              }
              if (core.exclusive && !privileged) {
                return Result.failure(Errno.EBUSY);
              }
              core.beginOpen();
              if (!nonBlocking && !core.line.carrier && !core.line.has(CLOCAL)) {
                return WOULD_WAIT;
              }
              options.description = new OpenFileDescription();
              options.description.nonBlocking = nonBlocking;
              return register();
            });
    if (result == 0 && !List.of(flags).contains(Flag.O_NOCTTY)) {
      core.jobs.opened(pid);
    }
    return result;
  }

  /**
   * Another descriptor for this open, as dup or fork makes. The two share O_NONBLOCK, and each must
   * be closed.
   *
   * @throws IllegalStateException if this file is closed
   */
  public OpenFile duplicate(int forPid) {
    OpenFile copy = new OpenFile(core, forPid);
    synchronized (core) {
      if (!open) {
        throw new IllegalStateException("the file is closed");
      }
      copy.options.description = options.description;
      copy.register();
    }
    return copy;
  }

  /** The process that makes this file's calls. */
  public int pid() {
    return pid;
  }

  /** This file with calls that wait. Only thread interruption ends them early. */
  public BlockingTty blocking() {
    return blocking(() -> false);
  }

  /** This file with calls that wait, and that end with EINTR while the condition holds. */
  public BlockingTty blocking(BooleanSupplier signalPending) {
    return new BlockingTty(this, new Waiter(core, signalPending));
  }

  @Override
  public int check() {
    return !open ? CLOSED : options.description.revoked ? Result.failure(Errno.EIO) : 0;
  }

  @Override
  public TtyState state() {
    return core.modes();
  }

  @Override
  public int update(When when, UnaryOperator<TtyState> change) {
    int result = admit();
    if (result != 0) {
      return result;
    }
    boolean delivers;
    synchronized (core) {
      result = when == When.TCSANOW ? 0 : core.drain();
      if (result == 0) {
        result = core.setModes(change.apply(core.line.modes()), when == When.TCSAFLUSH);
      }
      delivers = core.settle(result != WOULD_WAIT);
    }
    return core.finish(delivers, result);
  }

  @Override
  public int amend(UnaryOperator<TtyState> change) {
    return check() != 0 ? check() : core.run(() -> core.amend(change.apply(core.line.modes())));
  }

  /** A file that a hang-up has revoked reads as at its end. */
  @Override
  public int read(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return check() != 0 ? endOrClosed() : data.read(buffer, offset, length, waits());
  }

  @Override
  public int interruptRead(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return check() != 0 ? endOrClosed() : data.interruptRead(buffer, offset, length);
  }

  @Override
  public int write(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return check() != 0 ? check() : data.write(buffer, offset, length, waits());
  }

  @Override
  public long deadline() {
    return Math.min(core.readDeadline(), core.drainDeadline());
  }

  @Override
  public boolean isReady(Readiness condition) {
    Discipline<?> discipline = core.discipline;
    BooleanSupplier test =
        switch (condition) {
          case READABLE -> discipline::isReadable;
          case WRITABLE -> discipline::isWritable;
          case HUNG_UP -> discipline::isHungUp;
        };
    return check() != 0 || data.ask(() -> test.getAsBoolean() ? 1 : 0) != 0;
  }

  @Override
  public int drain() {
    return control(core::drain);
  }

  @Override
  public int flush(Queue queue) {
    return control(
        () -> {
          switch (queue) {
            case TCIFLUSH -> core.discipline.flushInput();
            case TCOFLUSH -> core.discipline.flushOutput();
            case TCIOFLUSH -> core.discipline.flushBoth();
          }
          return 0;
        });
  }

  @Override
  public int flow(Flow action) {
    int refusal = admit();
    return refusal != 0 ? refusal : core.run(() -> core.discipline.flow(action));
  }

  @Override
  public int sendBreak(int millis) {
    return control(
        () -> {
          int result = millis < 0 ? Result.failure(Errno.EINVAL) : core.drain();
          if (result == 0 && core.line.device == Device.SERIAL) {
            core.line.transmitter.pause(millis, true);
          }
          return result;
        });
  }

  @Override
  public int inputCount() {
    return check() != 0 ? check() : data.ask(inputCounter);
  }

  @Override
  public int outputCount() {
    synchronized (core) {
      return check() != 0 ? check() : core.discipline.outputCount();
    }
  }

  @Override
  public int simulateInput(int value) {
    int refusal = check() != 0 ? check() : core.jobs.admitSimulation(pid);
    return refusal != 0 ? refusal : core.run(() -> core.simulate(value & 0xff));
  }

  @Override
  public int reportStatus() {
    int refusal = admit();
    return refusal != 0 ? refusal : core.run(() -> core.line.ask(LineState.Notice.STATUS));
  }

  @Override
  public int setDiscipline(int number) {
    return control(() -> core.discipline.setDiscipline(number));
  }

  @Override
  public WindowSize windowSize() {
    return core.window;
  }

  @Override
  public int setWindowSize(WindowSize size) {
    int refusal = check() != 0 ? check() : core.jobs.admitOnBerkeley(pid);
    return refusal != 0 ? refusal : core.run(() -> core.resize(size));
  }

  @Override
  public int foregroundGroup() {
    return check() != 0 ? check() : core.jobs.foregroundFor(pid);
  }

  @Override
  public int setForegroundGroup(int group) {
    return check() == 0
        ? core.jobs.setForeground(pid, group)
        : open ? core.jobs.revokedForeground() : CLOSED;
  }

  @Override
  public int session() {
    return check() != 0 ? check() : core.jobs.sessionFor(pid);
  }

  @Override
  public int acquire(boolean steal) {
    return check() != 0 ? check() : core.jobs.acquire(pid, steal);
  }

  @Override
  public int release() {
    return check() != 0 ? check() : core.jobs.release(pid);
  }

  @Override
  public boolean isPrivileged() {
    return core.jobs.processes.isPrivileged(pid);
  }

  @Override
  public int modemLines() {
    synchronized (core) {
      return checkModem() != 0 ? checkModem() : core.modem.lines();
    }
  }

  @Override
  public int changeModemLines(int raise, int lower) {
    return checkModem() != 0 ? checkModem() : core.run(() -> core.modem.change(raise, lower));
  }

  @Override
  public int option(Option option) {
    synchronized (core) {
      return open ? options.get(option) : CLOSED;
    }
  }

  @Override
  public int setOption(Option option, int value) {
    int refusal = option == Option.BREAK ? admit() : open ? 0 : CLOSED;
    return refusal != 0 ? refusal : core.locked(() -> options.set(option, value));
  }

  @Override
  public int template(byte[] buffer) {
    synchronized (core) {
      return check() != 0 ? check() : core.discipline.copyTemplate(buffer);
    }
  }

  @Override
  public int setTemplate(byte[] template) {
    return control(() -> core.discipline.setTemplate(template));
  }

  @Override
  public void close() {
    core.run(
        () -> {
          open = false;
          core.remove(this);
        });
  }

  void revoke() {
    options.description.revoked = true;
  }

  boolean waits() {
    return !options.description.nonBlocking;
  }

  /** Each file names the first that shares its description. */
  static void persistAll(Archive archive, TtyMonitor core) {
    archive.parts("files", List.copyOf(core.files), () -> new OpenFile(core, 1), OpenFile::persist);
  }

  private void persist(Archive archive) {
    if (archive.isLoading()) {
      register();
    }
    pid = archive.number("pid", pid, 1, Integer.MAX_VALUE);
    List<OpenFileDescription> shared =
        core.files.stream().map(file -> file.options.description).toList();
    int first =
        archive.number("sharesWith", shared.indexOf(options.description), 0, shared.size() - 1);
    options.description = shared.get(first);
    options.description.nonBlocking = archive.flag("nonBlocking", options.description.nonBlocking);
    options.description.revoked = archive.flag("revoked", options.description.revoked);
    options.closeOnExec = archive.flag("closeOnExec", options.closeOnExec);
    data = archive.isLoading() ? new DataPath(core, pid) : data;
    data.writerSleeps = archive.flag("writerSleeps", data.writerSleeps);
  }

  private int register() {
    core.files.add(this);
    open = true;
    return 0;
  }

  private int endOrClosed() {
    return open ? 0 : CLOSED;
  }

  private int checkModem() {
    return check() == 0 && core.line.device == Device.PTY ? Result.failure(Errno.ENOTTY) : check();
  }

  private int admit() {
    return check() != 0 ? check() : core.jobs.admit(pid, Access.CONTROL);
  }

  private int control(IntSupplier operation) {
    int refusal = admit();
    return refusal != 0 ? refusal : core.locked(operation);
  }
}
