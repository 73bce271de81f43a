package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Device;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;

/** A shell that has logged in and started one job, which is in the foreground. */
final class Login {
  final SimpleProcessTable processes = new SimpleProcessTable();
  final VirtualClock clock = new VirtualClock();
  final Terminal terminal;
  final int shellPid = processes.startSession();
  final int jobPid;
  final OpenFile shell;
  final OpenFile job;
  private final List<String> signals = new CopyOnWriteArrayList<>();

  Login(String profile, Device device) {
    terminal = Rig.builder(profile).clock(clock).device(device).processes(processes).build();
    shell = terminal.newFile(shellPid);
    shell.open();
    shell.acquire(false);
    jobPid = processes.fork(shellPid);
    processes.setGroup(jobPid, jobPid);
    processes.setIgnoring(shellPid, Signal.SIGTTOU, true);
    job = shell.duplicate(jobPid);
    set(modes -> modes.without(CLOCAL, ECHO));
    assertEquals(0, shell.setForegroundGroup(jobPid));
    terminal.onSignal((signal, target) -> signals.add(signal + " " + name(target)));
  }

  Login set(UnaryOperator<TtyState> change) {
    assertEquals(0, shell.update(Tty.When.TCSANOW, change));
    return this;
  }

  Login timed(int min, int tenths) {
    return set(modes -> modes.without(ICANON).withMin(min).withTime(tenths));
  }

  Login type(String keys) {
    terminal.receive(Rig.bytes(keys));
    return this;
  }

  Login sendJobToBackground() {
    assertEquals(0, shell.setForegroundGroup(shellPid));
    return this;
  }

  String jobReads() {
    return Rig.read(job, 80);
  }

  /** The signals since the last call, each with its target. */
  List<String> signals() {
    List<String> sent = List.copyOf(signals);
    signals.clear();
    return sent;
  }

  private String name(int target) {
    return (Math.abs(target) == shellPid ? "shell" : "job") + (target < 0 ? "'s group" : "");
  }
}
