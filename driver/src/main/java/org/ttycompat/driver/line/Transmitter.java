package org.ttycompat.driver.line;

import static org.ttycompat.api.Mode.CSTOPB;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * The output side of the device. Bytes go from the driver's queue to the wire, and from there to
 * the embedder. What is on the wire has left: no flush or stop touches it. A pseudo-terminal fills
 * the wire whenever output is started; a serial line only as the embedder takes bytes.
 */
public final class Transmitter {
  public static final int NO_PAUSE = -1;

  /** The old drivers queued echo without a limit, until the kernel's pool of blocks ran out. */
  public static final int QUEUE_LIMIT = 1 << 14;

  /** What the far end of a pseudo-terminal buffers. */
  public static final int WIRE_LIMIT = 1 << 16;

  private static final long MILLI = 1_000_000;
  private static final long SECOND = 1_000_000_000;

  public final MarkedQueue queue = new MarkedQueue();
  public final ByteQueue wire = new ByteQueue();

  /** By the stop character or a request. */
  private boolean stopped;

  /** By the hardware: CTS is low, or the line is held in break. */
  private boolean held;

  private final LineDevice device;
  private final Effects effects;
  private final LineState line;
  private final boolean paced;
  private Decoder decoder = Transmitter::copy;
  private int farEndQueue = WIRE_LIMIT;
  private int urgent = -1;
  private int pauseMillis = NO_PAUSE;
  private boolean pauseIsBreak;
  private long pauseEnds = NEVER;

  /** When a paced line sends its next byte. */
  private long nextByte = NEVER;

  private boolean busy;

  /** Takes the delays that a lineage has woven into its queue out again. */
  public interface Decoder {
    /** Moves up to {@code most} bytes; returns the milliseconds of a delay that it met, if any. */
    int decode(MarkedQueue queue, ByteQueue wire, int most);

    /** False while the lineage holds output back for a reason of its own. */
    default boolean isReady() {
      return true;
    }
  }

  Transmitter(LineState line, boolean paced) {
    device = line.device;
    effects = line.effects;
    this.line = line;
    this.paced = paced;
  }

  public static int copy(MarkedQueue queue, ByteQueue wire, int most) {
    queue.moveTo(wire, most);
    return NO_PAUSE;
  }

  public void decodeWith(Decoder lineage) {
    decoder = lineage;
  }

  public int size() {
    return queue.size();
  }

  /** Queues a byte, or drops it if the queue is at its limit. */
  public void put(int value) {
    if (queue.size() < QUEUE_LIMIT) {
      queue.add(value);
    }
  }

  /** Sends a flow control character ahead of the queue, even while output is stopped. */
  public void putUrgent(int value) {
    if (device.takesOutputAtOnce() && wire.size() < WIRE_LIMIT) {
      wire.add(value);
    } else {
      urgent = value;
    }
  }

  /** Lets a pseudo-terminal take what is queued. */
  public void start() {
    if (device.takesOutputAtOnce()) {
      fillWire(WIRE_LIMIT - wire.size());
    }
  }

  public boolean isStopped() {
    return stopped;
  }

  public void setStopped(boolean on) {
    if (on != stopped) {
      stopped = on;
      effects.report(on ? Effect.Report.OUTPUT_STOPPED : Effect.Report.OUTPUT_STARTED);
    }
  }

  public void stop() {
    setStopped(true);
  }

  /** Lifts a stop; the queue stays where it is until output is next started. */
  public void resume() {
    setStopped(false);
  }

  void setHeld(boolean on) {
    held = on;
  }

  /** Lifts a stop, and starts output. */
  public void restart() {
    resume();
    start();
  }

  /** Discards the queue and restarts output, as every driver but Linux does. */
  public void flush() {
    discard();
    resume();
  }

  /** Says how much of the wire has reached the far end's own queue; the rest waits behind that. */
  public void setFarEndQueue(int size) {
    farEndQueue = size;
  }

  /** Discards all that the far end has not got yet, and leaves a stop as it is. */
  public void discard() {
    queue.clear();
    wire.truncate(Math.min(wire.size(), farEndQueue));
    effects.report(Effect.Report.OUTPUT_FLUSHED);
  }

  /** Whether there is something that could be sent now. */
  public boolean hasOutput() {
    return urgent >= 0
        || !wire.isEmpty()
        || !queue.isEmpty() && !stopped && !held && decoder.isReady();
  }

  /** Whether starting output would empty a queue of ordinary size. */
  public boolean isFlowing() {
    return device.takesOutputAtOnce()
        && !stopped
        && pauseMillis == NO_PAUSE
        && wire.size() < WIRE_LIMIT - QUEUE_LIMIT;
  }

  public boolean isDrained() {
    return queue.isEmpty() && pauseMillis == NO_PAUSE;
  }

  /** Keeps the line idle, or in break, after what is already on the wire. */
  public void pause(int millis, boolean isBreak) {
    pauseMillis = millis;
    pauseIsBreak = isBreak;
    pauseEnds = wire.isEmpty() ? line.now() + millis * MILLI : NEVER;
  }

  public boolean isBreaking() {
    return pauseIsBreak && pauseEnds != NEVER && line.now() < pauseEnds;
  }

  /** Ends the pause that has begun, and returns its whole length; {@link #NO_PAUSE} if none has. */
  public int skipPause() {
    int millis = pauseEnds == NEVER ? NO_PAUSE : pauseMillis;
    if (millis != NO_PAUSE) {
      pauseMillis = NO_PAUSE;
      pauseEnds = NEVER;
      nextByte = paced ? line.now() : NEVER;
    }
    return millis;
  }

  /** Hands the embedder what the line has sent by now. */
  public int transmit(byte[] into, int offset, int length) {
    if (pauseEnds != NEVER && line.now() >= pauseEnds) {
      skipPause();
    }
    int most = paced ? Math.min(length, due()) : length;
    int count = 0;
    if (urgent >= 0 && most > 0) {
      into[offset + count++] = (byte) urgent;
      urgent = -1;
    }
    fillWire(most - count - wire.size());
    count += wire.take(into, offset + count, most - count);
    for (int mask = line.dataMask(), i = 0; mask != 0xff && i < count; i++) {
      into[offset + i] &= (byte) mask;
    }
    if (paced && count > 0) {
      nextByte += count * frameNanos();
    }
    start();
    if (pauseMillis != NO_PAUSE && pauseEnds == NEVER) {
      pause(pauseMillis, pauseIsBreak);
    }
    return count;
  }

  /** When the line will next have something to send without any other change. */
  public long deadline() {
    if (pauseEnds != NEVER) {
      return pauseEnds;
    }
    return paced && busy ? nextByte : Tty.NO_DEADLINE;
  }

  /** Notes when a paced line stops being idle, so that idle time earns it no credit. */
  public void notePace() {
    if (paced) {
      boolean wasBusy = busy;
      busy = hasOutput();
      if (busy && !wasBusy) {
        nextByte = Math.max(nextByte, line.now());
      }
    }
  }

  /** All that decides what can be sent next, packed so that a change is cheap to notice. */
  public long summary() {
    long bits = (long) queue.size() << Integer.SIZE | wire.size() << Byte.SIZE;
    bits |= stopped ? 1 : 0;
    bits |= held ? 2 : 0;
    bits |= urgent >= 0 ? 4 : 0;
    bits |= pauseMillis != NO_PAUSE ? 8 : 0;
    bits |= pauseEnds != NEVER ? 16 : 0;
    return bits | (queue.isEmpty() || decoder.isReady() ? 0 : 32);
  }

  void persist(Archive archive) {
    queue.persist(archive, "queue", MarkedQueue.MOST);
    wire.persist(archive, "wire", WIRE_LIMIT);
    stopped = archive.flag("stopped", stopped);
    urgent = archive.number("urgent", urgent, -1, 0xff);
    pauseMillis = archive.number("pauseMillis", pauseMillis, NO_PAUSE, Integer.MAX_VALUE);
    pauseIsBreak = archive.flag("pauseIsBreak", pauseIsBreak);
    long ends = archive.moment("pauseEnds", pauseEnds);
    pauseEnds = pauseMillis == NO_PAUSE ? NEVER : ends;
    nextByte = archive.moment("nextByte", nextByte);
    busy = archive.flag("busy", busy) && nextByte != NEVER;
  }

  private void fillWire(int most) {
    if (!queue.isEmpty() && most > 0 && !stopped && !held && pauseMillis == NO_PAUSE) {
      int millis = decoder.decode(queue, wire, most);
      if (millis != NO_PAUSE) {
        pause(millis, false);
      }
    }
  }

  /** The bytes whose turn has come. */
  private int due() {
    long elapsed = busy ? line.now() - nextByte : -1;
    return elapsed < 0 ? 0 : (int) Math.min(Integer.MAX_VALUE, elapsed / frameNanos() + 1);
  }

  private long frameNanos() {
    TtyState modes = line.modes();
    int bits = 1 + modes.dataBits() + (modes.has(PARENB) ? 1 : 0) + (modes.has(CSTOPB) ? 2 : 1);
    return modes.outputSpeed() == 0 ? 1 : Math.max(1, bits * SECOND / modes.outputSpeed());
  }
}
