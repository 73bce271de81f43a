package org.ttycompat.host.link;

import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.Terminal;

/**
 * The input half of a {@link Wire}. It takes two threads, because there are two things to wait for
 * at once: the reader waits for keys, of which the next may be an interrupt, and the typist waits
 * for the program to make room for those that came before.
 */
final class KeyboardLink {
  private static final int CHUNK = 4096;
  private static final int CHUNKS_IN_TRANSIT = 4;

  /** Follows the last chunk, and is told by identity. */
  private static final byte[] END = {};

  private final InputStream keyboard;
  private final Runnable dropCarrier;
  private final Runnable onEnd;
  private final Pump reader;
  private final Pump typist;
  private final BlockingQueue<byte[]> arrivals = new ArrayBlockingQueue<>(CHUNKS_IN_TRANSIT);

  /** Only the typist uses it. */
  private final Backlog backlog;

  private volatile Stage stage = Stage.OPEN;

  private enum Stage {
    OPEN,
    /** The stream has ended and its urgent keys have acted, but other keys wait for room. */
    ENDED,
    /** The terminal has had every key. */
    EXHAUSTED
  }

  KeyboardLink(Terminal terminal, InputStream keyboard, Runnable dropCarrier, Runnable onEnd) {
    this.keyboard = keyboard;
    this.dropCarrier = dropCarrier;
    this.onEnd = onEnd;
    backlog = new Backlog(terminal);
    reader = new Pump("ttycompat keyboard", terminal, this::read);
    typist = new Pump("ttycompat typist", terminal, this::type);
  }

  void start() {
    typist.start();
    reader.start();
  }

  void stop() {
    reader.stop();
    typist.stop();
  }

  boolean hasEnded() {
    return stage != Stage.OPEN;
  }

  boolean isExhausted() {
    return stage == Stage.EXHAUSTED;
  }

  /** A keyboard that ends leaves its keys to be read. One that fails is a line that was cut. */
  private void read(Pump self) throws InterruptedException {
    byte[] chunk = new byte[CHUNK];
    try {
      for (int count; self.isRunning() && (count = keyboard.read(chunk)) >= 0; ) {
        handOver(Arrays.copyOf(chunk, count));
      }
    } catch (Throwable failure) {
      dropCarrier.run();
      self.report(failure);
    }
    if (self.isRunning()) {
      handOver(END);
    }
  }

  private void handOver(byte[] keys) throws InterruptedException {
    arrivals.put(keys);
    typist.wake();
  }

  private void type(Pump self) throws InterruptedException {
    boolean sawEnd = false;
    while (self.isRunning()) {
      long deadline = backlog.feed();
      if (sawEnd && backlog.isEmpty()) {
        reach(Stage.EXHAUSTED);
        return;
      }
      if (sawEnd && deadline == NO_DEADLINE) {
        reach(Stage.ENDED);
      }
      byte[] keys = nextArrival();
      if (keys == null) {
        self.awaitChange(deadline);
      } else if (keys == END) {
        sawEnd = true;
      } else {
        backlog.add(keys);
      }
    }
  }

  /** With nothing held, only a key matters. With too much held, the sender is made to wait. */
  private byte @Nullable [] nextArrival() throws InterruptedException {
    if (backlog.isEmpty()) {
      return arrivals.take();
    }
    return backlog.isFull() ? null : arrivals.poll();
  }

  private void reach(Stage next) {
    if (stage != next) {
      stage = next;
      onEnd.run();
    }
  }
}
