package org.ttycompat.driver;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * A process table for tests and small emulators. Any thread may use it. The methods that change a
 * process throw {@link IllegalArgumentException} if it does not exist; the others then answer as
 * for a process that belongs nowhere.
 */
public final class SimpleProcessTable implements ProcessTable {
  private final Map<Integer, Entry> processes = new HashMap<>();
  private final Entry nobody = new Entry();
  private int lastPid;

  private static final class Entry {
    private final Set<Signal> ignored = EnumSet.noneOf(Signal.class);
    private int parent;
    private int group;
    private int session;
    private boolean privileged;
    private @Nullable Terminal terminal;
  }

  /** An empty table. */
  public SimpleProcessTable() {}

  /** Makes an unprivileged process that leads a new session and group, and returns its id. */
  public synchronized int startSession() {
    Entry leader = new Entry();
    processes.put(++lastPid, leader);
    leader.group = lastPid;
    leader.session = lastPid;
    return lastPid;
  }

  /** Makes a child that inherits everything, and returns its id. */
  public synchronized int fork(int pid) {
    Entry parent = existing(pid);
    Entry child = new Entry();
    child.parent = pid;
    child.group = parent.group;
    child.session = parent.session;
    child.privileged = parent.privileged;
    child.terminal = parent.terminal;
    child.ignored.addAll(parent.ignored);
    processes.put(++lastPid, child);
    return lastPid;
  }

  /**
   * Makes a process the leader of a new session and group, without a terminal, as setsid does.
   *
   * @throws IllegalArgumentException if a group already bears its id
   */
  public synchronized void setSession(int pid) {
    Entry process = existing(pid);
    if (sessionOfGroup(pid) != 0) {
      throw new IllegalArgumentException("process " + pid + " leads a group");
    }
    process.session = pid;
    process.group = pid;
    process.terminal = null;
  }

  /** Moves a process to a group of its session, or to a new one named after it, as setpgid does. */
  public synchronized void setGroup(int pid, int group) {
    Entry process = existing(pid);
    if (process.session == pid || group != pid && sessionOfGroup(group) != process.session) {
      throw new IllegalArgumentException(
          "process "
              + pid
              + (process.session == pid
                  ? " leads its session"
                  : " is not in the session of group " + group));
    }
    process.group = group;
  }

  /** Makes a process the superuser's, or not. */
  public synchronized void setPrivileged(int pid, boolean privileged) {
    existing(pid).privileged = privileged;
  }

  /** Says whether a process ignores or blocks a signal. */
  public synchronized void setIgnoring(int pid, Signal signal, boolean ignoring) {
    if (ignoring) {
      existing(pid).ignored.add(signal);
    } else {
      existing(pid).ignored.remove(signal);
    }
  }

  /**
   * Removes a process, whose files the caller closes. A leader's exit ends its terminal's session.
   */
  public void exit(int pid) {
    Terminal terminal;
    synchronized (this) {
      terminal = existing(pid).terminal;
      processes.remove(pid);
    }
    if (terminal != null) {
      terminal.leaderExited(pid);
    }
  }

  @Override
  public synchronized int group(int pid) {
    return find(pid).group;
  }

  @Override
  public synchronized int session(int pid) {
    return find(pid).session;
  }

  @Override
  public synchronized int sessionOfGroup(int group) {
    return members(group).mapToInt(member -> member.session).findFirst().orElse(0);
  }

  @Override
  public synchronized boolean isOrphaned(int group) {
    return members(group)
        .noneMatch(
            member ->
                find(member.parent).session == member.session
                    && find(member.parent).group != group);
  }

  @Override
  public synchronized boolean isPrivileged(int pid) {
    return find(pid).privileged;
  }

  @Override
  public synchronized boolean ignoresOrBlocks(int pid, Signal signal) {
    return find(pid).ignored.contains(signal);
  }

  @Override
  public synchronized @Nullable Terminal controllingTerminal(int pid) {
    return find(pid).terminal;
  }

  @Override
  public synchronized void setControllingTerminal(int pid, @Nullable Terminal terminal) {
    existing(pid).terminal = terminal;
  }

  @Override
  public synchronized boolean exists(int pid) {
    return processes.containsKey(pid);
  }

  @Override
  public synchronized void detachSession(int session) {
    processes.values().stream()
        .filter(process -> process.session == session)
        .forEach(process -> process.terminal = null);
  }

  @Override
  public synchronized boolean moveToGroup(int pid, int group) {
    existing(pid).group = group;
    return true;
  }

  private Stream<Entry> members(int group) {
    return processes.values().stream().filter(process -> group != 0 && process.group == group);
  }

  private Entry find(int pid) {
    return processes.getOrDefault(pid, nobody);
  }

  private Entry existing(int pid) {
    if (find(pid) == nobody) {
      throw new IllegalArgumentException("there is no process " + pid);
    }
    return find(pid);
  }
}
