package org.ttycompat.host.console;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jline.utils.Signals;

/** The real signals of the JVM's process, by their names without SIG. */
final class JvmSignals {
  private static final String STOP = "TSTP";

  @GuardedBy("this")
  private final Map<String, Object> previous = new HashMap<>();

  @GuardedBy("this")
  private final Map<String, Runnable> handlers = new HashMap<>();

  /** Each signal that arrives runs the handler on a thread of its own. */
  synchronized void catchSignal(String name, Runnable handler) {
    Object before = Signals.register(name, handler);
    if (before != null) {
      previous.put(name, before);
      handlers.put(name, handler);
    }
  }

  synchronized void restore() {
    previous.forEach(Signals::unregister);
    previous.clear();
    handlers.clear();
  }

  /**
   * Stops the job as the suspend key would, and returns when it is continued. The JVM cannot send a
   * signal, so a child does; being in the job, the child ends only after the stop is over.
   */
  synchronized void stopProcessGroup() {
    Runnable handler = handlers.get(STOP);
    if (handler != null) {
      Signals.unregister(STOP, previous.get(STOP));
    }
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start().onExit().join();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot suspend the JVM", failure);
    } finally {
      if (handler != null) {
        Signals.register(STOP, handler);
      }
    }
  }
}
