package org.ttycompat.profiles.abi;

import static org.ttycompat.profiles.abi.Lineage.AIX;
import static org.ttycompat.profiles.abi.Lineage.BSD43;
import static org.ttycompat.profiles.abi.Lineage.BSD44;
import static org.ttycompat.profiles.abi.Lineage.LDTERM;
import static org.ttycompat.profiles.abi.Lineage.LINUX;
import static org.ttycompat.profiles.abi.Lineage.TTYDISC;

import java.util.List;

/**
 * A way in which systems differ over process groups and sessions. Each rule lists the lineages that
 * have it unless their profile says otherwise.
 */
public enum JobRule {
  /** A background process is stopped when it reads, changes modes, or writes under TOSTOP. */
  CHECKS_BACKGROUND(BSD43, BSD44, LINUX, AIX, TTYDISC, LDTERM),
  /** Changes from the background are stopped only under discipline 2. */
  CHECKS_CHANGES_ONLY_IN_NEW_DISCIPLINE(BSD43),
  /** Simulated input (TIOCSTI) counts as a change. */
  CHECKS_SIMULATED_INPUT(BSD43, BSD44, TTYDISC, LDTERM),
  /** Setting the window size counts as a change. */
  CHECKS_RESIZE(BSD43, BSD44, TTYDISC, LDTERM),
  /** Holding or ending a break (TIOCSBRK, TIOCCBRK) counts as a change. */
  CHECKS_BREAK(LINUX, AIX, TTYDISC, LDTERM),
  /** Stopping or restarting output counts as a change. */
  CHECKS_FLOW(BSD44, LINUX, AIX, TTYDISC, LDTERM),
  /** Setting the modem lines counts as a change. */
  CHECKS_MODEM_LINES(LDTERM),
  /** TIOCHPCL and TIOCSSOFTCAR, which each set one mode, count as changes. */
  CHECKS_SINGLE_MODES(AIX, LDTERM),
  /** The check comes before a request's argument is fetched, and so before EFAULT. */
  CHECKS_BEFORE_FETCHING(LINUX, LDTERM),
  /** A read or write on a line that has hung up fails without being checked. */
  HANG_UP_PRECEDES_CHECK(BSD43),
  /** A background read fails with EINTR once it has sent its signal, rather than sleeping. */
  BACKGROUND_READ_FAILS(BSD44),
  /** TIOCSPGRP of 0 gives EINVAL, rather than the error for a group that does not exist. */
  ZERO_GROUP_IS_INVALID(LDTERM),
  /** TIOCSPGRP accepts the id of a process that leads no group. */
  FOREGROUND_MAY_BE_PROCESS(LINUX),
  /** A sleeping call is checked again each time that it wakes. */
  CHECKS_WOKEN_CALL(BSD43, BSD44, AIX, TTYDISC, LDTERM),
  /** The superuser may take a terminal from the session that has it. */
  SUPERUSER_STEALS(LINUX),
  /** A session's leader may not give its terminal up. */
  LEADER_CANNOT_RELEASE(BSD44),
  /** The leader's exit cuts every open file off. */
  LEADER_EXIT_REVOKES(BSD44, TTYDISC),
  /** The leader's exit cuts the open files of a serial line off. */
  LEADER_EXIT_REVOKES_SERIAL_LINE(LINUX),
  /** A session keeps its terminal when no file of it is open. */
  SESSION_OUTLASTS_CLOSE(LINUX),
  /** The last close of a pseudo-terminal's slave changes nothing, since the master holds it. */
  PTY_OUTLASTS_CLOSE(LINUX),
  /** SIGIO goes to an owner that each open file has, rather than to the foreground group. */
  FILE_OWNS_SIGIO(LINUX),
  /** SIGIO goes to an owner that the terminal has, and to nobody until one is set. */
  TERMINAL_OWNS_SIGIO(TTYDISC),
  /** An open that is given up drops DTR only under HUPCL, as a close does. */
  ABANDONED_OPEN_HEEDS_HUPCL(LINUX);

  private final List<Lineage> usualIn;

  JobRule(Lineage... usualIn) {
    this.usualIn = List.of(usualIn);
  }

  boolean isUsualIn(Lineage lineage) {
    return usualIn.contains(lineage);
  }
}
