package org.ttycompat.host;

import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ttycompat.api.Signal;

/**
 * A change to the set of blocked signals that lasts until it is closed. A blocked signal waits, and
 * is acted on when it is unblocked.
 *
 * <pre>{@code
 * try (SignalMask mask = unix.holding(SIGALRM)) {
 *   while (ticks == 0) {
 *     unix.sigpause(mask.previous());  // unblocks and waits in one step
 *   }
 * }
 * }</pre>
 */
public final class SignalMask implements AutoCloseable {
  private final Set<Signal> previous;
  private final Runnable restore;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** What {@code sigprocmask} does with its set. */
  public enum How {
    /** Adds it to the mask. */
    SIG_BLOCK,
    /** Takes it from the mask. */
    SIG_UNBLOCK,
    /** Makes it the mask. */
    SIG_SETMASK
  }

  SignalMask(Set<Signal> previous, Runnable restore) {
    this.previous = previous;
    this.restore = restore;
  }

  /** The signals that were blocked before. */
  public Set<Signal> previous() {
    return previous;
  }

  /** Puts the previous mask back, and acts on what that unblocks. Only the first call counts. */
  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      restore.run();
    }
  }
}
