package org.ttycompat.wasm.calls;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.SignalHandler;
import org.ttycompat.host.Unix;

/**
 * Ends a program that spins. A signal takes effect within a call, so a loop that makes none would
 * never see one. Chicory's loops do look for the interruption of their thread, so we interrupt a
 * program that makes no call for a while after a signal that should end it.
 *
 * <p>A program that catches or blocks it may only be busy, and is given until the key is pressed
 * again.
 */
public final class SpinWatch {
  private static final Set<Signal> ENDING =
      EnumSet.of(Signal.SIGINT, Signal.SIGQUIT, Signal.SIGHUP);
  private static final long PATIENCE_MILLIS = 500;

  private final Unix unix;

  /** Odd while the program's own code runs. Only the program's thread writes it. */
  private volatile long phase = 1;

  /** A signal has come during a call, perhaps just too late for that call to notice it. */
  private volatile boolean signalled;

  private volatile Set<Signal> blocked = Set.of();
  private @Nullable Thread program;
  private @Nullable Signal ending;
  private long phaseOfLastSignal;

  SpinWatch(Unix unix) {
    this.unix = unix;
  }

  /** Watches the current thread until the result is closed. */
  public synchronized Terminal.Subscription start() {
    program = Thread.currentThread();
    ScheduledExecutorService timer = startTimer();
    Terminal.Subscription signals =
        unix.terminal().onSignal((signal, target) -> notice(signal, timer));
    return () -> {
      signals.close();
      timer.shutdownNow();
      stop();
    };
  }

  /** The signal for which the program was interrupted, if it was. */
  public synchronized Optional<Signal> ending() {
    return Optional.ofNullable(ending);
  }

  /** Notes a passage between the program's code and ours, and returns the state before it. */
  boolean setComputing(boolean computing) {
    boolean before = phase % 2 == 1;
    phase += computing == before ? 2 : 1;
    return before;
  }

  /** Acts on such a signal, since the program may never make another call. */
  void catchUp() {
    if (signalled) {
      signalled = false;
      unix.sleep(Duration.ZERO);
    }
  }

  void setBlocked(Set<Signal> mask) {
    blocked = mask;
  }

  /**
   * Its thread starts now, and not with the first signal. That signal may be ending the JVM, and
   * the console would take a thread that starts just then for a shutdown hook, and wait for it.
   */
  private static ScheduledExecutorService startTimer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "ttycompat spin watch");
              thread.setDaemon(true);
              return thread;
            },
            // A signal that is being delivered as the program ends has nothing left to interrupt.
            new ThreadPoolExecutor.DiscardPolicy());
    timer.prestartCoreThread();
    return timer;
  }

  private void notice(Signal signal, ScheduledExecutorService timer) {
    signalled = true;
    long now = phase;
    SignalHandler handler = unix.handler(signal);
    if (!ENDING.contains(signal) || handler == SignalHandler.SIG_IGN || now % 2 == 0) {
      return;
    }
    boolean fatal = handler == SignalHandler.SIG_DFL && !blocked.contains(signal);
    // After a hang-up nobody is left to press a key again.
    if (isRepeated(now) || fatal || signal == Signal.SIGHUP) {
      timer.schedule(() -> interruptIfStill(now, signal), PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized boolean isRepeated(long now) {
    boolean repeated = phaseOfLastSignal == now;
    phaseOfLastSignal = now;
    return repeated;
  }

  private synchronized void interruptIfStill(long then, Signal signal) {
    if (program != null && ending == null && phase == then) {
      ending = signal;
      program.interrupt();
    }
  }

  private synchronized void stop() {
    program = null;
    if (ending != null) {
      Thread.interrupted();
    }
  }
}
