package org.ttycompat.driver;

import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.IntSupplier;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.Discipline.Access;
import org.ttycompat.driver.line.ReadTimer;

/** The reads and writes of one file. They take the lock themselves, so as to allocate nothing. */
final class DataPath {
  private static final int WOULD_BLOCK = Result.failure(Errno.EAGAIN);

  private final TtyMonitor core;
  private final int pid;

  /** A writer that has slept goes on only at the low-water mark. */
  boolean writerSleeps;

  DataPath(TtyMonitor core, int pid) {
    this.core = core;
    this.pid = pid;
  }

  int read(byte[] buffer, int offset, int length, boolean waits) {
    int result = core.jobs.admit(pid, Access.READ);
    if (result != 0) {
      return result;
    }
    boolean delivers;
    synchronized (core) {
      ReadTimer timer = core.line.timer;
      if (waits) {
        timer.attempt();
      }
      boolean wasBlocked = core.line.inputBlocked;
      result = core.discipline.read(buffer, offset, length, waits);
      if (waits && result != WOULD_WAIT) {
        timer.readEnded();
      }
      // A replay that echoes has cleared PENDIN, which counts as a change by itself.
      boolean took = result > 0 || result == 0 && length > 0 && tookEndOfFile();
      delivers = core.settle(took || core.line.inputBlocked != wasBlocked);
    }
    return core.finish(delivers, result == WOULD_WAIT && !waits ? WOULD_BLOCK : result);
  }

  int write(byte[] buffer, int offset, int length, boolean waits) {
    int result = core.jobs.admit(pid, Access.WRITE);
    if (result != 0) {
      return result;
    }
    boolean delivers;
    synchronized (core) {
      Discipline<?> discipline = core.discipline;
      int before = core.line.transmitter.fingerprint();
      if (waits
          && writerSleeps
          && length > 0
          && !discipline.wakesWriters()
          && !discipline.isHungUp()) {
        result = WOULD_WAIT;
      } else {
        result = discipline.write(buffer, offset, offset + length);
        writerSleeps = waits && (result == WOULD_WAIT || result > 0 && result < length);
      }
      if (result > 0 && core.sinks.isLogging()) {
        core.sinks.log(core.events, buffer, offset, result);
      }
      delivers = core.settle(result > 0 || core.line.transmitter.fingerprint() != before);
    }
    return core.finish(delivers, result == WOULD_WAIT && !waits ? WOULD_BLOCK : result);
  }

  int interruptRead(byte[] buffer, int offset, int length) {
    return core.locked(
        () -> {
          core.line.timer.readEnded();
          return core.discipline.interruptRead(buffer, offset, length);
        });
  }

  /** Asking may replay the line, but is no change in itself: a callback must be free to ask. */
  int ask(IntSupplier question) {
    int answer;
    boolean delivers;
    synchronized (core) {
      answer = question.getAsInt();
      delivers = core.settle(false);
    }
    return core.finish(delivers, answer);
  }

  /** Tells the 0 that freed room in the queue from the 0 of a poll or a dead line. */
  private boolean tookEndOfFile() {
    return core.line.has(ICANON) && !core.discipline.isHungUp();
  }
}
