package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * Linux makes the master a second terminal, in raw mode, wired back to back with the first. So
 * output leaves the slave at once and waits in the master's input queue, where no stop can hold it.
 */
final class LinuxPair extends Pair {
  /** The master's input queue. What is on the wire beyond this waits behind it. */
  private static final int QUEUE = 4095;

  private static final int NEARLY_EMPTY = 128;
  private static final int MOST_UNPROCESSED = 1 << 16;
  private static final byte CONTROL_S = 0x13;
  private static final byte CONTROL_Q = 0x11;

  private final ByteQueue wire;

  /** What was written while the slave had no discipline. Only a later write pushes it on. */
  private final ByteQueue unprocessed = new ByteQueue();

  /** A hang-up takes the slave's discipline away until the next attempt to open it. */
  private boolean disciplineGone;

  /** TTY_IO_ERROR: an open that the lock refuses sets it on the slave, and so for all its files. */
  private boolean spoiled;

  private boolean stopped;
  private boolean exclusive;
  private boolean writerRefused;
  private int announced;

  LinuxPair(int number, LineState line, Discipline<?> discipline) {
    super(number, line, discipline);
    wire = line.transmitter.wire;
    line.transmitter.setFarEndQueue(QUEUE);
  }

  @Override
  int take(byte[] into, int offset, int length) {
    int count = line.transmitter.transmit(into, offset, Math.min(length, QUEUE));
    announced = Math.max(0, announced - count);
    if (count > 0 && wire.size() <= NEARLY_EMPTY) {
      discipline.outputFell(); // The kernel wakes the slave's writers even while they are stopped.
    }
    return count;
  }

  @Override
  int readableCount() {
    return Math.min(wire.size(), QUEUE);
  }

  @Override
  int write(byte[] data, int from, int to) {
    int count = stopped || from == to ? 0 : type(data, from, to);
    writerRefused |= count < to - from;
    return count == 0 && to > from ? WOULD_WAIT : count;
  }

  @Override
  boolean isWritable() {
    return !stopped && unprocessed.size() < MOST_UNPROCESSED && discipline.canReceive();
  }

  @Override
  int slaveRefusal(Access access) {
    return spoiled ? Result.failure(Errno.EIO) : NO_REFUSAL;
  }

  /** n_tty_read sleeps with atomic_read_lock held, and a non-blocking read only tries that lock. */
  @Override
  boolean hasReadLock() {
    return true;
  }

  @Override
  boolean wakesMasterOwners(boolean asynchronous) {
    boolean gotInput = readableCount() > announced;
    boolean gotRoom = writerRefused && isWritable();
    announced = readableCount();
    // Only a write that was refused under O_ASYNC is owed a signal.
    writerRefused &= asynchronous && !gotRoom;
    return asynchronous && (gotInput || gotRoom);
  }

  @Override
  int admitSlave() {
    int result = super.admitSlave();
    disciplineGone = false;
    spoiled = result != 0;
    return result;
  }

  /** pty_close returns early for a spoiled slave, so the master never hears of that close. */
  @Override
  void closeSlave() {
    if (!spoiled) {
      super.closeSlave();
    }
  }

  /** Without a discipline there is no input to flush. */
  @Override
  void note(Effect.Report report) {
    if (!disciplineGone || report != Effect.Report.INPUT_FLUSHED) {
      super.note(report);
    }
  }

  @Override
  void slaveHungUp() {
    disciplineGone = true;
    packets.forget();
  }

  @Override
  void slaveInputFlushed() {
    line.noteChangeIf(!unprocessed.isEmpty());
    unprocessed.clear();
  }

  /** TCFLSH on the master. Its output is the slave's input, of which only what waits can go. */
  int flush(Tty.Queue queue) {
    if (queue != Tty.Queue.TCOFLUSH) {
      wire.clear();
    }
    if (queue != Tty.Queue.TCIFLUSH) {
      slaveInputFlushed();
      discipline.discardWaitingInput();
    }
    return 0;
  }

  /** TCXONC on the master, whose own stop and start characters no request can change. */
  int flow(Tty.Flow action) {
    switch (action) {
      case TCOOFF, TCOON -> {
        line.noteChangeIf(stopped != (action == Tty.Flow.TCOOFF));
        stopped = action == Tty.Flow.TCOOFF;
      }
      case TCIOFF -> write(new byte[] {CONTROL_S}, 0, 1);
      case TCION -> write(new byte[] {CONTROL_Q}, 0, 1);
    }
    return 0;
  }

  /** TIOCSTI on the master, which is dropped if its queue is full. */
  int simulateInput(int value) {
    if (wire.size() < QUEUE) {
      wire.add(value);
    }
    return 0;
  }

  boolean isExclusive() {
    return exclusive;
  }

  int setExclusive(boolean on) {
    line.noteChangeIf(on != exclusive);
    exclusive = on;
    return 0;
  }

  @Override
  void persist(Archive archive) {
    super.persist(archive);
    unprocessed.persist(archive, "unprocessed", MOST_UNPROCESSED);
    disciplineGone = archive.flag("disciplineGone", disciplineGone);
    spoiled = archive.flag("spoiled", spoiled);
    stopped = archive.flag("stopped", stopped);
    exclusive = archive.flag("exclusive", exclusive);
    writerRefused = archive.flag("writerRefused", writerRefused);
    announced = readableCount();
  }

  /**
   * The echo of a piece reaches the master's queue only afterwards, so a signal in it flushes that.
   */
  private int receivePiece(byte[] data, int from, int to) {
    line.transmitter.setFarEndQueue(readableCount());
    int end = discipline.receivePiece(data, from, to);
    line.transmitter.setFarEndQueue(QUEUE);
    return end;
  }

  private int type(byte[] data, int from, int to) {
    if (!disciplineGone && unprocessed.isEmpty()) {
      return receivePiece(data, from, to) - from;
    }
    int count = Math.min(to - from, MOST_UNPROCESSED - unprocessed.size());
    unprocessed.add(data, from, from + count);
    line.noteChangeIf(count > 0);
    if (!disciplineGone) {
      byte[] all = new byte[unprocessed.size()];
      unprocessed.take(all, 0, all.length);
      unprocessed.add(all, receivePiece(all, 0, all.length), all.length);
    }
    return count;
  }
}
