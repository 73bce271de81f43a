package org.ttycompat.profiles.abi;

import static org.ttycompat.profiles.abi.Lineage.AIX;
import static org.ttycompat.profiles.abi.Lineage.BSD43;
import static org.ttycompat.profiles.abi.Lineage.BSD44;
import static org.ttycompat.profiles.abi.Lineage.LINUX;

import java.util.List;

/**
 * A way in which systems differ over process groups and sessions. Each rule lists the lineages that
 * have it unless their profile says otherwise.
 */
public enum JobRule {
  /** A background process is stopped when it reads, changes modes, or writes under TOSTOP. */
  CHECKS_BACKGROUND(BSD43, BSD44, LINUX, AIX),
  /** Changes from the background are stopped only under discipline 2. */
  CHECKS_CHANGES_ONLY_IN_NEW_DISCIPLINE(BSD43),
  /** Simulated input (TIOCSTI) counts as a change. */
  CHECKS_SIMULATED_INPUT(BSD43, BSD44),
  /** Setting the window size counts as a change. */
  CHECKS_RESIZE(BSD43, BSD44),
  /** A sleeping call is checked again each time that it wakes. */
  CHECKS_WOKEN_CALL(BSD43, BSD44, AIX),
  /** The superuser may take a terminal from the session that has it. */
  SUPERUSER_STEALS(LINUX),
  /** A session's leader may not give its terminal up. */
  LEADER_CANNOT_RELEASE(BSD44),
  /** The leader's exit cuts every open file off. */
  LEADER_EXIT_REVOKES(BSD44),
  /** The leader's exit cuts the open files of a serial line off. */
  LEADER_EXIT_REVOKES_SERIAL_LINE(LINUX),
  /** A session keeps its terminal when no file of it is open. */
  SESSION_OUTLASTS_CLOSE(LINUX),
  /** SIGIO goes to an owner that each open file has, rather than to the foreground group. */
  FILE_OWNS_SIGIO(LINUX),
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
