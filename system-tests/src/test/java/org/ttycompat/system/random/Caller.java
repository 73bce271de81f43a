package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.OpenFile;

/** One file of a crowd and the call that it is in. It enters what it moves in the ledgers. */
final class Caller {
  private static final int LONGEST_READ = 256;
  private static final int NOT_REVOKED = Integer.MAX_VALUE;

  final Sleeper sleeper;

  private final Machine machine;

  /** The highest {@link #mayHoldBelow} in the crowd. */
  private final IntSupplier anyMayHoldBelow;

  private OpenFile file;
  private int unwritten;

  // These three are numbers of keys.
  private int lastRead = -1;
  private int mayHoldBelow;
  private int revokedAt = NOT_REVOKED;

  Caller(Machine machine, OpenFile file, IntSupplier anyMayHoldBelow) {
    this.machine = machine;
    this.file = file;
    this.anyMayHoldBelow = anyMayHoldBelow;
    sleeper = new Sleeper(machine, () -> this.file.deadline());
  }

  OpenFile file() {
    return file;
  }

  /** Goes on with the same file of a restored terminal. */
  void moveTo(OpenFile restored) {
    file = restored;
  }

  boolean isOpen() {
    return file.check() != Result.failure(Errno.EBADF);
  }

  boolean isLive() {
    return file.check() == 0;
  }

  /** A read that has slept may have taken any key that was typed before its last attempt. */
  int mayHoldBelow() {
    return mayHoldBelow;
  }

  /** Notes where this login's keys end, if the file has been revoked since this was last asked. */
  void noticeRevocation() {
    if (revokedAt == NOT_REVOKED && isOpen() && !isLive()) {
      revokedAt = machine.input.typed();
    }
  }

  String call(String name, ToIntFunction<OpenFile> attempt) {
    return sleeper.begin(name, () -> attempt.applyAsInt(file));
  }

  String read(int length) {
    byte[] buffer = new byte[length];
    return call("read", own -> account(buffer, own.read(buffer, 0, length)));
  }

  /** Like write(2), it sleeps until every byte has been taken. */
  String write(int length) {
    unwritten = length;
    return call("write", own -> writeOn());
  }

  /** Ends a read as a signal does, with whatever it has taken. */
  String interruptRead() {
    byte[] buffer = new byte[LONGEST_READ];
    return call(
        "interruptRead", own -> account(buffer, own.interruptRead(buffer, 0, LONGEST_READ)));
  }

  String interrupt() {
    file.interrupt();
    sleeper.giveUp();
    return "interrupt";
  }

  void close() {
    file.close();
    machine.input.excuseBelow(mayHoldBelow);
  }

  private int writeOn() {
    int result = file.write(machine.output.next(unwritten), 0, unwritten);
    if (result <= 0) {
      return result;
    }
    assertTrue(revokedAt == NOT_REVOKED, "a revoked file wrote");
    machine.output.accepted(result);
    unwritten -= result;
    return unwritten > 0 ? WOULD_WAIT : result;
  }

  private int account(byte[] buffer, int result) {
    for (int i = 0; i < result; i++) {
      if (InputLedger.isNumbered(buffer[i])) {
        int number = machine.input.read(buffer[i]);
        assertTrue(number > lastRead, "keys were read out of order");
        assertTrue(number < revokedAt, "a revoked file read a key of a later login");
        lastRead = number;
      }
    }
    if (result == WOULD_WAIT) {
      mayHoldBelow = machine.input.typed();
    } else if (result >= 0) {
      machine.input.checkNoneMissing(anyMayHoldBelow.getAsInt(), lastRead);
      if (result < buffer.length) {
        mayHoldBelow = 0;
      }
    }
    return result;
  }
}
