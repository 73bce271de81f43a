package org.ttycompat.host.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.Terminal;

/** A daemon thread that serves one direction of a terminal, and can sleep until that changes. */
final class Pump {
  private final Terminal terminal;
  private final Thread thread;
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicBoolean changed = new AtomicBoolean();
  private volatile boolean asleep;
  private volatile boolean stopped;

  /** Only the pump's thread uses it. Null while the pump is at work. */
  private Terminal.@Nullable Subscription watch;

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

  /**
   * Returns at the deadline, or once anything has changed since it last returned, or earlier.
   *
   * <p>A callback makes each of the program's calls dearer, so the pump has one only while it is
   * idle. The first call here subscribes and returns at once, for the caller to look again at what
   * may have changed just before. The second sleeps.
   */
  void awaitChange(long deadline) {
    if (watch == null) {
      watch = terminal.onChange(this::wake);
      return;
    }
    // This sets asleep and then reads changed; wake sets changed and then reads asleep. Whichever
    // way they overlap, one sees the other's write, so no wake-up is lost.
    asleep = true;
    if (!changed.get() && !stopped) {
      terminal.clock().parkUntil(deadline);
    }
    asleep = false;
    changed.set(false);
    stopWatching();
  }

  /** Says that there is work after all. */
  void stopWatching() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }

  void wake() {
    if (!changed.getAndSet(true) && asleep) {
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
    try {
      work.run(this);
    } catch (InterruptedException expected) {
      // That is how stop ends a wait.
    } finally {
      stopWatching();
    }
  }
}
