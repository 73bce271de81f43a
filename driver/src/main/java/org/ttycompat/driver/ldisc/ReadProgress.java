package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.Arrays;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;

/**
 * How far one read has come: what a kernel keeps in the local variables of a sleeping read.
 *
 * <p>Without ICANON, MIN and TIME say when a read may return:
 *
 * <pre>
 *   MIN = 0, TIME = 0   at once, with whatever is there
 *   MIN = 0, TIME &gt; 0   at the first byte, or TIME tenths of a second after it began
 *   MIN &gt; 0, TIME = 0   when MIN bytes are there
 *   MIN &gt; 0, TIME &gt; 0   the same, or once there is a byte and no other has followed for TIME
 * </pre>
 *
 * <p>Most drivers leave the bytes in their queue until then, and look at the modes afresh each time
 * the read wakes: see {@link #satisfies} and {@link #hasLapsed}. Linux and FreeBSD {@linkplain
 * #fixTerms fix the terms} when the read begins, and {@linkplain #keep take} the bytes as they
 * come.
 */
public final class ReadProgress {
  private static final long TENTH = 100_000_000;
  private static final int NOT_FIXED = -1;

  /** Stands for MIN in a read that began under ICANON: any line ends it, and no timer. */
  private static final int BY_LINE = -2;

  private static final byte[] NONE = {};

  private final LineState line;
  private long began = NEVER;
  private long deadline = NEVER;
  private int fixedMin = NOT_FIXED;
  private int fixedTime;
  private byte[] taken = NONE;

  public ReadProgress(LineState line) {
    this.line = line;
  }

  /** Whether there is no need to consult the timer. */
  public static boolean isEnough(TtyState modes, int available, int needed) {
    return available >= needed && (available > 0 || modes.time() == 0);
  }

  /** POSIX: whether a waiting read may return. Bytes that it found there count as just received. */
  public boolean satisfies(int available, int needed) {
    TtyState modes = line.modes();
    if (isEnough(modes, available, needed)) {
      return true;
    }
    if (modes.time() == 0) {
      return false;
    }
    long start = modes.min() == 0 ? began() : Math.max(began(), line.lastInput());
    return isTimed(modes, available) && expires(start, modes.time());
  }

  /** System V: the timer runs from the last byte, whether or not a read was waiting. */
  public boolean hasLapsed(int available, boolean waits) {
    TtyState modes = line.modes();
    if (!isTimed(modes, available)) {
      return false;
    }
    if (modes.min() > 0 && line.lastInput() != NEVER) {
      return expires(line.lastInput(), modes.time());
    }
    return waits && expires(began(), modes.time());
  }

  /** Whether this is a first attempt that a line or a single byte will end, as most are. */
  public boolean isEndedByAnyInput() {
    return fixedMin == NOT_FIXED && !hasTaken() && (line.has(ICANON) || line.modes().min() <= 1);
  }

  /** Takes MIN and TIME from the modes at the first attempt; later changes do not affect them. */
  public void fixTerms() {
    if (fixedMin == NOT_FIXED) {
      fixedMin = line.has(ICANON) ? BY_LINE : line.modes().min();
      fixedTime = line.has(ICANON) ? 0 : line.modes().time();
    }
  }

  /** Under fixed terms, whether the read began under ICANON. */
  public boolean isByLine() {
    return fixedMin == BY_LINE;
  }

  /** Under fixed terms, the bytes that end the read. An end of file is a line of none. */
  public int minimum() {
    return fixedMin == BY_LINE ? 0 : Math.max(1, fixedMin);
  }

  /** Under fixed terms, restarts the timer between bytes: some have just been taken. */
  public void tookBytes() {
    if (fixedMin > 0 && fixedTime > 0) {
      long arrived = line.lastInput() == NEVER ? line.now() : line.lastInput();
      deadline = Math.max(began(), arrived) + fixedTime * TENTH;
    }
  }

  /** Under fixed terms, whether the time is up for a read that has found nothing more. */
  public boolean isOutOfTime() {
    if (fixedTime == 0) {
      return fixedMin == 0;
    }
    long start = began();
    return fixedMin == 0 ? expires(start, fixedTime) : isDue();
  }

  /** Holds the bytes of an attempt that must wait for more. */
  public void keep(byte[] data, int offset, int count) {
    taken = count == 0 ? NONE : Arrays.copyOfRange(data, offset, offset + count);
  }

  public boolean hasTaken() {
    return taken.length > 0;
  }

  /** Under fixed terms, how many more bytes the read needs. */
  public int lacks() {
    return minimum() - taken.length;
  }

  /** Hands over as many of the held bytes as fit, and returns their number. */
  public int handOver(byte[] into, int offset, int length) {
    if (!hasTaken()) {
      return 0;
    }
    int count = Math.min(length, taken.length);
    System.arraycopy(taken, 0, into, offset, count);
    keep(taken, count, taken.length - count);
    return count;
  }

  /** When the read expires, or {@code NEVER}. */
  public long deadline() {
    return deadline;
  }

  /** Whether the clock has reached the deadline. */
  public boolean isDue() {
    return deadline != NEVER && line.now() >= deadline;
  }

  /** Begins an attempt. Unless the terms are fixed, this one works the deadline out afresh. */
  public void beginAttempt() {
    if (fixedMin == NOT_FIXED) {
      deadline = NEVER;
    }
  }

  /** Forgets the timer and the terms, but not the bytes taken. */
  public void stopTimer() {
    began = NEVER;
    deadline = NEVER;
    fixedMin = NOT_FIXED;
    fixedTime = 0;
  }

  /** Takes up a timer that an earlier release kept for the whole terminal. */
  public void inherit(long readBegan, long readExpires) {
    // A timer that ran from the last byte must not start again at the next attempt.
    began = readBegan == NEVER ? line.lastInput() : readBegan;
    deadline = readExpires;
  }

  public void persist(Archive archive) {
    began = archive.moment("began", began);
    deadline = archive.moment("deadline", deadline);
    fixedMin = archive.number("min", fixedMin, BY_LINE, 0xff);
    fixedTime = archive.number("time", fixedTime, 0, 0xff);
    taken = archive.bytes("taken", taken, Discipline.MOST_INPUT);
  }

  private static boolean isTimed(TtyState modes, int available) {
    return modes.time() > 0 && (modes.min() == 0 || available > 0);
  }

  /** The clock is first read when a timer may be needed; most reads never get that far. */
  private long began() {
    if (began == NEVER) {
      began = line.now();
    }
    return began;
  }

  private boolean expires(long start, int tenths) {
    deadline = start + tenths * TENTH;
    return isDue();
  }
}
