package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.function.Executable;
import org.ttycompat.api.Errno;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.Profile;

/** A logged-in terminal on a virtual clock, with the test as its keyboard and screen. */
public final class Bench {
  /** Only a test that is failing waits this long. */
  public static final long PATIENCE_SECONDS = 60;

  final VirtualClock clock = new VirtualClock();
  final Terminal terminal;
  final Unix unix;
  Thread thread;

  Bench(String profile) {
    this(Profile.named(profile));
  }

  Bench(Profile profile) {
    terminal = Terminal.builder(profile).modes(profile.saneModes()).clock(clock).build();
    unix = Unix.on(terminal);
  }

  static ErrnoException assertErrno(Errno errno, Executable call) {
    ErrnoException failure = assertThrows(ErrnoException.class, call);
    assertEquals(errno, failure.errno(), failure.getMessage());
    return failure;
  }

  static String read(Unix unix, int fd) {
    byte[] buffer = new byte[256];
    return new String(buffer, 0, unix.read(fd, buffer), ISO_8859_1);
  }

  /** What the call returned or threw. */
  public static <T> T result(Future<T> call) throws Throwable {
    try {
      return call.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      throw failure.getCause();
    }
  }

  public static void until(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertFalse(System.nanoTime() > end, "the condition never held");
      LockSupport.parkNanos(100_000);
    }
  }

  /** Starts a call on a daemon thread. */
  public static <T> Future<T> start(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    Thread runner = new Thread(task);
    runner.setDaemon(true);
    runner.start();
    return task;
  }

  /** Starts a call that has to wait, and returns once it does. */
  <T> Future<T> waiting(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    assertStillWaiting(task);
    return task;
  }

  void assertStillWaiting(Future<?> call) {
    until(() -> call.isDone() || terminal.isWaitedOn());
    assertFalse(call.isDone(), "the call has returned");
  }

  void type(String keys) {
    terminal.receive(keys.getBytes(ISO_8859_1));
  }

  void advance(long millis) {
    clock.advance(Duration.ofMillis(millis));
  }

  String read() {
    return read(unix, 0);
  }

  /** What has been shown since the last look. */
  String screen() {
    byte[] buffer = new byte[1 << 17];
    return new String(buffer, 0, terminal.transmit(buffer, 0, buffer.length), ISO_8859_1);
  }
}
