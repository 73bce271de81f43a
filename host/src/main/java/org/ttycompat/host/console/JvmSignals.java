package org.ttycompat.host.console;

import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGTSTP;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jline.utils.Signals;
import org.ttycompat.api.Signal;

/**
 * The real signals of the JVM's process. The JVM cannot send one, so for that it starts a shell.
 */
final class JvmSignals {
  /** A signal that does nothing by default, and whose number is above the keyboard's. */
  private static final String MARKER = "URG";

  private static final long MARKER_SECONDS = 5;

  @GuardedBy("this")
  private final Map<Signal, Object> previous = new EnumMap<>(Signal.class);

  @GuardedBy("this")
  private final Map<Signal, Runnable> handlers = new EnumMap<>(Signal.class);

  /** The name without SIG, by which the JVM and the shell know it. */
  static String nameOf(Signal signal) {
    return signal.name().substring("SIG".length());
  }

  /** Each signal that arrives runs the handler on a thread of its own. */
  synchronized void catchSignal(Signal signal, Runnable handler) {
    Object before = Signals.register(nameOf(signal), handler);
    if (before != null) {
      previous.put(signal, before);
      handlers.put(signal, handler);
    }
  }

  synchronized void restore() {
    previous.forEach((signal, before) -> Signals.unregister(nameOf(signal), before));
    previous.clear();
    handlers.clear();
  }

  /** Gives a signal the system's default action for good. */
  synchronized void leaveToSystem(Signal signal) {
    previous.remove(signal);
    handlers.remove(signal);
    Signals.registerDefault(nameOf(signal));
  }

  /** Drops a signal until the result is run. The JVM could not catch it again after SIG_IGN. */
  synchronized Runnable mute(Signal signal) {
    if (handlers.containsKey(signal)) {
      Signals.register(nameOf(signal), () -> {});
    }
    return () -> {
      awaitEarlierSignals();
      catchAgain(signal);
    };
  }

  /** Kills the JVM with SIGINT, and perhaps the rest of its job. */
  void interrupt(boolean wholeJob) {
    leaveToSystem(SIGINT);
    send(nameOf(SIGINT), wholeJob ? 0 : ProcessHandle.current().pid());
  }

  /**
   * Stops the job as the suspend key would, and returns when it is continued. Being in the job, the
   * shell that sends the signal ends only after the stop is over.
   */
  synchronized void stopProcessGroup() {
    if (handlers.containsKey(SIGTSTP)) {
      Signals.unregister(nameOf(SIGTSTP), previous.get(SIGTSTP));
    }
    try {
      send(nameOf(SIGTSTP), 0);
    } finally {
      catchAgain(SIGTSTP);
    }
  }

  private synchronized void catchAgain(Signal signal) {
    Runnable handler = handlers.get(signal);
    if (handler != null) {
      Signals.register(nameOf(signal), handler);
    }
  }

  /**
   * The JVM chooses a signal's handler some time after the signal came, so the ^C that ended a
   * child could still reach its parent. It takes signals in order, and this sends one to follow
   * them.
   */
  private static void awaitEarlierSignals() {
    CompletableFuture<Boolean> arrived = new CompletableFuture<>();
    Object before = Signals.register(MARKER, () -> arrived.complete(true));
    if (before != null) {
      try {
        send(MARKER, ProcessHandle.current().pid());
        arrived.completeOnTimeout(false, MARKER_SECONDS, TimeUnit.SECONDS).join();
      } finally {
        Signals.unregister(MARKER, before);
      }
    }
  }

  /** As in kill(2), a target of 0 is the JVM's process group. */
  private static void send(String name, long target) {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + target).start().onExit().join();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot send SIG" + name, failure);
    }
  }
}
