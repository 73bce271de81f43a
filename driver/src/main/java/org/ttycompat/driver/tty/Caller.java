package org.ttycompat.driver.tty;

import org.ttycompat.api.Signal;

/**
 * What the process table said of a caller just before the lock was taken.
 *
 * @param group its process group
 * @param claim the session for which it claims this terminal, or {@link #NO_CLAIM}
 * @param deaf whether it ignores or blocks the signal that would stop it
 * @param orphaned whether its group has no shell left to continue it after a stop
 */
record Caller(int group, int claim, boolean deaf, boolean orphaned) {
  /** The table does not name this terminal as the process's. */
  static final int NO_CLAIM = -1;

  /** One whom job control lets pass. Nearly every call is by such a caller. */
  static final Caller FREE = new Caller(0, NO_CLAIM, false, false);

  /** Asks no more than it must: an emulator may have to search all its processes for an answer. */
  static Caller inBackground(Processes processes, int pid, int group, Signal stop) {
    int claim = processes.claim(pid);
    if (claim == NO_CLAIM) {
      return FREE;
    }
    boolean deaf = processes.ignoresOrBlocks(pid, stop);
    return new Caller(group, claim, deaf, !deaf && processes.isOrphaned(group));
  }
}
