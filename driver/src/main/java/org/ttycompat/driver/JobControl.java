package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.ldisc.Discipline.Access;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.DriverSpec.Acquisition;
import org.ttycompat.profiles.abi.Lineage;

/**
 * The session and the foreground group. These methods are called without the lock, since they ask
 * the embedder's process table; they take it to change anything.
 */
final class JobControl {
  private static final int NOT_A_TTY = Result.failure(Errno.ENOTTY);
  private static final int NOT_PERMITTED = Result.failure(Errno.EPERM);

  final ProcessTable processes;
  private final TtyMonitor core;
  private final Terminal terminal;
  private final Lineage lineage;

  /** Before POSIX there were no sessions to check, and no orphaned groups. */
  private final boolean posix;

  private volatile int session;
  private volatile int foreground;

  JobControl(TtyMonitor core, Terminal terminal, ProcessTable processes) {
    this.core = core;
    this.terminal = terminal;
    this.processes = processes;
    lineage = core.line.spec.lineage();
    posix = core.line.spec.acquisition() != Acquisition.ANY_OPEN;
  }

  int foreground() {
    return foreground;
  }

  int session() {
    return session;
  }

  /** 0 if the process may go ahead. Otherwise it gets EIO, or its group a signal. */
  int admit(int pid, Access access) {
    int group = processes.group(pid);
    if (group == foreground
        || foreground == 0
        || !core.discipline.restricts(core.modes(), access)
        || !controls(pid)) {
      return 0;
    }
    Signal signal = access == Access.READ ? Signal.SIGTTIN : Signal.SIGTTOU;
    if (processes.ignoresOrBlocks(pid, signal)) {
      return access == Access.READ ? Result.failure(Errno.EIO) : 0;
    }
    if (posix && processes.isOrphaned(group)) {
      return Result.failure(Errno.EIO);
    }
    core.signalWithoutChange(signal, -group);
    return WOULD_WAIT;
  }

  /** The Berkeley systems also count simulated input and a new window size as changes. */
  int admitOnBerkeley(int pid) {
    return lineage == Lineage.BSD43 || lineage == Lineage.BSD44 ? admit(pid, Access.CONTROL) : 0;
  }

  int admitSimulation(int pid) {
    if (!processes.isPrivileged(pid) && !controls(pid)) {
      return lineage == Lineage.LINUX ? NOT_PERMITTED : Result.failure(Errno.EACCES);
    }
    return admitOnBerkeley(pid);
  }

  /** Makes this the controlling terminal, if opening it does so on the platform. */
  void opened(int pid) {
    if (core.line.spec.acquisition() == Acquisition.LEADER_OPEN) {
      acquire(pid, false);
    } else if (!posix && !hasTerminal(pid)) {
      processes.setControllingTerminal(pid, terminal);
      claim(processes.session(pid), processes.group(pid), false);
    }
  }

  int acquire(int pid, boolean steal) {
    boolean leads = processes.session(pid) == pid;
    if (leads && controls(pid)) {
      return 0;
    }
    boolean steals = steal && lineage == Lineage.LINUX && processes.isPrivileged(pid);
    if (!leads || hasTerminal(pid) || !claim(pid, processes.group(pid), steals)) {
      return NOT_PERMITTED;
    }
    processes.setControllingTerminal(pid, terminal);
    return 0;
  }

  int release(int pid) {
    boolean leads = posix && session == pid;
    if (!controls(pid) || leads && lineage == Lineage.BSD44) {
      return controls(pid) ? Result.failure(Errno.EINVAL) : NOT_A_TTY;
    }
    processes.setControllingTerminal(pid, null);
    return !leads ? 0 : core.locked(() -> endSession(true));
  }

  void leaderExited(int pid) {
    core.locked(
        () -> {
          if (posix && session == pid) {
            endSession(false);
            if (lineage == Lineage.BSD44
                || lineage == Lineage.LINUX && core.line.device == Device.SERIAL) {
              core.line.ask(LineState.Notice.REVOKE);
            }
          }
          return 0;
        });
  }

  int foregroundFor(int pid) {
    return posix && !controls(pid) ? NOT_A_TTY : foreground;
  }

  int sessionFor(int pid) {
    return controls(pid) ? session : NOT_A_TTY;
  }

  /** What setting the foreground group answers on a file that a hang-up has revoked. */
  int revokedForeground() {
    return lineage == Lineage.LINUX ? NOT_A_TTY : Result.failure(Errno.EIO);
  }

  int setForeground(int pid, int group) {
    int refusal = admit(pid, Access.CONTROL);
    if (refusal != 0) {
      return refusal != WOULD_WAIT && lineage == Lineage.LINUX ? NOT_A_TTY : refusal;
    }
    if (group < 0) {
      return Result.failure(Errno.EINVAL);
    }
    if (posix && !controls(pid)) {
      return NOT_A_TTY;
    }
    int owner = posix ? processes.sessionOfGroup(group) : session;
    if (owner != session) {
      return owner == 0 && lineage == Lineage.LINUX ? Result.failure(Errno.ESRCH) : NOT_PERMITTED;
    }
    return core.locked(
        () -> {
          foreground = group;
          return 0;
        });
  }

  /** Under the lock. */
  void forget() {
    session = 0;
    foreground = 0;
  }

  /** Under the lock. A POSIX session outlasts its open files. */
  void lastClose() {
    if (!posix || lineage != Lineage.LINUX) {
      forget();
    }
  }

  void persist(Archive archive) {
    session = archive.number("session", session, 0, Integer.MAX_VALUE);
    foreground = archive.number("foreground", foreground, 0, Integer.MAX_VALUE);
    LoneProcess lone = processes instanceof LoneProcess only ? only : new LoneProcess();
    boolean attached =
        archive.flag("loneProcessAttached", lone.controllingTerminal(LoneProcess.PID) != null);
    lone.setControllingTerminal(LoneProcess.PID, attached ? terminal : null);
  }

  private int endSession(boolean continues) {
    core.signal(Signal.SIGHUP, -foreground);
    if (continues) {
      core.signal(Signal.SIGCONT, -foreground);
    }
    forget();
    return 0;
  }

  private boolean claim(int newSession, int group, boolean steals) {
    int result =
        core.locked(
            () -> {
              if (session != 0 && !steals) {
                return NOT_PERMITTED;
              }
              session = newSession;
              foreground = group;
              return 0;
            });
    return result == 0;
  }

  private boolean controls(int pid) {
    return processes.controllingTerminal(pid) == terminal
        && session != 0
        && (!posix || processes.session(pid) == session);
  }

  /** A table may still name a terminal whose session has ended. */
  private boolean hasTerminal(int pid) {
    Terminal named = processes.controllingTerminal(pid);
    return named != null && named.core.jobs.controls(pid);
  }
}
