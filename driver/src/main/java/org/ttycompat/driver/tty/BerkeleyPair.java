package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.profiles.abi.PairRules;

/**
 * Berkeley's master is a second door to the one terminal. It reads straight from the output queue,
 * as a serial port's transmitter would, so a stop holds that output and a flush discards it.
 */
final class BerkeleyPair extends Pair {
  /** ptcwrite sleeps when the input queue is this near to its limit. */
  private static final int SPARE_SLOTS = 2;

  private final FileTable files;

  BerkeleyPair(int number, LineState line, Discipline<?> discipline, FileTable files) {
    super(number, line, discipline);
    this.files = files;
    // A Solaris master has a buffer of its own, which a flush empties too.
    line.transmitter.setFarEndQueue(0);
  }

  /** There is no line to keep idle, so a delay takes no time. */
  @Override
  int take(byte[] into, int offset, int length) {
    int count = 0;
    do {
      count += line.transmitter.transmit(into, offset + count, length - count);
    } while (line.transmitter.skipPause() != Transmitter.NO_PAUSE);
    return count;
  }

  @Override
  int readableCount() {
    return line.transmitter.hasOutput() ? Math.max(1, discipline.outputCount()) : 0;
  }

  /** Keys wait for the slave to be opened, and for room, rather than being lost. */
  @Override
  int write(byte[] data, int from, int to) {
    if (isSlaveClosed()) {
      return Result.failure(Errno.EIO);
    }
    int count = files.hasLive() ? discipline.offer(data, from, to, SPARE_SLOTS) - from : 0;
    return count == 0 && to > from ? WOULD_WAIT : count;
  }

  @Override
  boolean isWritable() {
    return isSlaveClosed() || files.hasLive() && discipline.hasRoomForKey(SPARE_SLOTS);
  }

  /** Select has no way to report a hang-up but to call the file readable. */
  @Override
  boolean isReady(Tty.Readiness condition) {
    return super.isReady(condition) || condition == Tty.Readiness.READABLE && isSlaveClosed();
  }

  /** FreeBSD tells of the flow control after every set, and of no stop but one by request. */
  @Override
  void note(Effect.Report report) {
    if (rules.style() != PairRules.Style.PTS) {
      super.note(report);
    } else if (report == Effect.Report.MODES_SET) {
      packets.noteFlowControl();
    } else if (report == Effect.Report.INPUT_FLUSHED || report == Effect.Report.OUTPUT_FLUSHED) {
      super.note(report);
    }
  }

  @Override
  void flowRequested(Tty.Flow action) {
    if (rules.style() == PairRules.Style.PTS && packets.isOn()) {
      switch (action) {
        case TCOOFF -> packets.note(Effect.Report.OUTPUT_STOPPED);
        case TCOON -> packets.note(Effect.Report.OUTPUT_STARTED);
        case TCIOFF, TCION -> {}
      }
    }
  }

  /** Not even CLOCAL keeps a slave alive without its master. */
  @Override
  int slaveRefusal(Access access) {
    if (!isMasterClosed() || discipline.isHungUp()) {
      return NO_REFUSAL;
    }
    return access == Access.READ ? 0 : Result.failure(Errno.EIO);
  }
}
