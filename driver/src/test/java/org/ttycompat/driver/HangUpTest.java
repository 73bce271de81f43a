package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.driver.Rig.WAITS;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** How one use of a terminal ends, and that nothing of it reaches the next. */
class HangUpTest {
  @Test
  void onLinuxTheForegroundHearsOfAHangUpWhenTheLeaderExits() {
    Login login = new Login("linux", Device.PTY);
    login.terminal.setLine(ModemLine.CAR, false);
    assertEquals(List.of("SIGHUP shell", "SIGCONT shell"), login.signals());
    login.processes.exit(login.shellPid);
    assertEquals(List.of("SIGHUP job's group", "SIGCONT job's group"), login.signals());
    login.terminal.leaderExited(login.shellPid);
    assertEquals(List.of(), login.signals());
  }

  @Test
  void butNotIfTheLeaderHasAcquiredATerminalAgain() {
    Login login = new Login("linux", Device.PTY);
    login.terminal.setLine(ModemLine.CAR, false);
    login.terminal.setLine(ModemLine.CAR, true);
    assertEquals(0, login.terminal.newFile(login.shellPid).open());
    login.signals();
    login.processes.exit(login.shellPid);
    assertEquals(List.of("SIGHUP shell's group"), login.signals());
  }

  @ParameterizedTest
  @CsvSource({"PTY, EIO", "SERIAL, ''"})
  void aReadThatIsAsleepLearnsThatTheMasterHasClosed(Device device, String first) {
    Login login = new Login("linux", device);
    assertEquals(WAITS, login.jobReads());
    login.terminal.setLine(ModemLine.CAR, false);
    assertEquals(first, login.jobReads());
    assertEquals("", login.jobReads());
    assertEquals("", Rig.read(login.shell, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos"})
  void aRevokedFileDoesNotKeepTheLineDead(String profile) {
    Login login = new Login(profile, Device.SERIAL);
    login.job.setOption(Tty.Option.EXCLUSIVE, 1);
    login.terminal.setLine(ModemLine.CAR, false);
    login.processes.exit(login.shellPid);
    login.shell.close();
    login.terminal.setLine(ModemLine.CAR, true);
    OpenFile getty = login.terminal.newFile(login.processes.startSession());
    assertEquals(0, getty.open());
    assertTrue(login.terminal.isRaised(ModemLine.DTR));
    assertEquals("6", Rig.write(getty, "login:"));
    assertEquals("EIO", Rig.show(login.job.setOption(Tty.Option.EXCLUSIVE, 1)));
    assertEquals("", login.type("root\n").jobReads());
    login.job.close();
    assertEquals("root\n", Rig.read(getty, 80));
  }

  @Test
  void aFileThatIsRevokedWhileTheTableIsAskedReadsNothing() {
    SimpleProcessTable table = new SimpleProcessTable();
    AtomicReference<Runnable> meanwhile = new AtomicReference<>(() -> {});
    ProcessTable slow =
        (ProcessTable)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProcessTable.class},
                (proxy, method, arguments) -> {
                  meanwhile.getAndSet(() -> {}).run();
                  return method.invoke(table, arguments);
                });
    Terminal terminal = Rig.builder("linux").device(Device.SERIAL).processes(slow).build();
    int shell = table.startSession();
    OpenFile first = terminal.newFile(shell);
    first.open();
    OpenFile old = first.duplicate(table.fork(shell));
    OpenFile next = terminal.newFile(table.startSession());
    meanwhile.set(
        () -> {
          table.exit(shell);
          next.open();
          terminal.receive(Rig.bytes("secret\n"));
        });
    assertEquals("", Rig.read(old, 80));
    assertEquals("secret\n", Rig.read(next, 80));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void theStopKeyDoesNotOutlastTheLastClose(String profile) {
    Rig rig = new Rig(profile, Device.SERIAL).type("\023");
    rig.file.close();
    Rig.write(rig.terminal.open(), "login");
    assertEquals("login", rig.screen());
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void anAbandonedOpenDropsDtrOnceNoOtherWaits(String profile) {
    TtyState dialUp = Profile.named(profile).saneModes().without(CLOCAL).with(HUPCL);
    Terminal terminal = Rig.builder(profile).device(Device.SERIAL).modes(dialUp).build();
    terminal.setLine(ModemLine.CAR, false);
    assertEquals("EINTR", Rig.show(terminal.newFile(1).blocking(() -> true).open()));
    assertFalse(terminal.isRaised(ModemLine.DTR));

    OpenFile one = terminal.newFile(1);
    OpenFile other = terminal.newFile(1);
    assertEquals(WAITS, Rig.show(one.open()));
    assertEquals(WAITS, Rig.show(other.open()));
    one.close();
    assertTrue(terminal.isRaised(ModemLine.DTR));
    other.interrupt();
    assertFalse(terminal.isRaised(ModemLine.DTR));
  }

  @Test
  void closingAFileEndsTheOpenThatAThreadIsIn() {
    TtyState dialUp = Profile.named("bsd43").saneModes().without(CLOCAL);
    Terminal terminal = Rig.builder("bsd43").modes(dialUp).build();
    terminal.setLine(ModemLine.CAR, false);
    OpenFile file = terminal.newFile(1);
    Call<String> open = new Call<>(() -> Rig.show(file.blocking().open())).asleepOn(terminal);
    file.close();
    assertEquals("EBADF", open.result());
    assertFalse(terminal.isRaised(ModemLine.DTR));
  }

  @ParameterizedTest
  @CsvSource({
    "linux, SIGIO job's group",
    "macos, SIGIO shell's group",
    "bsd43, SIGIO shell's group"
  })
  void sigioGoesToTheOwnerAndEndsWithTheFile(String profile, String signal) {
    Login login = new Login(profile, Device.PTY);
    OpenFile own = login.terminal.newFile(login.jobPid);
    own.open();
    own.setOption(Tty.Option.ASYNC, 1);
    assertEquals(0, login.shell.option(Tty.Option.ASYNC));
    assertEquals(List.of(signal), login.sendJobToBackground().type("a\n").signals());
    own.close();
    assertEquals(List.of(), login.type("b\n").signals());
  }
}
