package org.ttycompat.driver;

import org.ttycompat.api.Signal;
import org.ttycompat.driver.tty.Processes;

/** A process table as one terminal sees it. */
record ProcessesOfTerminal(ProcessTable table, Terminal terminal) implements Processes {
  @Override
  public int group(int pid) {
    return table.group(pid);
  }

  @Override
  public int session(int pid) {
    return table.session(pid);
  }

  @Override
  public int sessionOfGroup(int group) {
    return table.sessionOfGroup(group);
  }

  @Override
  public boolean isOrphaned(int group) {
    return table.isOrphaned(group);
  }

  @Override
  public boolean isPrivileged(int pid) {
    return table.isPrivileged(pid);
  }

  @Override
  public boolean ignoresOrBlocks(int pid, Signal signal) {
    return table.ignoresOrBlocks(pid, signal);
  }

  @Override
  public boolean exists(int pid) {
    return table.exists(pid);
  }

  @Override
  public void detachSession(int session) {
    table.detachSession(session);
  }

  @Override
  public boolean moveToGroup(int pid, int group) {
    return table.moveToGroup(pid, group);
  }

  @Override
  public boolean namesThisTerminal(int pid) {
    return table.controllingTerminal(pid) == terminal;
  }

  /** A table may still name a terminal whose session has ended, so that terminal is asked. */
  @Override
  public boolean hasTerminal(int pid) {
    Terminal named = table.controllingTerminal(pid);
    return named != null && named.controls(pid);
  }

  @Override
  public void setAttached(int pid, boolean attached) {
    table.setControllingTerminal(pid, attached ? terminal : null);
  }
}
