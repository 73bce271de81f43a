package org.ttycompat.driver.tty;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.Trait;

/** Where each {@link Tty.Option} is kept: with the descriptor, the open file or the terminal. */
final class Options {
  private final Parts parts;
  private final Lifecycle lifecycle;

  Options(Parts parts, Lifecycle lifecycle) {
    this.parts = parts;
    this.lifecycle = lifecycle;
  }

  int get(Descriptor file, Tty.Option option) {
    return switch (option) {
      case NON_BLOCKING -> bit(file.description().nonBlocking);
      case CLOSE_ON_EXEC -> bit(file.closeOnExec);
      case ASYNC -> bit(file.description().async);
      case EXCLUSIVE -> bit(lifecycle.isExclusive());
      case BREAK -> bit(parts.modem().isBreakHeld());
      case DRAIN_TIMEOUT -> parts.controls().drainSeconds();
      case LOG_QUEUE -> parts.log().queue();
      case LOGGING -> bit(parts.log().isLogging());
      case PTY_NUMBER -> parts.pair() == null ? JobControl.NOT_A_TTY : parts.pair().number();
      case OWNER_PROCESS -> Math.max(0, owner(file.description()));
      case OWNER_GROUP -> Math.max(0, -owner(file.description()));
    };
  }

  int set(Descriptor file, Tty.Option option, int value) {
    int before = get(file, option);
    int result = store(file, option, value);
    parts.line().noteChangeIf(get(file, option) != before);
    return result;
  }

  /** Who gets the file's SIGIO, as a target of kill(2). */
  int owner(OpenFileDescription description) {
    if (terminalHasOwner()) {
      // Each file keeps a copy, except those that were opened since it was set.
      return parts
          .files()
          .live()
          .mapToInt(file -> file.description().owner)
          .filter(id -> id != 0)
          .findFirst()
          .orElse(0);
    }
    return filesHaveOwners() ? description.owner : -parts.jobs().foreground();
  }

  private int store(Descriptor file, Tty.Option option, int value) {
    boolean on = value != 0;
    switch (option) {
      case NON_BLOCKING -> lifecycle.setNonBlocking(file, on);
      case OWNER_PROCESS -> setOwner(file, value);
      case OWNER_GROUP -> setOwner(file, -value);
      case CLOSE_ON_EXEC -> file.closeOnExec = on;
      case ASYNC -> setAsync(file, on);
      case EXCLUSIVE -> lifecycle.setExclusive(on);
      case BREAK -> {
        return holdBreak(on);
      }
      case DRAIN_TIMEOUT -> {
        return setDrainTimeout(value);
      }
      case PTY_NUMBER -> {
        return Result.failure(Errno.EINVAL);
      }
      case LOG_QUEUE -> {
        return parts.log().setQueue(value);
      }
      case LOGGING -> {
        return parts.log().setLogging(on);
      }
    }
    return 0;
  }

  private int holdBreak(boolean on) {
    if (parts.line().spec.has(Trait.PTY_REFUSES_BREAK) && !parts.line().device.isHardware()) {
      return Result.failure(Errno.ENOTTY);
    }
    parts.modem().holdBreak(on);
    return 0;
  }

  private void setOwner(Descriptor file, int owner) {
    file.description().owner = owner;
    if (terminalHasOwner()) {
      parts.files().live().forEach(other -> other.description().owner = owner);
    }
  }

  private void setAsync(Descriptor file, boolean on) {
    OpenFileDescription description = file.description();
    if (terminalHasOwner()) {
      description.owner = owner(description);
    } else if (on && !description.async && description.owner == 0) {
      // Linux's tty_fasync: the group that is in front now owns the file from here on.
      int foreground = file.isMaster() ? 0 : parts.jobs().foreground();
      description.owner = foreground == 0 ? file.pid() : -foreground;
    }
    if (!on && !filesHaveOwners()) {
      // Berkeley has one switch for the whole terminal, which any file can turn off.
      parts.files().live().forEach(other -> other.description().async = false);
    }
    description.async = on;
    lifecycle.followAsynchronousFiles();
  }

  private int setDrainTimeout(int seconds) {
    if (seconds < 0) {
      return Result.failure(Errno.EINVAL);
    }
    if (seconds != parts.controls().drainSeconds()) {
      parts.controls().setDrainSeconds(seconds);
      parts.calls().restartDrains();
    }
    return 0;
  }

  private boolean filesHaveOwners() {
    return parts.line().spec.jobs().has(JobRule.FILE_OWNS_SIGIO);
  }

  private boolean terminalHasOwner() {
    return parts.line().spec.jobs().has(JobRule.TERMINAL_OWNS_SIGIO);
  }

  private static int bit(boolean on) {
    return on ? 1 : 0;
  }
}
