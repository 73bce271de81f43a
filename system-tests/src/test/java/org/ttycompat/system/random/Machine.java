package org.ttycompat.system.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;

/**
 * What a crowd shares: a terminal, the processes, the clock, and all that the terminal has told.
 */
final class Machine {
  /** Not 0, so that a snapshot must keep a gap in the table. */
  private static final int PAIR_NUMBER = 1;

  final VirtualClock clock = new VirtualClock();
  final SimpleProcessTable processes = new SimpleProcessTable();
  final List<Integer> pids = new ArrayList<>();
  final InputLedger input = new InputLedger();
  final OutputLedger output = new OutputLedger();

  private final Terminal.Builder builder;
  private final List<String> signals = new ArrayList<>();
  private @Nullable PtyTable ptys;
  private Terminal terminal;
  private List<Integer> attached = List.of();
  private int changes;

  /** How much had been told at some moment. */
  record Mark(int changes, int signals) {}

  /** A wait that began with an attempt at {@code mark}. */
  record Wait(Mark mark, long deadline) {}

  Machine(Terminal.Builder choices, boolean paired) {
    builder = choices.clock(clock).processes(processes);
    adopt(paired ? openPair() : builder.build());
  }

  String snapshot() {
    return ptys == null ? terminal.snapshot() : ptys.snapshot();
  }

  /** Whether the terminal was a pair whose number is free again. */
  boolean isSpent() {
    return ptys != null && ptys.numbers().isEmpty();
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

  /**
   * Goes on with a terminal restored from a snapshot of this one, and tells what each file became.
   */
  UnaryOperator<OpenFile> migrate() {
    Terminal old = terminal;
    if (ptys == null) {
      adopt(builder.restore(snapshot()));
    } else {
      ptys = PtyTable.builder(builder).restore(snapshot());
      adopt(ptys.terminal(PAIR_NUMBER).orElseThrow());
    }
    for (int pid : pids) {
      if (processes.controllingTerminal(pid) == old) {
        processes.setControllingTerminal(pid, terminal);
      }
    }
    return file -> {
      int index = old.files().indexOf(file);
      return index < 0 ? terminal.newFile(file.pid()) : terminal.files().get(index);
    };
  }

  /** The master's owner is the superuser, and no member of the crowd. */
  private Terminal openPair() {
    int owner = processes.startSession();
    processes.setPrivileged(owner, true);
    ptys = PtyTable.builder(builder).build();
    OpenFile first = ptys.openMaster(owner).file();
    ptys.openMaster(owner);
    first.close();
    return ptys.terminal(PAIR_NUMBER).orElseThrow();
  }

  private void adopt(Terminal next) {
    terminal = next;
    terminal.onChange(() -> changes++);
    terminal.onSignal((signal, target) -> signals.add(signal + " " + target));
  }
}
