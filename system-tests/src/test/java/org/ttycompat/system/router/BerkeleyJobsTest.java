package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Errno;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** What the sources of 4.3BSD and xnu say of several processes. No recording checks these. */
class BerkeleyJobsTest {
  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final int shellPid = processes.startSession();
  private final List<Signal> signals = new ArrayList<>();
  private IoctlRouter router;
  private Terminal terminal;
  private OpenFile shell;
  private OpenFile job;

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos"})
  void theOwnerGivenAsAProcessIsItsGroup(String profile) {
    logIn(profile);
    assertEquals("0", ioctl(shell, "FIOSETOWN", processes.fork(job.pid())));
    assertEquals(job.pid(), terminal.foregroundGroup());
    assertEquals("ESRCH", ioctl(job, "FIOSETOWN", 77));
    assertEquals("0", ioctl(job, "FIOSETOWN", -shellPid));
    assertEquals(shellPid, terminal.foregroundGroup());
  }

  @ParameterizedTest
  @CsvSource({
    "bsd43, TIOCHPCL, false",
    "bsd43, TIOCSBRK, false",
    "bsd43, TIOCCBRK, false",
    "bsd43, TIOCSTOP, false",
    "bsd43, TIOCSTART, false",
    "bsd43, TIOCFLUSH, true",
    "macos, TIOCHPCL, false",
    "macos, TIOCSBRK, false",
    "macos, TIOCCBRK, false",
    "macos, TIOCSTOP, true",
    "macos, TIOCSTART, true",
    "linux, TIOCSSOFTCAR, false",
    "linux, TIOCSBRK, true"
  })
  void onlySomeRequestsStopABackgroundProcess(String profile, String request, boolean stops) {
    logIn(profile);
    assertEquals(stops ? "waits" : "0", ioctl(job, request, 0));
    assertEquals(stops ? List.of(Signal.SIGTTOU) : List.of(), signals);
  }

  @Test
  void aProcessWithoutATerminalJoinsTheGroupOfOneInUse() {
    logIn("bsd43");
    OpenFile stranger = terminal.newFile(processes.startSession());
    assertEquals(0, stranger.open());
    assertEquals(shellPid, processes.group(stranger.pid()));
    assertSame(terminal, processes.controllingTerminal(stranger.pid()));
    terminal.receive(new byte[] {'\n'});
    assertEquals("1", read(stranger));
  }

  @Test
  void aBackgroundReadAfterAHangUpFailsAndStopsNoOne() {
    logIn("bsd43");
    terminal.setLine(ModemLine.CAR, false);
    signals.clear();
    assertEquals("EIO", read(job));
    assertEquals(List.of(), signals);
  }

  @ParameterizedTest
  @CsvSource({"bsd43, EAGAIN", "macos, waits"})
  void nonBlockingHoldsForTheTerminalOrForTheOpen(String profile, String answer) {
    logIn(profile);
    OpenFile earlier = terminal.newFile(shellPid);
    earlier.open();
    assertEquals("0", ioctl(shell, "FIONBIO", 1));
    OpenFile later = terminal.newFile(shellPid);
    later.open();
    assertEquals(answer, read(earlier));
    assertEquals(answer, read(later));
  }

  @Test
  void theSpeedOutlastsAClose() {
    logIn("bsd43");
    shell.update(Tty.When.TCSANOW, modes -> modes.withSpeeds(300, 300).without(ECHO));
    shell.close();
    job.close();
    assertEquals(0, shell.open());
    assertEquals(router.profile().saneModes().withSpeeds(300, 300), shell.state());
  }

  @Test
  void aBackgroundReadOnMacosEndsAtOnce() {
    logIn("macos");
    assertEquals("EINTR", read(job));
    assertEquals(List.of(Signal.SIGTTIN), signals);
  }

  @Test
  void onlyTheSuperuserSetsTheLimitOfADrain() {
    logIn("macos");
    assertEquals("EPERM", ioctl(shell, "TIOCSDRAINWAIT", 5));
    processes.setPrivileged(shellPid, true);
    assertEquals("0", ioctl(shell, "TIOCSDRAINWAIT", 5));
  }

  /** The shell is in front, and its job is in the background. */
  private void logIn(String name) {
    Profile profile = Profile.named(name);
    router = IoctlRouter.of(profile);
    terminal = Terminal.builder(profile).modes(profile.saneModes()).processes(processes).build();
    shell = terminal.newFile(shellPid);
    shell.open();
    shell.acquire(false);
    job = shell.duplicate(processes.fork(shellPid));
    processes.setGroup(job.pid(), job.pid());
    terminal.onSignal((signal, target) -> signals.add(signal));
  }

  private String ioctl(Tty file, String request, int value) {
    byte[] memory = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
    return show(router.ioctl(file, request, 0, GuestMemory.of(memory)));
  }

  private String read(Tty file) {
    return show(router.toGuest(file.read(new byte[9], 0, 9)));
  }

  private String show(int result) {
    return result == WOULD_WAIT
        ? "waits"
        : router.errno(result).map(Errno::name).orElse("" + result);
  }
}
