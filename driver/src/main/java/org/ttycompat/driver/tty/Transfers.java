package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.driver.tty.PendingCall.Stage;
import org.ttycompat.profiles.abi.PairRules;

/** One attempt at a read or a write. None of this allocates unless the call has to wait. */
final class Transfers {
  private static final int WOULD_BLOCK = Result.failure(Errno.EAGAIN);

  private static final int WRONG_MODE = Result.failure(Errno.EBADF);

  private final LineState line;
  private final Discipline<?> discipline;
  private final Gate gate;
  private final PendingCalls calls;
  private final OutputLog log;
  private final @Nullable Pair pair;

  Transfers(Parts parts, Gate gate) {
    this.gate = gate;
    line = parts.line();
    discipline = parts.discipline();
    calls = parts.calls();
    log = parts.log();
    pair = parts.pair();
  }

  int read(
      Descriptor file,
      @Nullable Thread thread,
      Caller caller,
      byte[] into,
      int offset,
      int length) {
    PendingCall call = calls.resume(file, Kind.READ, thread);
    int result;
    if (file.isOpen() && !file.description().readable) {
      result = WRONG_MODE;
    } else if (isCutOff(file, call)) {
      result = lastWords(file, call, into, offset, length);
    } else if (pair != null && file.isMaster()) {
      // Linux looks at packet mode once, as a read begins.
      if (call.stage == Stage.NEW || line.spec.pairs().style() != PairRules.Style.LINUX) {
        call.inPackets = pair.packets.isOn();
      }
      result =
          isLockedOut(file, call)
              ? WOULD_BLOCK
              : orWouldBlock(file, pair.read(into, offset, length, call.inPackets));
    } else if (refusal(call, Access.READ) != Pair.NO_REFUSAL) {
      result = refusal(call, Access.READ);
    } else if (length == 0 && discipline.skipsEmptyRead()) {
      result = 0;
    } else {
      result = gate.admit(file, call, caller, Access.READ);
      if (result == 0 && isLockedOut(file, call)) {
        result = WOULD_BLOCK;
      } else if (result == 0) {
        call.read.beginAttempt();
        result = orWouldBlock(file, discipline.read(into, offset, length, call.read, file.waits()));
      }
    }
    calls.conclude(call, file, Kind.READ, thread, result == WOULD_WAIT);
    return result;
  }

  int interruptRead(Descriptor file, @Nullable Thread thread, byte[] into, int offset, int length) {
    PendingCall call = calls.resume(file, Kind.READ, thread);
    int result;
    if (isCutOff(file, call)) {
      result = lastWords(file, call, into, offset, length);
    } else if (call.stage == Stage.ASLEEP && !file.isMaster()) {
      result = discipline.interruptRead(into, offset, length, call.read);
    } else {
      result = Result.failure(Errno.EINTR); // A read that job control has held may take nothing.
    }
    calls.conclude(call, file, Kind.READ, thread, false);
    return result;
  }

  int write(
      Descriptor file,
      @Nullable Thread thread,
      Caller caller,
      byte[] data,
      int offset,
      int length) {
    if (file.isOpen() && !file.description().writable) {
      return WRONG_MODE;
    }
    PendingCall call = calls.resume(file, Kind.WRITE, thread);
    int result;
    if (pair != null && file.isMaster() && !isCutOff(file, call)) {
      result = orWouldBlock(file, pair.write(data, offset, offset + length));
    } else if (refusal(call, Access.WRITE) != Pair.NO_REFUSAL && !isCutOff(file, call)) {
      result = refusal(call, Access.WRITE);
    } else {
      result = gate.admit(file, call, caller, Access.WRITE);
      if (result == 0) {
        result = print(file, call, data, offset, length);
      }
    }
    boolean cutShort = result > 0 && result < length && file.waits();
    calls.conclude(call, file, Kind.WRITE, thread, result == WOULD_WAIT || cutShort);
    return result;
  }

  /** What select and poll report. No call waits on a file that is closed or revoked. */
  boolean isReady(Descriptor file, Tty.Readiness condition) {
    if (file.check() != 0) {
      return condition != Tty.Readiness.URGENT;
    }
    if (pair != null && file.isMaster()) {
      return pair.isReady(condition);
    }
    boolean abandoned = pair != null && pair.isMasterClosed();
    return switch (condition) {
      case READABLE -> abandoned || isReadable(file);
      case WRITABLE -> abandoned || discipline.isWritable();
      case HUNG_UP -> abandoned || discipline.isHungUp();
      case URGENT, ERROR -> false;
    };
  }

  private int print(Descriptor file, PendingCall call, byte[] data, int offset, int length) {
    if (file.waits() && length > 0 && !isWoken(call)) {
      return WOULD_WAIT;
    }
    int result = discipline.write(data, offset, offset + length);
    if (result > 0 && log.isLogging()) {
      line.effects.add(log.message(data, offset, result));
    }
    return orWouldBlock(file, result);
  }

  /**
   * What the pair answers in the slave's place. A call that is asleep is past a spoiled slave's
   * test.
   */
  private int refusal(PendingCall call, Access access) {
    if (pair == null || call.stage == Stage.ASLEEP && !pair.isMasterClosed()) {
      return Pair.NO_REFUSAL;
    }
    return pair.slaveRefusal(access);
  }

  /**
   * Only a pair has this rule. A program written for 0.1.0, which had no pairs, may give a read up
   * without saying so, and that read would keep the others out for ever.
   */
  private boolean isLockedOut(Descriptor file, PendingCall call) {
    return pair != null
        && pair.hasReadLock()
        && !file.waits()
        && call.stage != Stage.ASLEEP
        && calls.isReading(file.isMaster());
  }

  /** Whether a read on this file would return, counting the bytes that it has taken already. */
  private boolean isReadable(Descriptor file) {
    ReadProgress read = calls.resume(file, Kind.READ, null).read;
    return discipline.isReadable() || read.hasTaken() && read.lacks() <= discipline.inputCount();
  }

  /** A writer that has slept goes on only at the low-water mark, not as soon as a byte has left. */
  private boolean isWoken(PendingCall writer) {
    return writer.stage != Stage.ASLEEP || discipline.wakesWriters() || discipline.isHungUp();
  }

  private static boolean isCutOff(Descriptor file, PendingCall call) {
    return file.check() != 0 || call.ending != PendingCall.NOT_ENDED;
  }

  /** What a read gets that no longer reaches the terminal. A revoked file is at its end. */
  private static int lastWords(
      Descriptor file, PendingCall call, byte[] into, int offset, int length) {
    if (call.read.hasTaken()) {
      return call.read.handOver(into, offset, length);
    }
    if (call.ending != PendingCall.NOT_ENDED) {
      return call.ending;
    }
    return file.isOpen() ? 0 : Descriptor.CLOSED;
  }

  private static int orWouldBlock(Descriptor file, int result) {
    return result == WOULD_WAIT && !file.waits() ? WOULD_BLOCK : result;
  }
}
