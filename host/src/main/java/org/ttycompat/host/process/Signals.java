package org.ttycompat.host.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.profiles.abi.Platform;

/**
 * One program's handlers and pending signals. A default action happens when the signal arrives; a
 * handler has to wait until a thread of the program comes to {@link #deliver} it.
 */
public final class Signals {
  private static final int SHELL_STATUS_BASE = 128;

  private final Platform platform;
  private final Host host;
  private final Failures failures;
  private final Runnable wake;

  /** Whether a handler outlasts its first signal. */
  private final boolean reliable;

  @GuardedBy("this")
  private final Map<Signal, Handler> handlers = new EnumMap<>(Signal.class);

  /** Handlers that stand in front of the program's own; see {@link #borrow}. */
  @GuardedBy("this")
  private final Map<Signal, Handler> borrowed = new EnumMap<>(Signal.class);

  /** The signals whose handlers make a waiting call fail with EINTR instead of going on. */
  @GuardedBy("this")
  private final Set<Signal> interrupting;

  @GuardedBy("this")
  private final Set<Signal> pending = EnumSet.noneOf(Signal.class);

  /** A signal is held back while its own handler runs. */
  @GuardedBy("this")
  private final Set<Signal> running = EnumSet.noneOf(Signal.class);

  /** The next signal to handle. Written under the lock; every call reads it, and so without. */
  private volatile @Nullable Signal due;

  /** The signal that has ended the program. */
  private volatile @Nullable Signal fatal;

  /** What the handlers that have just run want of an interrupted call. */
  enum Outcome {
    NONE_RAN,
    RESTART,
    INTERRUPT
  }

  private record Delivery(Signal signal, Handler handler, boolean interrupts) {}

  Signals(Platform platform, Host host, Failures failures, Runnable wake) {
    this.failures = failures;
    this.platform = platform;
    this.host = host;
    this.wake = wake;
    reliable = platform.library().reliableSignals();
    interrupting = reliable ? EnumSet.noneOf(Signal.class) : EnumSet.allOf(Signal.class);
  }

  public synchronized Handler install(Signal signal, Handler handler) {
    if (handler == Handler.IGNORE) {
      pending.remove(signal);
      findDue();
    }
    return Objects.requireNonNullElse(handlers.put(signal, handler), Handler.DEFAULT);
  }

  /** Puts a lasting handler in front of the program's own, until the result is run. */
  public synchronized Runnable borrow(Signal signal, Handler handler) {
    borrowed.put(signal, handler);
    return () -> {
      synchronized (this) {
        borrowed.remove(signal, handler);
      }
    };
  }

  public synchronized void setInterrupting(Signal signal, boolean interrupts) {
    if (interrupts) {
      interrupting.add(signal);
    } else {
      interrupting.remove(signal);
    }
  }

  /** A signal from outside, on any thread. */
  void post(Signal signal) {
    if (!makePending(signal)) {
      actByDefault(signal, false);
    }
    wake.run();
  }

  /** A signal from the program to itself. */
  public void raise(Signal signal) {
    if (!makePending(signal)) {
      actByDefault(signal, true);
    }
    deliver();
  }

  /** Whether a waiting call has to give way. */
  boolean isPending() {
    return due != null || fatal != null;
  }

  public void checkAlive() {
    Signal cause = fatal;
    if (cause != null) {
      throw failures.killed(cause, exitStatus(cause));
    }
  }

  /** Runs the pending handlers on this thread. */
  Outcome deliver() {
    Outcome outcome = Outcome.NONE_RAN;
    checkAlive();
    for (Delivery next; due != null && (next = take()) != null; checkAlive()) {
      try {
        if (next.handler == Handler.DEFAULT) {
          actByDefault(next.signal, true);
        } else {
          next.handler.handle(next.signal);
          boolean restarts = !next.interrupts && outcome != Outcome.INTERRUPT;
          outcome = restarts ? Outcome.RESTART : Outcome.INTERRUPT;
        }
      } finally {
        finish(next.signal);
      }
    }
    return outcome;
  }

  /** False if the default action applies. */
  private synchronized boolean makePending(Signal signal) {
    Handler handler = handlerOf(signal);
    if (handler != Handler.DEFAULT && handler != Handler.IGNORE) {
      pending.add(signal);
      findDue();
    }
    return handler != Handler.DEFAULT;
  }

  private synchronized @Nullable Delivery take() {
    Signal signal = due;
    if (signal == null) {
      return null;
    }
    Handler handler = handlerOf(signal);
    if (!reliable && !borrowed.containsKey(signal)) {
      handlers.remove(signal);
    }
    pending.remove(signal);
    running.add(signal);
    findDue();
    return new Delivery(signal, handler, interrupting.contains(signal));
  }

  private synchronized void finish(Signal signal) {
    running.remove(signal);
    findDue();
  }

  @GuardedBy("this")
  private Handler handlerOf(Signal signal) {
    return borrowed.getOrDefault(signal, handlers.getOrDefault(signal, Handler.DEFAULT));
  }

  @GuardedBy("this")
  private void findDue() {
    for (Signal signal : pending) {
      if (!running.contains(signal)) {
        due = signal;
        return;
      }
    }
    due = null;
  }

  private void actByDefault(Signal signal, boolean onProgramThread) {
    switch (signal) {
      case SIGHUP, SIGINT, SIGQUIT -> terminate(signal, onProgramThread);
      case SIGTSTP, SIGTTIN, SIGTTOU -> host.suspend();
      case SIGIO -> {
        if (platform.library().sigioTerminates()) {
          terminate(signal, onProgramThread);
        }
      }
      case SIGCONT, SIGWINCH, SIGINFO -> {}
    }
  }

  private void terminate(Signal signal, boolean onProgramThread) {
    if (!host.exit(exitStatus(signal), onProgramThread)) {
      synchronized (this) {
        fatal = fatal == null ? signal : fatal;
      }
      wake.run();
    }
  }

  private int exitStatus(Signal signal) {
    return SHELL_STATUS_BASE + platform.number(signal).orElse(0);
  }
}
