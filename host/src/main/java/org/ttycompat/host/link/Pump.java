package org.ttycompat.host.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.ttycompat.driver.Terminal;

/** A daemon thread that serves one direction of a terminal, and can sleep until that changes. */
final class Pump {
  private final Terminal terminal;
  private final Thread thread;
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicBoolean changed = new AtomicBoolean();
  private volatile boolean asleep;
  private volatile boolean stopped;

  /** What the thread does. It ends when {@link #isRunning} is false. */
  interface Work {
    void run(Pump self) throws InterruptedException;
  }

  Pump(String name, Terminal terminal, Work work) {
    this.terminal = terminal;
    thread = new Thread(() -> run(work), name);
    thread.setDaemon(true);
  }

  /** Only the first call counts. */
  void start() {
    if (!started.get() && started.compareAndSet(false, true)) {
      thread.start();
    }
  }

  boolean isRunning() {
    return !stopped;
  }

  boolean isCurrentThread() {
    return Thread.currentThread() == thread;
  }

  /** Returns at the deadline, or once anything has changed since it last returned, or earlier. */
  void awaitChange(long deadline) {
    // This sets asleep and then reads changed; wake sets changed and then reads asleep. Whichever
    // way they overlap, one sees the other's write, so no wake-up is lost.
    asleep = true;
    if (!changed.get() && !stopped) {
      terminal.clock().parkUntil(deadline);
    }
    asleep = false;
    changed.set(false);
  }

  void wake() {
    changed.set(true);
    if (asleep) {
      LockSupport.unpark(thread);
    }
  }

  void stop() {
    stopped = true;
    thread.interrupt();
  }

  /**
   * Passes what a stream threw to the uncaught exception handler, if it looks like a bug in the
   * stream. That the far end has left is told by the hang-up alone.
   */
  void report(Throwable failure) {
    if (isRunning()
        && !(failure instanceof IOException || failure instanceof UncheckedIOException)) {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
  }

  private void run(Work work) {
    Terminal.Subscription subscription = terminal.onChange(this::wake);
    try (subscription) {
      work.run(this);
    } catch (InterruptedException expected) {
      // That is how stop ends a wait.
    }
  }
}
