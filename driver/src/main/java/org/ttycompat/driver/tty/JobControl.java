package org.ttycompat.driver.tty;

import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.DriverSpec.Acquisition;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.JobRules;

/**
 * Who has the terminal. A <em>session</em> is one login, named by the process that leads it,
 * usually a shell. Its processes form <em>groups</em>, one for each job, and one group at a time is
 * in the <em>foreground</em>: it gets the keys and their signals, and the others are stopped if
 * they try to read.
 *
 * <p>This class is told what the process table said of a caller, and gives a verdict.
 */
final class JobControl {
  static final int NOT_A_TTY = Result.failure(Errno.ENOTTY);
  static final int NOT_PERMITTED = Result.failure(Errno.EPERM);

  private final LineState line;
  private final JobRules rules;

  /** Before POSIX there were no sessions to check, and no orphaned groups. */
  private final boolean posix;

  private int session;
  private int foreground;

  /** The sessions that a hang-up has ended, whose leaders have yet to exit. */
  private List<HungUp> hungUp = List.of();

  /** What becomes of a call. */
  enum Verdict {
    PROCEED,
    /** The caller's group is signalled, and the call waits. */
    STOP,
    /** Stopping is impossible, so the call fails. */
    REFUSE
  }

  private static final class HungUp {
    private int leader;
    private int foreground;

    void persist(Archive archive) {
      leader = archive.number("leader", leader, 1, Integer.MAX_VALUE);
      foreground = archive.number("foreground", foreground, 0, Integer.MAX_VALUE);
    }
  }

  JobControl(LineState line) {
    this.line = line;
    rules = line.spec.jobs();
    posix = line.spec.acquisition() != Acquisition.ANY_OPEN;
  }

  int foreground() {
    return foreground;
  }

  int session() {
    return session;
  }

  /** Whether this is the controlling terminal of a process with this {@link Caller#claim}. */
  boolean controls(int claim) {
    return claim != Caller.NO_CLAIM && session != 0 && (!posix || claim == session);
  }

  Verdict judge(Caller caller, Access access) {
    if (!controls(caller.claim()) || foreground == 0 || caller.group() == foreground) {
      return Verdict.PROCEED;
    }
    if (caller.deaf()) {
      // A shell ignores SIGTTOU so that it can take the terminal back. No one may take the keys.
      return access == Access.READ ? Verdict.REFUSE : Verdict.PROCEED;
    }
    return posix && caller.orphaned() ? Verdict.REFUSE : Verdict.STOP;
  }

  /** TIOCGPGRP. */
  int foregroundFor(int claim) {
    return posix && !controls(claim) ? NOT_A_TTY : foreground;
  }

  /** TIOCGSID. */
  int sessionFor(int claim) {
    return controls(claim) ? session : NOT_A_TTY;
  }

  /** TIOCSPGRP, to a group of the session {@code owner}; 0 means that there is no such group. */
  int setForeground(int claim, int group, int owner) {
    if (group < 0 || group == 0 && rules.has(JobRule.ZERO_GROUP_IS_INVALID)) {
      return Result.failure(Errno.EINVAL);
    }
    if (posix && !controls(claim)) {
      return NOT_A_TTY;
    }
    if (posix && owner != session) {
      return owner == 0 ? Result.failure(rules.unknownGroup()) : NOT_PERMITTED;
    }
    assign(session, group);
    return 0;
  }

  /** Gives the terminal to a session, unless another has it and may not be robbed. */
  int acquire(int newSession, int group, boolean steals) {
    if (session != 0 && !(steals && rules.has(JobRule.SUPERUSER_STEALS))) {
      return NOT_PERMITTED;
    }
    assign(newSession, group);
    forgetHangUp(newSession);
    return 0;
  }

  /** TIOCNOTTY. A member only leaves; the leader takes the whole session with it. */
  int release(int pid, int claim) {
    if (!controls(claim)) {
      return NOT_A_TTY;
    }
    if (leads(pid) && rules.has(JobRule.LEADER_CANNOT_RELEASE)) {
      return Result.failure(Errno.EINVAL);
    }
    if (leads(pid)) {
      hangUp(-foreground);
      forget();
    }
    return 0;
  }

  /** A terminal whose foreground group has no member left is free for the next to open it. */
  int groupEnded(int group) {
    if (group == foreground) {
      forget();
    }
    return 0;
  }

  /** Ends the session if this process led it. */
  void exited(int pid) {
    // Linux's tty_old_pgrp: the shell had its chance to pass the hang-up on, and now the jobs hear.
    hungUp.stream().filter(old -> old.leader == pid).forEach(old -> hangUp(-old.foreground));
    forgetHangUp(pid);
    if (!leads(pid)) {
      return;
    }
    signal(Signal.SIGHUP, -foreground);
    forget();
    if (rules.has(JobRule.LEADER_EXIT_REVOKES)
        || rules.has(JobRule.LEADER_EXIT_REVOKES_SERIAL_LINE) && line.device.isHardware()) {
      line.ask(Effect.Request.REVOKE);
    }
  }

  /** Ends the session because its files are cut off. Only the leader is told for now. */
  void revoked() {
    if (session != 0) {
      hangUp(session);
      HungUp ended = new HungUp();
      ended.leader = session;
      ended.foreground = foreground;
      hungUp = Stream.concat(hungUp.stream(), Stream.of(ended)).toList();
    }
    forget();
  }

  void shutDown() {
    if (!posix || !rules.has(JobRule.SESSION_OUTLASTS_CLOSE)) {
      forget();
    }
  }

  /** Sends a signal. A target of 0 is nobody. */
  void signal(Signal signal, int target) {
    if (target != 0) {
      line.effects.add(new Effect.DirectedSignal(signal, target));
    }
  }

  void persist(Archive archive) {
    session = archive.number("session", session, 0, Integer.MAX_VALUE);
    foreground = archive.number("foreground", foreground, 0, Integer.MAX_VALUE);
    if (!archive.isFormatOne()) {
      hungUp = archive.parts("hungUp", hungUp, HungUp::new, HungUp::persist);
    }
  }

  private boolean leads(int pid) {
    return posix && session != 0 && session == pid;
  }

  /** A stopped process must be continued, or it would never act on the hang-up. */
  private void hangUp(int target) {
    signal(Signal.SIGHUP, target);
    signal(Signal.SIGCONT, target);
  }

  private void forgetHangUp(int leader) {
    if (!hungUp.isEmpty()) {
      hungUp = hungUp.stream().filter(old -> old.leader != leader).toList();
    }
  }

  private void forget() {
    assign(0, 0);
  }

  private void assign(int newSession, int newForeground) {
    line.noteChangeIf(newSession != session || newForeground != foreground);
    session = newSession;
    foreground = newForeground;
  }
}
