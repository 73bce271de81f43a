package org.ttycompat.driver.tty;

import static org.ttycompat.api.Mode.TOSTOP;

import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.DriverSpec;
import org.ttycompat.profiles.abi.JobRule;
import org.ttycompat.profiles.abi.JobRules;
import org.ttycompat.profiles.abi.Trait;

/** What a call attempts, as far as job control cares. */
enum Access {
  /** Something that anyone may do. */
  FREE,
  READ,
  WRITE,
  /** A change of the modes, the queues or the foreground. */
  CHANGE,
  SIMULATE_INPUT,
  RESIZE,
  BREAK,
  FLOW,
  MODEM_LINES;

  /** Berkeley's number for the discipline that brought job control. */
  private static final int NEW_DISCIPLINE = 2;

  /** The signal that stops a background process which attempts this. */
  Signal signal() {
    return this == READ ? Signal.SIGTTIN : Signal.SIGTTOU;
  }

  /**
   * Whether job control applies to this through a master, which is nobody's controlling terminal.
   */
  boolean isRestrictedOnMaster(DriverSpec spec) {
    return switch (spec.pairs().style()) {
      case PTS, STREAMS -> false;
      default -> this != READ && this != WRITE;
    };
  }

  /** Whether a background process may not do this under these modes. */
  boolean isRestricted(DriverSpec spec, TtyState modes) {
    JobRules rules = spec.jobs();
    boolean oldDiscipline = modes.discipline() != NEW_DISCIPLINE;
    if (!rules.has(JobRule.CHECKS_BACKGROUND)
        || oldDiscipline && spec.has(Trait.OLD_AND_NEW_DISCIPLINES)) {
      return false;
    }
    boolean checksChanges =
        !(oldDiscipline && rules.has(JobRule.CHECKS_CHANGES_ONLY_IN_NEW_DISCIPLINE));
    return switch (this) {
      case FREE -> false;
      case READ -> true;
      case WRITE -> modes.has(TOSTOP);
      case CHANGE -> checksChanges;
      case SIMULATE_INPUT -> checksChanges && rules.has(JobRule.CHECKS_SIMULATED_INPUT);
      case BREAK -> checksChanges && rules.has(JobRule.CHECKS_BREAK);
      case FLOW -> checksChanges && rules.has(JobRule.CHECKS_FLOW);
      case MODEM_LINES -> checksChanges && rules.has(JobRule.CHECKS_MODEM_LINES);
      case RESIZE -> checksChanges && rules.has(JobRule.CHECKS_RESIZE);
    };
  }
}
