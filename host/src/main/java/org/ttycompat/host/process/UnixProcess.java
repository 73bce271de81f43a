package org.ttycompat.host.process;

import static org.ttycompat.host.process.Descriptor.INTERRUPTED;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.abi.Platform;

/**
 * The process that a {@code Unix} stands for, and the path that each of its calls takes: attempt,
 * run the handlers that are due, then try again, return or throw.
 */
public final class UnixProcess {
  /** The descriptor of a call that has none. */
  private static final int NONE = Integer.MIN_VALUE;

  private final Terminal terminal;
  private final Platform platform;
  private final Host host;
  private final Failures failures;
  private final Lifetime lifetime;
  private final Signals signals;
  private final Descriptors descriptors = new Descriptors();

  /** Holds the terminal open as a login shell would, and is what select and sleep wait on. */
  private final OpenFile login;

  private final Terminal.Subscription subscription;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Counts the events that matter to a wait although the terminal knows nothing of them. */
  private final AtomicInteger announcements = new AtomicInteger();

  /** C's {@code errno}: the error of each thread's last failed call. */
  private final ThreadLocal<@Nullable Errno> lastError = new ThreadLocal<>();

  /** Opens the terminal as descriptors 0, 1 and 2, and starts the host. */
  public UnixProcess(Terminal terminal, Host host, Failures failures, Observers observers) {
    this.failures = failures;
    this.terminal = terminal;
    this.host = host;
    platform = Platform.of(terminal.profile());
    login = terminal.open();
    lifetime = new Lifetime(host, failures);
    signals = new Signals(platform, terminal.clock(), host, lifetime, observers, this::wake);
    subscription =
        terminal.onSignal(
            (signal, target) -> {
              if (Math.abs(target) == login.pid() && host.admits(signal)) {
                signals.post(signal);
              }
            });
    for (int fd = 0; fd <= 2; fd++) {
      descriptors.add(host.redirection(fd).orElseGet(() -> wrap(login.duplicate(login.pid()))));
    }
    host.start(signals::post, this::announce);
  }

  public Terminal terminal() {
    return terminal;
  }

  public Platform platform() {
    return platform;
  }

  public Signals signals() {
    return signals;
  }

  public Descriptors descriptors() {
    return descriptors;
  }

  Host host() {
    return host;
  }

  public Failures failures() {
    return failures;
  }

  /** Begins a call that does its work elsewhere: checks that it may, and runs the handlers due. */
  public void begin(String name) {
    call(name, () -> 0);
  }

  /** A call that is made again after a handler, if the handler was installed that way. */
  public int call(String name, IntSupplier attempt) {
    return run(name, NONE, attempt, true);
  }

  /** Such a call on a descriptor. */
  public int call(String name, int fd, ToIntFunction<Descriptor> attempt) {
    return run(
        name,
        fd,
        () -> {
          Descriptor descriptor = descriptors.get(fd);
          return descriptor == null ? Descriptors.NOT_OPEN : attempt.applyAsInt(descriptor);
        },
        true);
  }

  /** Such a call on a descriptor that must be the terminal's. */
  public int control(String name, int fd, ToIntFunction<TerminalDescriptor> attempt) {
    return call(
        name,
        fd,
        descriptor ->
            descriptor instanceof TerminalDescriptor terminalDescriptor
                ? attempt.applyAsInt(terminalDescriptor)
                : Result.failure(Errno.ENOTTY));
  }

  /** Such a call on the terminal whose answer is an object. */
  public <T> T ask(String name, int fd, Function<TerminalDescriptor, T> question) {
    AtomicReference<T> answer = new AtomicReference<>();
    ToIntFunction<TerminalDescriptor> attempt =
        open -> {
          int result = open.tty().check();
          if (result == 0) {
            answer.set(question.apply(open));
          }
          return result;
        };
    control(name, fd, attempt);
    return Objects.requireNonNull(answer.get());
  }

  /** Waits for a condition or the deadline; false if a handler ran first. */
  boolean await(String name, BooleanSupplier condition, long deadline) {
    IntSupplier attempt =
        () -> {
          // An announcement ends the attempt as a signal would. No handler runs, so it is retried.
          int heard = announcements.get();
          BooleanSupplier givesWay = () -> signals.isPending() || announcements.get() != heard;
          return login
              .blocking(givesWay, signals.alarm()::deadline)
              .await(() -> closed.get() || condition.getAsBoolean(), deadline);
        };
    return run(name, NONE, attempt, false) != INTERRUPTED;
  }

  public boolean hasEnded() {
    return lifetime.hasEnded();
  }

  /** Does not return once the program has ended: not even a shutdown hook gets its keys. */
  public void checkMayRead() {
    signals.checkAlive();
    if (lifetime.hasEnded()) {
      lifetime.check();
      throw lifetime.error();
    }
  }

  /** A signal that came before a blocking read goes before the input that followed it. */
  public int read(int fd, byte[] buffer, int offset, int length) {
    checkMayRead();
    return call(
        "read",
        fd,
        descriptor ->
            signals.isPending() && !descriptor.isNonBlocking()
                ? INTERRUPTED
                : descriptor.read(buffer, offset, length));
  }

  /** The next byte, or -1 where a read returns none. */
  public int readByte(int fd) {
    byte[] one = new byte[1];
    return read(fd, one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  public int write(int fd, byte[] data, int offset, int length) {
    return call(
        "write",
        fd,
        descriptor -> {
          int result = descriptor.write(data, offset, length);
          if (result == Result.failure(Errno.EPIPE)) {
            signals.post(Signal.SIGPIPE);
          }
          return result;
        });
  }

  /**
   * Goes on after handlers, whatever they ask, since the caller could not tell what was written.
   */
  public int writeAll(int fd, byte[] data, int offset, int length) {
    int done = 0;
    do {
      try {
        done += writeSome(fd, data, offset + done, length - done);
      } catch (RuntimeException failure) {
        if (failures.errnoOf(failure) != Errno.EINTR || Thread.currentThread().isInterrupted()) {
          throw failure;
        }
      }
    } while (done < length);
    return done;
  }

  public boolean isTerminal(int fd) {
    return descriptors.get(fd) instanceof TerminalDescriptor open && open.tty().check() == 0;
  }

  public int openTerminal() {
    if (!host.hasTerminal()) {
      return Result.failure(Errno.ENXIO);
    }
    host.listen();
    return descriptors.add(wrap(terminal.open()));
  }

  public int pid() {
    return host.pid().orElse(login.pid());
  }

  public String terminalName() {
    return host.terminalName().orElse("/dev/tty");
  }

  /** Changes the modes as another process would, whatever state the program is in. */
  public void changeModes(UnaryOperator<TtyState> change) {
    login.update(Tty.When.TCSANOW, change);
  }

  public @Nullable Errno lastError() {
    return lastError.get();
  }

  public void setLastError(Errno errno) {
    lastError.set(errno);
  }

  /** The exception for a failed call; the cause may be empty. A dead program is not told. */
  public RuntimeException failure(String call, Errno errno, String cause) {
    lifetime.check();
    setLastError(errno);
    String message = call + ": " + errno + (cause.isEmpty() ? "" : ": " + cause);
    return failures.callFailed(message, errno, platform.number(errno));
  }

  /** Ends the program, and returns the error that unwinds it if the JVM goes on. */
  public Error exit(int status) {
    boolean first = lifetime.end(null, status);
    if (first) {
      try {
        release();
      } finally {
        host.exit(status);
      }
    }
    close();
    return lifetime.error();
  }

  /**
   * Only the first call counts. Like any call, it does not return to a JVM that is being killed.
   */
  public void close() {
    awaitJvmEndIfDead();
    release();
    awaitJvmEndIfDead();
  }

  private void awaitJvmEndIfDead() {
    if (lifetime.stopsThisThread()) {
      host.awaitJvmEnd();
    }
  }

  /** The descriptors are closed whatever becomes of the output. */
  private void release() {
    if (closed.compareAndSet(false, true)) {
      try {
        signals.alarm().set(Duration.ZERO, Duration.ZERO);
        announce();
        host.close(login);
      } finally {
        subscription.close();
        descriptors.closeAll();
        login.close();
      }
    }
  }

  /** Makes every waiting call look for a pending signal or the end of input. */
  private void wake() {
    login.blocking().wake();
  }

  /** Also makes select, sleep and pause test their conditions again. */
  public void announce() {
    announcements.incrementAndGet();
    wake();
  }

  /** V7 and System V answer 0 after a hang-up, and a loop that took that for a count would spin. */
  private int writeSome(int fd, byte[] data, int offset, int length) {
    int count = write(fd, data, offset, length);
    if (count == 0 && length > 0) {
      throw failure(describe("write", fd), Errno.EIO, "the line has hung up");
    }
    return count;
  }

  private Descriptor wrap(OpenFile file) {
    return new TerminalDescriptor(file, signals, host);
  }

  /**
   * Handlers run after the attempt. Run before it, one could set its flag between the program's
   * test of that flag and its wait, and the wait would never end.
   */
  private int run(String name, int fd, IntSupplier attempt, boolean restartable) {
    while (true) {
      signals.checkAlive();
      int result = closed.get() ? Descriptors.NOT_OPEN : attempt(name, fd, attempt);
      Signals.Outcome outcome = signals.deliver();
      if (result == INTERRUPTED && !Thread.currentThread().isInterrupted()) {
        if (outcome != Signals.Outcome.NONE_RAN && !restartable) {
          return result;
        }
        if (outcome != Signals.Outcome.INTERRUPT) {
          continue;
        }
      }
      if (Result.isFailure(result)) {
        throw failure(describe(name, fd), Result.errno(result), closed.get() ? "closed" : "");
      }
      return result;
    }
  }

  private int attempt(String name, int fd, IntSupplier attempt) {
    try {
      return attempt.getAsInt();
    } catch (UncheckedIOException unchecked) {
      Throwable cause = Objects.requireNonNull(unchecked.getCause());
      RuntimeException failure =
          failure(describe(name, fd), Errno.EIO, Objects.toString(cause.getMessage(), ""));
      failure.initCause(cause);
      throw failure;
    }
  }

  private static String describe(String name, int fd) {
    return fd == NONE ? name : name + " on descriptor " + fd;
  }
}
