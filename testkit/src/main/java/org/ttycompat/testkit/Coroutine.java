package org.ttycompat.testkit;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.ttycompat.api.Tty;

/** A thread that runs only while the test waits for it. */
final class Coroutine extends Thread {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(java|jdk)\\..*|org\\.ttycompat\\.(api|driver|host|ioctl|sgtty|termios)\\..*"
              + "|org\\.ttycompat\\.testkit\\.(Coroutine|Scheduler|TestTerminal)(\\$.*)?");

  private final Executable body;
  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore paused = new Semaphore(0);
  private volatile boolean abandoned;
  private volatile boolean finished;
  private volatile boolean stopped;
  private volatile long deadline = Tty.NO_DEADLINE;
  private volatile @Nullable Throwable failure;

  /** Unwinds a program that still waits when its test ends. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super("the test has ended");
    }
  }

  Coroutine(String name, Executable body) {
    super(name);
    this.body = body;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      resumed.acquireUninterruptibly();
      body.execute();
    } catch (Throwable thrown) {
      failure = abandoned ? null : thrown;
    } finally {
      finished = true;
      paused.release();
    }
  }

  /** On the test's thread: lets this one run until it pauses or ends; false if it does neither. */
  boolean takeTurn(long nanos) throws InterruptedException {
    resumed.release();
    return paused.tryAcquire(nanos, TimeUnit.NANOSECONDS);
  }

  /** On this thread: hands control back to the test. */
  void pause(long until) {
    if (!abandoned) {
      deadline = until;
      paused.release();
      resumed.acquireUninterruptibly();
    }
    if (abandoned) {
      throw new Abandoned();
    }
  }

  /** On this thread: passes every turn until {@link #proceed}, as a stopped process would. */
  void standStill() {
    stopped = true;
    while (stopped) {
      pause(Tty.NO_DEADLINE);
    }
  }

  void proceed() {
    stopped = false;
  }

  boolean isStopped() {
    return stopped && !finished;
  }

  /** Makes its wait, and each later one, throw. */
  void abandon() {
    abandoned = true;
    resumed.release();
  }

  boolean isFinished() {
    return finished;
  }

  long deadline() {
    return deadline;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  /** The line of the program's own code at which it stands. */
  String place() {
    return Stream.of(getStackTrace())
        .filter(frame -> !LIBRARY.matcher(frame.getClassName()).matches())
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .findFirst()
        .orElse("its end");
  }
}
