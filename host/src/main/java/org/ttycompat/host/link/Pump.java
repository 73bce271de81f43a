package org.ttycompat.host.link;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ttycompat.driver.Terminal;

/** A daemon thread that serves one direction of a terminal, and can sleep until that changes. */
final class Pump {
  private final Terminal terminal;
  private final Thread thread;
  private final AtomicBoolean started = new AtomicBoolean();
  private final AtomicBoolean changed = new AtomicBoolean();
  private volatile boolean asleep;
  private volatile boolean stopped;

  Pump(String name, Terminal terminal, Consumer<Pump> work) {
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

  /** Returns at the deadline, or once anything has changed since it last returned, or earlier. */
  void awaitChange(long deadline) {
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

  private void run(Consumer<Pump> work) {
    Terminal.Subscription subscription = terminal.onChange(this::wake);
    try (subscription) {
      work.accept(this);
    }
  }
}
