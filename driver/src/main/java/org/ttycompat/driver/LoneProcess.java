package org.ttycompat.driver;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * The process table of a terminal that has none: one privileged process, which catches everything.
 */
final class LoneProcess implements ProcessTable {
  static final int PID = 1;

  private volatile @Nullable Terminal terminal;
  private volatile boolean inGroup = true;

  @Override
  public int group(int pid) {
    return pid;
  }

  @Override
  public int session(int pid) {
    return pid;
  }

  @Override
  public int sessionOfGroup(int group) {
    return group == PID && inGroup ? PID : 0;
  }

  @Override
  public boolean isOrphaned(int group) {
    return false;
  }

  @Override
  public boolean isPrivileged(int pid) {
    return true;
  }

  @Override
  public boolean ignoresOrBlocks(int pid, Signal signal) {
    return false;
  }

  @Override
  public @Nullable Terminal controllingTerminal(int pid) {
    return terminal;
  }

  @Override
  public void setControllingTerminal(int pid, @Nullable Terminal controlling) {
    terminal = controlling;
    inGroup |= controlling != null;
  }

  @Override
  public boolean exists(int pid) {
    return pid == PID;
  }

  /** It can leave its group, but there is no other for it to join. */
  @Override
  public boolean moveToGroup(int pid, int group) {
    inGroup = group != 0;
    return true;
  }
}
