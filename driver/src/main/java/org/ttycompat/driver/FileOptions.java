package org.ttycompat.driver;

import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.snapshot.Archive;

/** Where each {@link Tty.Option} is kept. Called under the lock. */
final class FileOptions {
  private final TtyMonitor core;
  OpenFileDescription description = new OpenFileDescription();
  boolean closeOnExec;

  FileOptions(TtyMonitor core) {
    this.core = core;
  }

  int get(Tty.Option option) {
    return switch (option) {
      case NON_BLOCKING -> bit(description.nonBlocking);
      case CLOSE_ON_EXEC -> bit(closeOnExec);
      case ASYNC -> bit(core.line.async);
      case EXCLUSIVE -> bit(core.exclusive);
      case BREAK -> bit(core.modem.breakHeld);
      case DRAIN_TIMEOUT -> core.drainSeconds;
      case LOG_QUEUE -> core.sinks.queue();
      case LOGGING -> bit(core.sinks.isLogging());
    };
  }

  int set(Tty.Option option, int value) {
    boolean on = value != 0;
    switch (option) {
      case NON_BLOCKING -> description.nonBlocking = on;
      case CLOSE_ON_EXEC -> closeOnExec = on;
      case ASYNC -> core.line.async = on;
      case EXCLUSIVE -> core.exclusive = on;
      case BREAK -> core.modem.breakHeld = on && core.line.device == Device.SERIAL;
      case DRAIN_TIMEOUT -> {
        if (value < 0) {
          return Result.failure(Errno.EINVAL);
        }
        core.drainSeconds = value;
        core.drainEnds = Archive.NEVER;
      }
      case LOG_QUEUE -> {
        return core.sinks.setQueue(value);
      }
      case LOGGING -> {
        return core.sinks.setLogging(on);
      }
    }
    return 0;
  }

  private static int bit(boolean on) {
    return on ? 1 : 0;
  }
}
