package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.driver.OpenFile.Flag.O_NOCTTY;
import static org.ttycompat.driver.OpenFile.Flag.O_NONBLOCK;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Device;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/**
 * Several processes that log in, fork, call, sleep, close and exit on one terminal, while its far
 * end types and hangs up. One thread plays them all, so the same seed gives the same steps.
 */
final class RandomCrowd {
  private static final int MOST_FILES = 6;

  private final SplittableRandom random;
  private final Machine machine;
  private final FarEnd farEnd;
  private final RandomCalls calls;
  private final List<Caller> callers = new ArrayList<>();
  private final List<String> history = new ArrayList<>();

  /** Whether this step has done something that counts although no snapshot shows it. */
  private boolean unseenChange;

  RandomCrowd(Profile profile, long seed, boolean paired) {
    random = new SplittableRandom(seed);
    TtyState modes =
        profile.saneModes().with(CLOCAL, random.nextInt(4) == 0).with(ICANON, random.nextBoolean());
    machine =
        new Machine(
            Terminal.builder(profile)
                .device(seed % 2 == 0 ? Device.PTY : Device.SERIAL)
                .paced(!paired && random.nextInt(4) == 0)
                .modes(modes),
            paired);
    farEnd = paired ? new MasterEnd(machine) : new LineEnd(machine);
    calls = new RandomCalls(machine, random);
  }

  /**
   * Takes one step, checks what must always hold, and says all that could be seen of it. Snapshots
   * are slow, so the caller says whether to check that a step which changes nothing tells nobody.
   */
  String step(boolean comparesSnapshots) {
    String snapshot = comparesSnapshots ? snapshot() : "";
    Machine.Mark before = machine.mark();
    unseenChange = false;
    String seen = act() + " " + machine.signalsSince(before);
    // Where a background read fails at once, it signals and leaves no sleeping call behind.
    unseenChange |= seen.contains("read EINTR [SIGTTIN");
    history.add(seen);
    if (comparesSnapshots && hasToldSince(before) && !unseenChange) {
      assertFalse(snapshot.equals(snapshot()), "it changed nothing, yet told of it");
    }
    afterStep();
    return seen;
  }

  String snapshot() {
    return machine.snapshot();
  }

  /** The steps so far, one on each line. */
  String history() {
    return String.join("\n", history);
  }

  /** Goes on with a restored terminal. {@link #resumeOpens} must follow. */
  void migrate() {
    moveToRestored();
    history.add("restored");
  }

  private void moveToRestored() {
    UnaryOperator<OpenFile> restored = machine.migrate();
    callers.forEach(caller -> caller.moveTo(restored.apply(caller.file())));
    farEnd.moveTo(restored);
  }

  /** A snapshot does not hold an open that waits, so the embedder makes it again. */
  void resumeOpens() {
    for (Caller caller : callers) {
      if (!caller.isOpen()) {
        history.add(caller.sleeper.attempt());
      }
    }
    afterStep();
  }

  /** Ends the run by collecting every byte that is still under way. */
  void audit() {
    farEnd.reconnect();
    Caller auditor = join(machine.terminal().newFile(startSession()));
    machine.processes.setPrivileged(auditor.file().pid(), true);
    OpenFile file = auditor.file();
    assertEquals(0, file.open(O_NONBLOCK, O_NOCTTY));
    callers.stream().filter(Caller::isOpen).forEach(Caller::interruptRead);
    assertEquals(
        0, file.update(Tty.When.TCSANOW, modes -> modes.without(ICANON).withMin(1).withTime(0)));
    farEnd.endLine(); // System V looks at MIN only when a key arrives.
    Machine.Mark before;
    do {
      before = machine.mark();
      history.add("audit: " + auditor.read(Byte.MAX_VALUE));
    } while (!before.equals(machine.mark()));
    machine.input.checkNoneMissing(0, Integer.MAX_VALUE);
    file.flow(Tty.Flow.TCOON);
    farEnd.press(VSTART);
    farEnd.lookUntilIdle();
    machine.output.checkNoneMissing();
  }

  /**
   * Ends a pair's run by taking its master away. No call may then sleep on, unless job control has
   * stopped it, and the last close must free the number.
   */
  String abandon(boolean hangsUpFirst, boolean restores) {
    MasterEnd master = (MasterEnd) farEnd;
    Machine.Mark before = machine.mark();
    int start = history.size();
    if (hangsUpFirst) {
      history.add(master.hangUp());
      afterStep();
    }
    history.add(master.close());
    afterStep();
    if (restores && !machine.isSpent()) {
      moveToRestored();
    }
    for (Caller caller : List.copyOf(callers)) {
      if (caller.sleeper.isAsleep()) {
        history.add(caller.sleeper.attempt());
      }
      boolean mayBeStopped = machine.processes.controllingTerminal(caller.file().pid()) != null;
      assertTrue(
          !caller.sleeper.isAsleep() || mayBeStopped && isInBackground(caller),
          "a call sleeps on without a master");
      assertTrue(caller.file().isReady(Tty.Readiness.HUNG_UP), "poll hides the hang-up");
      assertFalse(machine.isSpent(), "the number is free while a file is open");
      history.add(close(caller));
    }
    assertTrue(machine.isSpent(), "the number is not freed");
    return history.subList(start, history.size()) + " " + machine.signalsSince(before);
  }

  private boolean isInBackground(Caller caller) {
    return machine.processes.group(caller.file().pid()) != machine.terminal().foregroundGroup();
  }

  private String act() {
    if (callers.isEmpty() && random.nextBoolean()) {
      return open(startSession());
    }
    int kind = random.nextInt(100);
    if (kind < 35 || callers.isEmpty()) {
      return actAtFarEnd();
    }
    Caller caller = calls.pick(callers);
    return "file " + callers.indexOf(caller) + ": " + (kind < 88 ? call(caller) : live(caller));
  }

  private String actAtFarEnd() {
    if (!farEnd.isConnected() && random.nextInt(4) == 0 && farEnd.reconnect()) {
      return "connected";
    }
    return switch (random.nextInt(24)) {
      case 0, 1, 2, 3, 4, 5, 6 -> farEnd.type(1 + random.nextInt(4));
      case 7, 8, 9 -> farEnd.endLine();
      case 10, 11 -> farEnd.press(calls.pick(List.of(VSTOP, VSTART, VSTART, VEOF, VDSUSP)));
      case 12 -> random.nextBoolean() ? pressSignalKey() : farEnd.actInItsOwnWay(random);
      case 13, 14, 15, 16, 17, 18 -> farEnd.look(1 << random.nextInt(13));
      default -> {
        int millis = random.nextInt(1 << random.nextInt(4, 12));
        machine.clock.advance(Duration.ofMillis(millis));
        yield millis + " ms";
      }
    };
  }

  /** SIGIO is a hint that real drivers give freely: 4.4BSD at any flush, and Linux even for ^Q. */
  private boolean hasToldSince(Machine.Mark before) {
    return machine.mark().changes() != before.changes()
        || machine.signalsSince(before).stream().anyMatch(signal -> !signal.startsWith("SIGIO "));
  }

  /** It flushes, and it wakes the sleepers so that they look for the signal. */
  private String pressSignalKey() {
    unseenChange = true;
    machine.input.excuseAll();
    machine.output.excuseAll();
    return farEnd.pressSignalKey(random.nextBoolean() ? VINTR : VSUSP);
  }

  private String call(Caller caller) {
    if (!caller.sleeper.isAsleep()) {
      return calls.begin(caller);
    }
    if (random.nextInt(5) > 0) {
      return caller.sleeper.attempt();
    }
    unseenChange = !caller.isOpen();
    boolean collects = caller.sleeper.isAsleepIn("read") && random.nextInt(4) > 0;
    return collects ? caller.interruptRead() : caller.interrupt();
  }

  /** Something that makes or ends a process or a file. */
  private String live(Caller caller) {
    int pid = caller.file().pid();
    int kind = random.nextInt(callers.size() < MOST_FILES ? 12 : 5);
    return switch (kind) {
      case 0, 1 -> close(caller);
      case 2, 3 -> exit(calls.pick(machine.pids));
      case 4 -> random.nextInt(4) == 0 ? hangUp(caller) : ignoreOrHeed(pid);
      case 5, 6 -> open(startSession());
      case 7 -> open(pid);
      default -> caller.isOpen() ? fork(caller) : close(caller);
    };
  }

  private int startSession() {
    int pid = machine.processes.startSession();
    machine.pids.add(pid);
    return pid;
  }

  private String open(int pid) {
    return join(machine.terminal().newFile(pid))
        .call(
            "open by " + pid,
            file -> {
              int result = file.open();
              if (result == 0) {
                file.acquire(false); // As login does, where opening is not enough.
              }
              return result;
            });
  }

  private String fork(Caller parent) {
    int child = machine.processes.fork(parent.file().pid());
    machine.pids.add(child);
    if (random.nextInt(3) > 0) {
      machine.processes.setGroup(child, child);
    }
    join(parent.file().duplicate(child));
    return "fork " + child + " in group " + machine.processes.group(child);
  }

  /** TIOCVHANGUP, which flushes both ways. */
  private String hangUp(Caller caller) {
    int pid = caller.file().pid();
    machine.processes.setPrivileged(pid, true);
    int result = caller.file().hangUp();
    machine.processes.setPrivileged(pid, false);
    if (result == 0) {
      machine.input.excuseAll();
      machine.output.excuseAll();
    }
    return "hang up " + result;
  }

  private String ignoreOrHeed(int pid) {
    Signal signal = random.nextBoolean() ? Signal.SIGTTIN : Signal.SIGTTOU;
    boolean ignores = random.nextBoolean();
    machine.processes.setIgnoring(pid, signal, ignores);
    processesChanged();
    return pid + (ignores ? " ignores " : " heeds ") + signal;
  }

  private String close(Caller caller) {
    unseenChange |= !caller.isOpen();
    caller.close();
    callers.remove(caller);
    return "close";
  }

  private String exit(int pid) {
    callers.stream().filter(caller -> caller.file().pid() == pid).toList().forEach(this::close);
    machine.processes.exit(pid);
    machine.pids.remove(Integer.valueOf(pid));
    processesChanged();
    return "exit " + pid;
  }

  private void processesChanged() {
    unseenChange = true;
    machine.wakeEveryone();
  }

  private Caller join(OpenFile file) {
    Caller caller =
        new Caller(
            machine, file, () -> callers.stream().mapToInt(Caller::mayHoldBelow).max().orElse(0));
    callers.add(caller);
    return caller;
  }

  private void afterStep() {
    machine.wakeIfAttachmentsChanged();
    callers.removeIf(caller -> !caller.isOpen() && !caller.sleeper.isAsleep());
    callers.forEach(Caller::noticeRevocation);
    if (!farEnd.isConnected()) {
      machine.output.excuseAll();
    }
    if (!farEnd.isConnected() || callers.stream().noneMatch(RandomCrowd::hasWorkingLine)) {
      machine.input.excuseAll();
    }
    callers.forEach(caller -> caller.sleeper.checkNoWakeUpIsLost());
    farEnd.checkNoWakeUpIsLost();
  }

  private static boolean hasWorkingLine(Caller caller) {
    return caller.isLive() && !caller.file().isReady(Tty.Readiness.HUNG_UP);
  }
}
