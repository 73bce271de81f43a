package org.ttycompat.host.link;

import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.Terminal;

/** Carries bytes between a terminal's device side and a pair of streams. */
public final class Wire {
  private static final int CHUNK = 4096;

  /** More than a terminal holds, and so the end of a flush while the program goes on writing. */
  private static final int MOST_CHUNKS = 32;

  private final Terminal terminal;
  private final InputStream keyboard;
  private final OutputStream screen;
  private final Pump receiver;
  private final Pump transmitter;

  /** Keeps chunks in order. It is fair so that a busy transmitter cannot starve a flush. */
  private final Lock sending = new ReentrantLock(true);

  private volatile Runnable onInputEnd = () -> {};
  private volatile boolean inputEnded;
  private boolean screenFailed;

  public Wire(Terminal terminal, InputStream keyboard, OutputStream screen) {
    this.terminal = terminal;
    this.keyboard = keyboard;
    this.screen = screen;
    receiver = new Pump("ttycompat keyboard", terminal, this::receive);
    transmitter = new Pump("ttycompat screen", terminal, this::transmit);
  }

  /** Starts the output. The keyboard is left alone until {@link #listen}. */
  public void start(Runnable inputEnd) {
    onInputEnd = inputEnd;
    transmitter.start();
  }

  public void listen() {
    receiver.start();
  }

  public boolean hasInputEnded() {
    return inputEnded;
  }

  /** Sends what the terminal is willing to, without its delays, before returning. */
  public void flush() {
    byte[] chunk = new byte[CHUNK];
    int chunks = 0;
    while (chunks < MOST_CHUNKS) {
      if (send(chunk)) {
        chunks++;
      } else if (terminal.skipPause() < 0) {
        return;
      }
    }
  }

  /** The loss of the carrier discards output, so what was written before it goes first. */
  public void hangUp() {
    flush();
    dropCarrier();
  }

  public void close(Tty tty) {
    tty.drain();
    flush();
    receiver.stop();
    transmitter.stop();
  }

  private void receive(Pump pump) {
    byte[] chunk = new byte[CHUNK];
    try {
      for (int count; pump.isRunning() && (count = keyboard.read(chunk)) >= 0; ) {
        int taken = terminal.receive(chunk, 0, count);
        while (taken < count && pump.isRunning()) {
          pump.awaitChange(NO_DEADLINE);
          taken += terminal.receive(chunk, taken, count - taken);
        }
      }
    } catch (IOException lost) {
      if (pump.isRunning()) {
        dropCarrier();
      }
    } finally {
      inputEnded = true;
      onInputEnd.run();
      transmitter.wake();
    }
  }

  private void transmit(Pump pump) {
    byte[] chunk = new byte[CHUNK];
    while (pump.isRunning()) {
      if (!send(chunk)) {
        pump.awaitChange(terminal.transmitDeadline());
      }
    }
  }

  /** A screen that has failed goes on taking output, so that no writer waits for it. */
  private boolean send(byte[] chunk) {
    sending.lock();
    try {
      boolean wasStranded = isOutputStranded();
      int count = terminal.transmit(chunk, 0, chunk.length);
      if (count > 0 && !screenFailed) {
        screen.write(chunk, 0, count);
        screen.flush();
      } else if (count == 0 && wasStranded && isOutputStranded()) {
        dropCarrier(); // Output is stopped, and nobody is left to restart it.
      }
      return count > 0;
    } catch (IOException lost) {
      screenFailed = true;
      dropCarrier();
      return true;
    } finally {
      sending.unlock();
    }
  }

  /** It is, if this holds both before and after a transmit that gives nothing. */
  private boolean isOutputStranded() {
    return inputEnded
        && terminal.transmitDeadline() == NO_DEADLINE
        && terminal.files().stream()
            .anyMatch(file -> file.outputCount() > 0 || !file.isReady(Tty.Readiness.WRITABLE));
  }

  private void dropCarrier() {
    if (terminal.isRaised(ModemLine.CAR)) {
      terminal.setLine(ModemLine.CAR, false);
    }
  }
}
