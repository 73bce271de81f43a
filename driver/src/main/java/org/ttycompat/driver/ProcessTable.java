package org.ttycompat.driver;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * What a terminal needs to know about processes, which it names by positive ids. An emulator
 * answers from its own tables, and takes the signals from {@link Terminal#onSignal}. No terminal
 * holds its lock while it asks.
 *
 * <p>A system without sessions can answer with the process group of the login shell.
 */
public interface ProcessTable {
  /** A process's group. */
  int group(int pid);

  /** A process's session: the id of its leader. */
  int session(int pid);

  /** The session that a process group belongs to, or 0 if there is no such group. */
  int sessionOfGroup(int group);

  /** Whether no member of the group has a parent in another group of the same session. */
  boolean isOrphaned(int group);

  /** Whether the process is the superuser's. */
  boolean isPrivileged(int pid);

  /** Whether the process ignores or blocks the signal. */
  boolean ignoresOrBlocks(int pid, Signal signal);

  /** The process's controlling terminal, which a child inherits and a new session drops. */
  @Nullable Terminal controllingTerminal(int pid);

  /** Records that the process has gained or given up its controlling terminal. */
  void setControllingTerminal(int pid, @Nullable Terminal terminal);

  /**
   * Whether there is a process of this id. A guest can pass any number to TIOCSPGRP or FIOSETOWN,
   * so this is asked before the other questions. By default only the ids of groups are accepted
   * there.
   */
  default boolean exists(int pid) {
    return false;
  }

  /**
   * Takes the controlling terminal from every process of a session. This is called just before the
   * leader acquires one, which its earlier children do not share. By default they are left alone,
   * and so regain a terminal that the session had before.
   */
  default void detachSession(int session) {}

  /**
   * Moves a process to a group, or out of its group for 0, and returns whether it did. Systems
   * before POSIX do this when a process opens its first terminal, and at TIOCNOTTY. By default it
   * stays, and then does not get a terminal that another group has.
   */
  default boolean moveToGroup(int pid, int group) {
    return false;
  }
}
