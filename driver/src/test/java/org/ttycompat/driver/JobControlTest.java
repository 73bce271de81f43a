package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Signal.SIGTTOU;
import static org.ttycompat.driver.Rig.WAITS;
import static org.ttycompat.driver.Rig.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Tty;

/** What {@link KernelComparisonTest} cannot show: other platforms, and rules of privilege. */
class JobControlTest {
  private static final String WITH_JOBS = "withJobs";

  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final int shell = processes.startSession();
  private final List<String> signals = new ArrayList<>();
  private Terminal terminal;

  static Stream<String> withJobs() {
    return Stream.of("linux", "macos", "bsd43", "aix");
  }

  @ParameterizedTest
  @CsvSource({"linux, true", "sysv, true", "aix, true", "v7, true", "bsd43, true", "macos, false"})
  void openingMakesAControllingTerminalExceptOnLaterBerkeleySystems(
      String profile, boolean acquires) {
    build(profile).newFile(shell).open();
    assertEquals(acquires, processes.controllingTerminal(shell) == terminal);
  }

  @Test
  void noCttyLeavesTheTerminalFree() {
    OpenFile file = build("linux").newFile(shell);
    file.open(OpenFile.Flag.O_NOCTTY);
    assertEquals("ENOTTY", show(file.session()));
  }

  @ParameterizedTest
  @MethodSource(WITH_JOBS)
  void keysSignalTheForegroundGroup(String profile) {
    OpenFile login = logIn(profile);
    int job = job(login).pid();
    login.setForegroundGroup(job);
    terminal.receive(new byte[] {(byte) login.state().character(VINTR)});
    assertEquals(List.of("SIGINT to -" + job), signals);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "aix", "linux"})
  void aBackgroundReadIsStoppedUntilItsJobIsInFront(String profile) {
    OpenFile login = logIn(profile);
    OpenFile job = job(login);
    terminal.receive(Rig.bytes("line\n"));
    Call<String> read = new Call<>(() -> Rig.read(job.blocking(), 80)).asleepOn(terminal);
    assertEquals(List.of("SIGTTIN to -" + job.pid()), signals);
    login.setForegroundGroup(job.pid());
    assertEquals("line\n", read.result());
  }

  @ParameterizedTest
  @MethodSource(WITH_JOBS)
  void aBackgroundWriteIsStoppedOnlyUnderTostop(String profile) {
    OpenFile login = logIn(profile);
    OpenFile job = job(login);
    assertEquals("1", Rig.write(job, "x"));
    login.update(Tty.When.TCSANOW, modes -> modes.with(TOSTOP));
    assertEquals(WAITS, Rig.write(job, "x"));
    assertEquals(List.of("SIGTTOU to -" + job.pid()), signals);
    processes.setIgnoring(job.pid(), SIGTTOU, true);
    assertEquals("1", Rig.write(job, "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv"})
  void systemsWithoutJobsStopNobody(String profile) {
    OpenFile job = job(logIn(profile));
    terminal.receive(Rig.bytes("line\n"));
    assertEquals("line\n", Rig.read(job, 80));
    assertEquals(List.of(), signals);
  }

  @ParameterizedTest
  @CsvSource({"linux, EPERM", "macos, EACCES", "bsd43, EACCES"})
  void onlyTheSuperuserTypesOnAnothersTerminal(String profile, String refusal) {
    OpenFile login = logIn(profile);
    OpenFile stranger = login.duplicate(processes.startSession());
    assertEquals(0, login.simulateInput('a'));
    assertEquals(refusal, show(stranger.simulateInput('b')));
    processes.setPrivileged(stranger.pid(), true);
    assertEquals(0, stranger.simulateInput('\n'));
    assertEquals("a\n", Rig.read(login, 80));
  }

  @ParameterizedTest
  @CsvSource({"linux, 0, ENOTTY", "macos, EPERM, 1"})
  void onlyLinuxLetsTheSuperuserStealATerminal(String profile, String result, String session) {
    OpenFile login = logIn(profile);
    OpenFile thief = login.duplicate(processes.startSession());
    assertEquals("EPERM", show(thief.acquire(true)));
    processes.setPrivileged(thief.pid(), true);
    assertEquals(result, show(thief.acquire(true)));
    assertEquals(session, show(login.session()));
  }

  @Test
  void onMacosTheLeadersExitCutsItsSessionOff() {
    OpenFile login = logIn("macos");
    OpenFile job = job(login);
    login.setForegroundGroup(job.pid());
    processes.exit(shell);
    assertEquals(List.of("SIGHUP to -" + job.pid()), signals);
    assertEquals("", Rig.read(job, 80));
    assertEquals("EIO", Rig.write(job, "x"));
  }

  private Terminal build(String profile) {
    terminal = Rig.builder(profile).processes(processes).build();
    terminal.onSignal((signal, target) -> signals.add(signal + " to " + target));
    return terminal;
  }

  private OpenFile logIn(String profile) {
    OpenFile file = build(profile).newFile(shell);
    file.open();
    assertEquals(0, file.acquire(false));
    return file;
  }

  private OpenFile job(OpenFile login) {
    int pid = processes.fork(shell);
    processes.setGroup(pid, pid);
    return login.duplicate(pid);
  }
}
