package org.ttycompat.driver.ldisc.ldterm;

import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.IEXTEN;

import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The way from a write to the device. A write is taken whole. One that finds the device's queue
 * full is kept as it is, and is processed under the modes of the time when the queue has drained.
 */
final class OutputPath implements Transmitter.Decoder {
  /** From this much queued output on, writes wait and echo is dropped. */
  static final int HIGH_WATER = 2048;

  private static final int LOW_WATER = 128;

  /** More than one byte can become: a tab's spaces, or a new line with its fill. */
  private static final int MOST_PER_BYTE = 16;

  /** The working copy of FLUSHO. Keys change it; the modes show only what was last set. */
  boolean discarding;

  private final LineState line;
  private final Transmitter transmitter;
  private final LdtermOutput output;
  private final LdtermEcho echo;
  private final ByteQueue waiting = new ByteQueue();

  OutputPath(LineState line, LdtermOutput output, LdtermEcho echo) {
    this.line = line;
    this.output = output;
    this.echo = echo;
    transmitter = line.transmitter;
    discarding = line.has(FLUSHO);
  }

  int waitingCount() {
    return waiting.size();
  }

  /** Returns the index of what is left, which is nothing unless the write is very long. */
  int write(byte[] data, int from, int to) {
    if (!waiting.isEmpty()) {
      return from;
    }
    if (transmitter.size() >= HIGH_WATER) {
      int end = from + Math.min(to - from, Transmitter.QUEUE_LIMIT);
      waiting.add(data, from, end);
      line.noteChangeIf(end > from);
      return end;
    }
    int at = from;
    do {
      at = process(data, at, to);
      transmitter.start();
    } while (at < to && transmitter.size() < HIGH_WATER);
    return at;
  }

  /** Discards output, and leaves it stopped if it was. */
  void flush() {
    waiting.clear();
    transmitter.discard();
  }

  @Override
  public int decode(MarkedQueue queue, ByteQueue wire, int most) {
    int left = most;
    int pause = Transmitter.NO_PAUSE;
    while (left > 0 && !queue.isEmpty() && pause == Transmitter.NO_PAUSE) {
      int length = Math.min(left, queue.unmarkedLength());
      queue.moveTo(wire, length);
      left -= length;
      if (!queue.isEmpty() && queue.at(0) >= MarkedQueue.MARK) {
        pause = LdtermOutput.TICK_MILLIS * (queue.removeFirst() & 0xff);
      }
      processWaiting();
    }
    return pause;
  }

  void persist(Archive archive) {
    discarding = archive.flag("discarding", discarding);
    // Only the device's progress lets a write go on, so none can wait behind an empty queue.
    waiting.persist(archive, "waitingWrite", transmitter.size() == 0 ? 0 : Transmitter.QUEUE_LIMIT);
  }

  private void processWaiting() {
    if (!waiting.isEmpty() && transmitter.size() < LOW_WATER) {
      byte[] data = new byte[waiting.size()];
      waiting.take(data, 0, data.length);
      waiting.add(data, process(data, 0, data.length), data.length);
    }
  }

  /** Processes as much as the device's queue can hold. */
  private int process(byte[] data, int from, int to) {
    if (discarding && line.has(IEXTEN)) {
      return to;
    }
    // Even a write of no bytes passes the editor, which then distrusts the screen.
    line.noteChangeIf(from == to && !echo.isFouled());
    echo.foul();
    int at = from;
    while (at < to && output.room() >= MOST_PER_BYTE) {
      int most = output.room() - MOST_PER_BYTE;
      int next = output.putCharacters(data, at, to, most);
      at = next > at ? next : output.putText(data, at, to, most);
    }
    return at;
  }
}
