package org.ttycompat.host.link;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.ttycompat.api.ModemLine;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;

/**
 * Carries bytes between a terminal's device side and a pair of streams.
 *
 * <pre>
 *   keyboard --&gt; KeyboardLink --&gt; Backlog -- offer --&gt; +----------+
 *                                                      | Terminal |
 *   screen &lt;------- ScreenLink &lt;---------- transmit -- +----------+
 * </pre>
 *
 * <p>A call on a stream can block for ever, and interruption does not always end it. So only the
 * wire's own daemon threads touch the streams. A thread of the program waits for them, and can give
 * up.
 *
 * <p>To hang up is to drop the carrier, as a modem does when the call ends. The line discipline
 * then does what its platform did, which as a rule is to discard both queues and send SIGHUP.
 */
public final class Wire {
  /** How long the screen may take nothing before a wait for it is given up. */
  static final Duration STALL_LIMIT = Duration.ofSeconds(5);

  /** How long to wait for the streams' own {@code close}, which may try to flush. */
  private static final Duration STREAM_CLOSE_LIMIT = Duration.ofSeconds(1);

  private final Terminal terminal;
  private final KeyboardLink keyboard;
  private final ScreenLink screen;
  private volatile Runnable onInputEnd = () -> {};

  /** From here on a stream fails because we closed it, which is no reason for SIGHUP. */
  private volatile boolean closed;

  /** Touches neither stream until {@link #start}. */
  public Wire(Terminal terminal, InputStream keys, OutputStream display) {
    this.terminal = terminal;
    keyboard = new KeyboardLink(terminal, keys, this::dropCarrier, this::reportInputEnd);
    screen = new ScreenLink(terminal, display, this::dropCarrier, keyboard::hasEnded);
  }

  /**
   * Starts the output. The keyboard is left alone until {@link #listen}.
   *
   * @param inputEnd runs when {@link #hasKeyboardEnded} or {@link #hasInputEnded} becomes true
   */
  public void start(Runnable inputEnd) {
    onInputEnd = inputEnd;
    screen.start();
  }

  /** Starts reading the keyboard, unless that has begun. */
  public void listen() {
    keyboard.start();
  }

  /** Whether no more keys will come. Some may still wait for room in the terminal. */
  public boolean hasKeyboardEnded() {
    return keyboard.hasEnded();
  }

  /** Whether no more keys will come, and the terminal has been given all that did. */
  public boolean hasInputEnded() {
    return keyboard.isExhausted();
  }

  /** Sends what the terminal is willing to, without its delays, unless the screen stalls. */
  public void flush() {
    flush(STALL_LIMIT);
  }

  /** The same, for a screen that may take nothing for this long. */
  public void flush(Duration stallLimit) {
    screen.flush(stallLimit);
  }

  /** The loss of the carrier discards output, so what was written before it goes first. */
  public void hangUp() {
    flush();
    dropCarrier();
  }

  /**
   * Sends the output that remains, unless the screen stalls or the thread is interrupted. In every
   * case it then closes these streams and stops the threads.
   *
   * @param file tells when the terminal has drained
   * @throws IllegalStateException after all that, if a callback kept the output from being sent
   */
  public void close(OpenFile file, Closeable... streams) {
    boolean blocksOutput = screen.isCurrentThread() && terminal.isRaised(ModemLine.CAR);
    boolean sent = screen.drain(file, STALL_LIMIT);
    closed = true;
    keyboard.stop();
    if (!sent) {
      screen.stop(); // The write that is stuck may hold a lock that the stream's close needs.
    }
    closeAll(streams);
    screen.stop(); // Not sooner: a pipe's reader fails if the last writing thread dies first.
    if (blocksOutput) {
      throw new IllegalStateException(
          "close was called from a callback on the thread that serves the screen,"
              + " so the remaining output was discarded; call it from another thread");
    }
  }

  /** Each on its own thread, since closing one may be what lets the other's close return. */
  private void closeAll(Closeable... streams) {
    List<CompletableFuture<Void>> closings = new ArrayList<>();
    for (Closeable stream : streams) {
      closings.add(CompletableFuture.runAsync(() -> closeQuietly(stream), Wire::startCloser));
    }
    long deadline = terminal.clock().nanos() + STREAM_CLOSE_LIMIT.toNanos();
    CompletableFuture<Void> all =
        CompletableFuture.allOf(closings.toArray(CompletableFuture<?>[]::new));
    Patience.await(terminal.clock(), all, () -> deadline);
  }

  private static void startCloser(Runnable closing) {
    Thread closer = new Thread(closing, "ttycompat close");
    closer.setDaemon(true);
    closer.start();
  }

  private static void closeQuietly(Closeable stream) {
    try {
      stream.close();
    } catch (IOException expected) {
      // Every write was flushed, so this only says that the far end left first.
    }
  }

  private void reportInputEnd() {
    onInputEnd.run();
    screen.wake(); // Output that is stopped now stays stopped.
  }

  private void dropCarrier() {
    if (!closed && terminal.isRaised(ModemLine.CAR)) {
      terminal.setLine(ModemLine.CAR, false);
    }
  }
}
