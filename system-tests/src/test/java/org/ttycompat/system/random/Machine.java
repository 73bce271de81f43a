package org.ttycompat.system.random;

import java.util.ArrayList;
import java.util.List;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;

/**
 * What a crowd shares: a terminal, the processes, the clock, and all that the terminal has told.
 */
final class Machine {
  final VirtualClock clock = new VirtualClock();
  final SimpleProcessTable processes = new SimpleProcessTable();
  final List<Integer> pids = new ArrayList<>();
  final InputLedger input = new InputLedger();
  final OutputLedger output = new OutputLedger();

  private final Terminal.Builder builder;
  private final List<String> signals = new ArrayList<>();
  private Terminal terminal;
  private List<Integer> attached = List.of();
  private int changes;

  /** How much had been told at some moment. */
  record Mark(int changes, int signals) {}

  /** A wait that began with an attempt at {@code mark}. */
  record Wait(Mark mark, long deadline) {}

  Machine(Terminal.Builder choices) {
    builder = choices.clock(clock).processes(processes);
    adopt(builder.build());
  }

  Terminal terminal() {
    return terminal;
  }

  Mark mark() {
    return new Mark(changes, signals.size());
  }

  List<String> signalsSince(Mark mark) {
    return signals.subList(mark.signals(), signals.size());
  }

  /** Whether an embedder would have a reason to make the call again. */
  boolean isOver(Wait wait) {
    return changes != wait.mark().changes() || clock.nanos() >= wait.deadline();
  }

  /** Stands for what the terminal cannot know of, such as a group that an exit has orphaned. */
  void wakeEveryone() {
    changes++;
  }

  /**
   * A process's controlling terminal, too, is kept in the process table and not by the terminal.
   */
  void wakeIfAttachmentsChanged() {
    List<Integer> before = attached;
    attached = pids.stream().filter(pid -> processes.controllingTerminal(pid) != null).toList();
    if (!attached.equals(before)) {
      wakeEveryone();
    }
  }

  /** Goes on with a terminal restored from a snapshot of this one. */
  void migrate() {
    Terminal old = terminal;
    adopt(builder.restore(old.snapshot()));
    for (int pid : pids) {
      if (processes.controllingTerminal(pid) == old) {
        processes.setControllingTerminal(pid, terminal);
      }
    }
  }

  private void adopt(Terminal next) {
    terminal = next;
    terminal.onChange(() -> changes++);
    terminal.onSignal((signal, target) -> signals.add(signal + " " + target));
  }
}
