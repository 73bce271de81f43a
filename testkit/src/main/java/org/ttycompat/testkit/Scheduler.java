package org.ttycompat.testkit;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.Clock;
import org.ttycompat.driver.VirtualClock;

/**
 * The clock of a test terminal. Every blocking call waits by parking on its terminal's clock, so
 * this is where a program is seen to block. Programs and the test take turns, and never race.
 */
final class Scheduler implements Clock {
  /** The real seconds that programs get in which to block. A debugger needs more. */
  static final String PATIENCE = "ttycompat.testkit.patience";

  private final VirtualClock time = new VirtualClock();
  private final List<Coroutine> programs = new CopyOnWriteArrayList<>();
  private final long patience = patience();
  private volatile Thread test = Thread.currentThread();
  private volatile boolean changed;

  @Override
  public long nanos() {
    return time.nanos();
  }

  @Override
  public void parkUntil(long deadline) {
    if (Thread.currentThread() instanceof Coroutine program && programs.contains(program)) {
      program.pause(deadline);
    } else if (isOnTestThread()) {
      throw new IllegalStateException(
          "this call would block the test for ever; make it inside TestTerminal.start");
    } else {
      time.parkUntil(deadline);
    }
  }

  /** Stops the program that calls this, until the test resumes it. */
  void stopCaller(Signal cause) {
    if (!(Thread.currentThread() instanceof Coroutine program && programs.contains(program))) {
      throw new IllegalStateException(
          cause + " can stop only the thread that TestTerminal.start made for a program");
    }
    program.standStill();
  }

  void add(Coroutine program) {
    programs.add(program);
    program.start();
  }

  void noteChange() {
    changed = true;
  }

  /** Gives the programs turns until all have ended or wait, and have seen everything. */
  void settle() {
    if (Thread.currentThread() instanceof Coroutine) {
      throw new IllegalStateException("only the test can work its terminal, not a program on it");
    }
    test = Thread.currentThread();
    long begun = System.nanoTime();
    do {
      changed = false;
      for (Coroutine program : programs) {
        giveTurn(program, TimeUnit.SECONDS.toNanos(patience) - (System.nanoTime() - begun));
      }
    } while (changed);
  }

  /** The first reading after now at which a program's wait ends. */
  long nextDeadline() {
    return programs.stream()
        .mapToLong(Coroutine::deadline)
        .filter(deadline -> deadline > nanos())
        .min()
        .orElse(Tty.NO_DEADLINE);
  }

  void advanceTo(long reading) {
    time.advance(Duration.ofNanos(reading - nanos()));
  }

  /** Unwinds the waiting programs, one at a time. */
  void abandonAll() {
    for (Coroutine program : programs) {
      program.abandon();
      giveTurn(program, TimeUnit.SECONDS.toNanos(patience));
    }
  }

  /**
   * Under a timeout, JUnit runs a test on a thread of its own that the terminal has not yet met.
   */
  private boolean isOnTestThread() {
    Thread current = Thread.currentThread();
    return current == test || current.getName().startsWith("junit-timeout-thread");
  }

  private static long patience() {
    String seconds = System.getProperty(PATIENCE, "30");
    if (!seconds.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          PATIENCE + " must be a positive number of seconds, not " + Text.quote(seconds));
    }
    return Long.parseLong(seconds);
  }

  private void giveTurn(Coroutine program, long nanos) {
    try {
      if (nanos <= 0 || !program.takeTurn(nanos)) {
        throw giveUp(program, patience + " s of real time (see -D" + PATIENCE + ")");
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw giveUp(program, "the time before the test was interrupted");
    }
    if (program.isFinished()) {
      programs.remove(program);
    }
  }

  private AssertionFailedError giveUp(Coroutine program, String within) {
    Throwable stack = new Throwable("the program's stack");
    stack.setStackTrace(program.getStackTrace());
    String problem =
        "the program, now at %s, neither ended nor waited on the terminal in %s"
            .formatted(program.place(), within);
    programs.remove(program);
    program.abandon();
    program.interrupt();
    return new AssertionFailedError(problem, stack);
  }
}
