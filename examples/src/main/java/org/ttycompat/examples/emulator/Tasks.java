package org.ttycompat.examples.emulator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.ProcessTable;
import org.ttycompat.driver.Terminal;

/** An emulator's own processes, which answer a terminal's questions. None ignores a signal. */
final class Tasks implements ProcessTable {
  private final Map<Integer, Task> tasks = new HashMap<>();
  private int lastPid;

  private static final class Task {
    final Deque<Signal> pending = new ArrayDeque<>();
    int parent;
    int group;
    int session;
    @Nullable Terminal terminal;
  }

  /** Makes a process that leads a session of its own. */
  int start() {
    tasks.put(++lastPid, new Task());
    startSession(lastPid);
    return lastPid;
  }

  int fork(int pid) {
    Task child = new Task();
    child.parent = pid;
    child.group = group(pid);
    child.session = session(pid);
    child.terminal = controllingTerminal(pid);
    tasks.put(++lastPid, child);
    return lastPid;
  }

  void startSession(int pid) {
    Task leader = task(pid);
    leader.group = pid;
    leader.session = pid;
    leader.terminal = null;
  }

  void remove(int pid) {
    tasks.remove(pid);
  }

  /** As in kill(2), a negative target is a group. */
  void kill(Signal signal, int target) {
    Stream<Task> targets = target < 0 ? members(-target) : Stream.of(task(target));
    targets.forEach(task -> task.pending.add(signal));
  }

  Optional<Signal> takeSignal(int pid) {
    return Optional.ofNullable(task(pid).pending.poll());
  }

  @Override
  public int group(int pid) {
    return task(pid).group;
  }

  @Override
  public int session(int pid) {
    return task(pid).session;
  }

  @Override
  public int sessionOfGroup(int group) {
    return members(group).mapToInt(task -> task.session).findAny().orElse(0);
  }

  @Override
  public boolean isOrphaned(int group) {
    return members(group)
        .noneMatch(task -> session(task.parent) == task.session && group(task.parent) != group);
  }

  @Override
  public boolean isPrivileged(int pid) {
    return false;
  }

  @Override
  public boolean ignoresOrBlocks(int pid, Signal signal) {
    return false;
  }

  @Override
  public @Nullable Terminal controllingTerminal(int pid) {
    return task(pid).terminal;
  }

  @Override
  public void setControllingTerminal(int pid, @Nullable Terminal terminal) {
    task(pid).terminal = terminal;
  }

  @Override
  public boolean exists(int pid) {
    return tasks.containsKey(pid);
  }

  @Override
  public void detachSession(int session) {
    tasks.values().stream()
        .filter(task -> task.session == session)
        .forEach(task -> task.terminal = null);
  }

  @Override
  public boolean moveToGroup(int pid, int group) {
    task(pid).group = group;
    return true;
  }

  private Stream<Task> members(int group) {
    return tasks.values().stream().filter(task -> task.group == group);
  }

  /** A process that has gone belongs nowhere. */
  private Task task(int pid) {
    Task task = tasks.get(pid);
    return task == null ? new Task() : task;
  }
}
