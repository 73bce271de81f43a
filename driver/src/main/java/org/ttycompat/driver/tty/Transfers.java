package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.driver.tty.PendingCall.Stage;

/** One attempt at a read or a write. None of this allocates unless the call has to wait. */
final class Transfers {
  private static final int WOULD_BLOCK = Result.failure(Errno.EAGAIN);

  private static final int WRONG_MODE = Result.failure(Errno.EBADF);

  private final LineState line;
  private final Discipline<?> discipline;
  private final Gate gate;
  private final PendingCalls calls;
  private final OutputLog log;

  Transfers(
      LineState line, Discipline<?> discipline, Gate gate, PendingCalls calls, OutputLog log) {
    this.line = line;
    this.discipline = discipline;
    this.gate = gate;
    this.calls = calls;
    this.log = log;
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
    } else {
      result = gate.admit(file, call, caller, Access.READ);
      if (result == 0) {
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
    } else if (call.stage == Stage.ASLEEP) {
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
    int result = gate.admit(file, call, caller, Access.WRITE);
    if (result == 0) {
      boolean sleepsOn = file.waits() && length > 0 && !isWoken(call);
      result =
          sleepsOn
              ? WOULD_WAIT
              : orWouldBlock(file, discipline.write(data, offset, offset + length));
    }
    if (result > 0 && log.isLogging()) {
      line.effects.add(log.message(data, offset, result));
    }
    boolean cutShort = result > 0 && result < length && file.waits();
    calls.conclude(call, file, Kind.WRITE, thread, result == WOULD_WAIT || cutShort);
    return result;
  }

  /** Whether a read on this file would return, counting the bytes that it has taken already. */
  boolean isReadable(Descriptor file) {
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
