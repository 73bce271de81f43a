package org.ttycompat.driver.tty;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.profiles.abi.DriverSpec.Acquisition;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.JobRules;

/**
 * A call that changes who has the terminal. It asks the process table, takes the answers to {@link
 * JobControl} under the lock, and records the outcome in the table afterwards.
 */
final class Sessions {
  private final TtyMonitor monitor;
  private final Descriptor file;
  private final @Nullable Thread thread;
  private final Processes processes;
  private final JobRules rules;
  private final int pid;

  Sessions(TtyMonitor monitor, Descriptor file, @Nullable Thread thread) {
    this.monitor = monitor;
    this.file = file;
    this.thread = thread;
    processes = monitor.processes();
    rules = monitor.spec().jobs();
    pid = file.pid();
  }

  /** Makes this the controlling terminal, if opening it does so on the platform. */
  void opened(boolean forReading) {
    Acquisition acquisition = monitor.spec().acquisition();
    if (acquisition == Acquisition.LEADER_OPEN && forReading) {
      acquire(false);
    } else if (acquisition == Acquisition.ANY_OPEN && !processes.hasTerminal(pid)) {
      join();
    }
  }

  /** TIOCSCTTY. */
  int acquire(boolean steal) {
    if (file.check() != 0) {
      return file.check();
    }
    if (processes.session(pid) != pid) {
      return JobControl.NOT_PERMITTED;
    }
    if (processes.hasTerminal(pid)) {
      return processes.namesThisTerminal(pid) ? 0 : JobControl.NOT_PERMITTED;
    }
    int group = processes.group(pid);
    boolean privileged = processes.isPrivileged(pid);
    int result =
        monitor.ifUsable(
            file,
            driver ->
                privileged || file.description().readable // Control would let it take the keys.
                    ? driver.jobs().acquire(pid, group, steal && privileged)
                    : JobControl.NOT_PERMITTED);
    if (result == 0) {
      processes.detachSession(pid);
      processes.setAttached(pid, true);
    }
    return result;
  }

  /** TIOCNOTTY. */
  int release() {
    int claim = processes.claim(pid);
    int result = monitor.ifUsable(file, driver -> driver.jobs().release(pid, claim));
    if (result == 0) {
      processes.setAttached(pid, false);
      if (monitor.spec().acquisition() == Acquisition.ANY_OPEN) {
        leaveGroup();
      }
    }
    return result;
  }

  /** TIOCSPGRP. */
  int setForeground(int group) {
    int claim = processes.claim(pid);
    int owner = sessionOf(group);
    int result =
        monitor.call(
            file,
            thread,
            Access.CHANGE,
            Kind.CONTROL,
            (driver, call) -> driver.jobs().setForeground(claim, group, owner));
    return result == Result.failure(Errno.EIO) ? Result.failure(rules.foregroundRefused()) : result;
  }

  /** F_SETOWN and FIOSETOWN. An id of 0 means nobody. */
  int setOwner(Tty.Option kind, int id) {
    if (file.check() != 0 || id < 0) {
      return file.check() != 0 ? file.check() : Result.failure(Errno.EINVAL);
    }
    boolean isProcess = kind == Tty.Option.OWNER_PROCESS && id > 0;
    boolean exists = isProcess && processes.exists(id);
    // A table that cannot tell of a process still knows the leaders of its groups.
    if (isProcess && !exists && processes.sessionOfGroup(id) == 0) {
      return Result.failure(Errno.ESRCH);
    }
    if (rules.has(JobRule.FILE_OWNS_SIGIO) || rules.has(JobRule.TERMINAL_OWNS_SIGIO)) {
      return monitor.ifUsable(file, driver -> driver.options().set(file, kind, id));
    }
    return setForeground(exists ? processes.group(id) : id);
  }

  /** The session of the group that an id names, or 0. */
  private int sessionOf(int id) {
    if (id <= 0) {
      return 0;
    }
    int session = processes.sessionOfGroup(id);
    boolean isProcess =
        session == 0 && rules.has(JobRule.FOREGROUND_MAY_BE_PROCESS) && processes.exists(id);
    return isProcess ? processes.session(id) : session;
  }

  /** Before POSIX, a process with no terminal joins the group of the first one that it opens. */
  private void join() {
    int own = processes.group(pid);
    int session = processes.session(pid);
    int front =
        monitor.ifUsable(
            file,
            driver -> {
              driver.jobs().acquire(session, own == 0 ? pid : own, false);
              return driver.jobs().foreground();
            });
    if (front == own || front == 0 || front > 0 && processes.moveToGroup(pid, front)) {
      processes.setAttached(pid, true);
    }
  }

  /** Before POSIX, giving the terminal up also leaves its group, and so ends its signals. */
  private void leaveGroup() {
    int group = processes.group(pid);
    if (processes.moveToGroup(pid, 0) && processes.sessionOfGroup(group) == 0) {
      monitor.run(driver -> driver.jobs().groupEnded(group));
    }
  }
}
