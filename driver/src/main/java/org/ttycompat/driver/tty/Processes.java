package org.ttycompat.driver.tty;

import org.ttycompat.api.Signal;

/**
 * The embedder's process table, as one terminal sees it. It is the embedder's code, so it is never
 * called under the lock.
 */
public interface Processes {
  int group(int pid);

  int session(int pid);

  /** The session that a process group belongs to, or 0 if there is no such group. */
  int sessionOfGroup(int group);

  boolean isOrphaned(int group);

  boolean isPrivileged(int pid);

  boolean ignoresOrBlocks(int pid, Signal signal);

  boolean exists(int pid);

  void detachSession(int session);

  boolean moveToGroup(int pid, int group);

  /** Whether the table names this terminal as the process's. Its session may have ended since. */
  boolean namesThisTerminal(int pid);

  /** Whether any terminal is the process's controlling terminal now. */
  boolean hasTerminal(int pid);

  /** Records that the process has gained or given up this terminal. */
  void setAttached(int pid, boolean attached);

  /** The session for which the process claims this terminal, or {@link Caller#NO_CLAIM}. */
  default int claim(int pid) {
    return namesThisTerminal(pid) ? session(pid) : Caller.NO_CLAIM;
  }
}
