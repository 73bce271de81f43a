package org.ttycompat.host.process;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * Whether a program has ended, by a signal or by {@code exit}, and what then becomes of its calls.
 *
 * <p>A kernel takes a dead process off the processor. A thread cannot be stopped like that, so each
 * call asks here before it acts and before it returns. Where the program is the JVM, the thread is
 * held until the JVM is gone; elsewhere an error unwinds it.
 */
final class Lifetime {
  private final Host host;
  private final Failures failures;
  private final AtomicReference<@Nullable End> end = new AtomicReference<>();

  /** The signal is null after {@code exit}. */
  private record End(@Nullable Signal signal, int status) {}

  Lifetime(Host host, Failures failures) {
    this.host = host;
    this.failures = failures;
  }

  /** Only the first end counts; false for any other. */
  boolean end(@Nullable Signal signal, int status) {
    return end.compareAndSet(null, new End(signal, status));
  }

  boolean hasEnded() {
    return end.get() != null;
  }

  /** The JVM's shutdown hooks are spared: it would never end if they were held. */
  boolean stopsThisThread() {
    return hasEnded() && !host.isShutdownHook();
  }

  void check() {
    if (stopsThisThread()) {
      host.awaitJvmEnd();
      throw error();
    }
  }

  /** What unwinds a program that has ended. */
  Error error() {
    End how = end.get();
    if (how == null) {
      throw new IllegalStateException("the program has not ended");
    }
    return how.signal == null
        ? failures.exited(how.status)
        : failures.killed(how.signal, how.status);
  }
}
