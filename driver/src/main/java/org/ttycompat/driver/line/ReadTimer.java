package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.function.LongSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.snapshot.Archive;

/** The four cases of MIN and TIME, for a read that is retried rather than put to sleep. */
public final class ReadTimer {
  private static final long TENTH = 100_000_000;

  private final LongSupplier clock;
  private long readBegan = NEVER;
  private long lastInput = NEVER;
  private long deadline = NEVER;

  ReadTimer(LongSupplier clock) {
    this.clock = clock;
  }

  /** Restarts the timer between bytes. The clock is read only when TIME is in use. */
  public void inputArrived(TtyState modes) {
    lastInput = modes.time() == 0 || modes.has(ICANON) ? NEVER : clock.getAsLong();
  }

  /** POSIX: whether a waiting read may return. Bytes that it found there count as just received. */
  public boolean satisfies(TtyState modes, int available, int needed) {
    return isEnough(modes, available, needed)
        || isRunning(modes, available)
            && hasExpired(modes, modes.min() == 0 ? began() : Math.max(began(), lastInput));
  }

  /** System V: the timer runs from the last byte, whether or not a read was waiting. */
  public boolean hasLapsed(TtyState modes, int available, boolean waits) {
    if (modes.min() > 0 && lastInput != NEVER) {
      return isRunning(modes, available) && hasExpired(modes, lastInput);
    }
    return waits && isRunning(modes, available) && hasExpired(modes, began());
  }

  /** Whether there is no need to consult the timer. */
  public static boolean isEnough(TtyState modes, int available, int needed) {
    return available >= needed && (available > 0 || modes.time() == 0);
  }

  /** When the waiting read expires. */
  public long deadline() {
    return deadline == NEVER ? Tty.NO_DEADLINE : deadline;
  }

  /** Forgets the deadline of the last attempt; this one may have none. */
  public void attempt() {
    deadline = NEVER;
  }

  public void readEnded() {
    readBegan = NEVER;
    deadline = NEVER;
  }

  void persist(Archive archive) {
    readBegan = archive.moment("readBegan", readBegan);
    lastInput = archive.moment("lastInput", lastInput);
    deadline = archive.moment("deadline", deadline);
  }

  private static boolean isRunning(TtyState modes, int available) {
    return modes.time() > 0 && (modes.min() == 0 || available > 0);
  }

  private long began() {
    if (readBegan == NEVER) {
      readBegan = clock.getAsLong();
    }
    return readBegan;
  }

  private boolean hasExpired(TtyState modes, long start) {
    deadline = start + modes.time() * TENTH;
    return clock.getAsLong() >= deadline;
  }
}
