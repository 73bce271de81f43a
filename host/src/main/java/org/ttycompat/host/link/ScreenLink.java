package org.ttycompat.host.link;

import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.io.OutputStream;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.Clock;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;

/**
 * The output half of a {@link Wire}. One thread takes every chunk from the terminal and writes it,
 * which keeps the chunks in order without a lock. Other threads ask that one to flush.
 */
final class ScreenLink {
  /** Progress is seen only between writes, so with more a slow screen would pass for stalled. */
  private static final int CHUNK = 1024;

  /** More than a terminal holds, and so the end of a flush while the program goes on writing. */
  private static final int MOST_BYTES = 128 * CHUNK;

  /**
   * The pause after a short chunk that came straight after another. The program is then writing a
   * few bytes at a time, and to take each few would keep it from the terminal's lock. A lone write,
   * such as an echo, is never delayed. This is real time, as it is about threads and not the line.
   */
  private static final Duration GATHERING = Duration.ofNanos(50_000);

  private final Terminal terminal;
  private final OutputStream screen;
  private final Runnable dropCarrier;
  private final BooleanSupplier keyboardEnded;
  private final Pump pump;
  private final Queue<Flush> flushes = new ConcurrentLinkedQueue<>();

  /** When the screen last took a chunk, on the terminal's clock. */
  private volatile long lastProgress;

  // Only the pump's thread uses these two.
  private final byte[] chunk = new byte[CHUNK];
  private boolean failed;

  /** A request to send everything, as soon as it is due. */
  private record Flush(BooleanSupplier isDue, CompletableFuture<Boolean> sent) {}

  ScreenLink(
      Terminal terminal, OutputStream screen, Runnable dropCarrier, BooleanSupplier keyboardEnded) {
    this.terminal = terminal;
    this.screen = screen;
    this.dropCarrier = dropCarrier;
    this.keyboardEnded = keyboardEnded;
    pump = new Pump("ttycompat screen", terminal, this::serve);
  }

  void start() {
    pump.start();
  }

  void wake() {
    pump.wake();
  }

  void stop() {
    pump.stop();
    flushes.forEach(flush -> flush.sent.complete(false));
  }

  /** True inside a callback of the terminal that happens to run on the screen's thread. */
  boolean isCurrentThread() {
    return pump.isCurrentThread();
  }

  /** Sends what the terminal is willing to, skipping its delays; false if that was given up. */
  boolean flush(Duration stallLimit) {
    return flushWhen(() -> true, stallLimit);
  }

  /** The same, but it first waits as tcdrain does: through delays, and while output is stopped. */
  boolean drain(OpenFile file, Duration stallLimit) {
    return flushWhen(() -> file.drain() != WOULD_WAIT, stallLimit);
  }

  private boolean flushWhen(BooleanSupplier isDue, Duration stallLimit) {
    if (isCurrentThread()) {
      return false; // Further up this stack is a chunk that has to be written first.
    }
    Clock clock = terminal.clock();
    long begun = clock.nanos();
    Flush flush = new Flush(isDue, new CompletableFuture<>());
    flushes.add(flush);
    pump.wake();
    if (pump.isRunning()) {
      Patience.await(clock, flush.sent, () -> Math.max(begun, lastProgress) + stallLimit.toNanos());
    }
    // A record's first equals takes a new JVM some 30 ms, which a short program would feel.
    flushes.removeIf(other -> other == flush);
    return flush.sent.getNow(false);
  }

  private void serve(Pump self) {
    boolean wasSending = false;
    while (self.isRunning()) {
      for (Flush flush : flushes) {
        if (!flush.sent.isDone() && flush.isDue.getAsBoolean()) {
          sendWithoutDelays();
          flush.sent.complete(true);
        }
      }
      int count = send();
      if (count == 0) {
        self.awaitChange(terminal.transmitDeadline());
      } else {
        self.stopWatching();
        if (wasSending && count < CHUNK) {
          LockSupport.parkNanos(GATHERING.toNanos());
        }
      }
      wasSending = count > 0;
    }
  }

  private void sendWithoutDelays() {
    int sent = 0;
    while (sent < MOST_BYTES && pump.isRunning()) {
      int count = send();
      sent += count;
      if (count == 0 && terminal.skipPause() < 0) {
        long nextByte = terminal.transmitDeadline(); // A paced line keeps its pace.
        if (nextByte == NO_DEADLINE) {
          return;
        }
        terminal.clock().parkUntil(nextByte);
      }
    }
  }

  /** Moves one chunk, and returns its length. */
  private int send() {
    boolean wasStranded = isOutputStranded();
    int count = terminal.transmit(chunk, 0, chunk.length);
    if (count > 0) {
      show(count);
      lastProgress = terminal.clock().nanos();
    } else if (wasStranded && isOutputStranded()) {
      dropCarrier.run(); // Output is stopped, and nobody is left to restart it.
    }
    return count;
  }

  /** A screen that has failed goes on taking output, so that no writer waits for it. */
  private void show(int count) {
    if (failed) {
      return;
    }
    try {
      screen.write(chunk, 0, count);
      screen.flush();
    } catch (Throwable failure) {
      failed = true;
      dropCarrier.run();
      pump.report(failure);
    }
  }

  /** It is, if this holds both before and after a transmit that gives nothing. */
  private boolean isOutputStranded() {
    return keyboardEnded.getAsBoolean()
        && terminal.transmitDeadline() == NO_DEADLINE
        && terminal.files().stream()
            .anyMatch(file -> file.outputCount() > 0 || !file.isReady(Tty.Readiness.WRITABLE));
  }
}
