package org.ttycompat.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.driver.Rig.WAITS;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

/** What belongs to a sleeping call: its timer, its terms, its bytes and its right to go on. */
class SleepingCallTest {
  private static final long MILLI = 1_000_000;

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "sysv", "aix", "aix-ps2"})
  void twoTimedReadsKeepTheirOwnDeadlines(String profile) {
    Rig rig = new Rig(profile).timed(0, 5);
    OpenFile second = rig.terminal.open();
    assertEquals(WAITS, rig.read());
    rig.pass(200);
    assertEquals(WAITS, Rig.read(second, 1));
    assertEquals(500 * MILLI, rig.file.deadline());
    assertEquals("", rig.pass(300).read());
    assertEquals(WAITS, Rig.read(second, 1));
    assertEquals(700 * MILLI, second.deadline());
    rig.pass(200);
    assertEquals("", Rig.read(second, 1));
  }

  @Test
  void twoThreadsOnOneFileKeepTheirOwnDeadlines() {
    Rig rig = new Rig("linux").timed(0, 5);
    Call<String> first = new Call<>(() -> Rig.read(rig.file.blocking(), 1)).asleepOn(rig.terminal);
    rig.pass(200);
    CountDownLatch asleep = new CountDownLatch(1);
    BlockingTty second =
        rig.file.blocking(
            () -> {
              if (Thread.currentThread().isDaemon()) {
                asleep.countDown();
              }
              return false;
            });
    Call<String> later = new Call<>(() -> Rig.read(second, 1));
    new Call<>(() -> asleep.await(2, TimeUnit.MINUTES)).result();
    rig.pass(300);
    assertEquals("", first.result());
    assertEquals(700 * MILLI, rig.file.deadline());
    rig.pass(200);
    assertEquals("", later.result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "sysv", "aix"})
  void aReadThatEndsByACloseLeavesNoTimer(String profile) {
    Rig rig = new Rig(profile).timed(0, 5);
    OpenFile copy = rig.file.duplicate(1);
    Call<String> read = new Call<>(() -> Rig.read(copy.blocking(), 1)).asleepOn(rig.terminal);
    copy.close();
    assertEquals("EBADF", read.result());
    assertEquals(WAITS, rig.pass(600).read());
    assertEquals(1100 * MILLI, rig.file.deadline());
  }

  @Test
  void aDrainThatIsInterruptedLeavesNoTimer() {
    Rig rig = new Rig("macos", Device.SERIAL);
    rig.file.setOption(Tty.Option.DRAIN_TIMEOUT, 10);
    rig.write("slow");
    assertEquals("EINTR", Rig.show(rig.file.blocking(() -> true).drain()));
    assertEquals(WAITS, Rig.show(rig.pass(60_000).file.drain()));
    assertEquals(70_000 * MILLI, rig.file.deadline());
    rig.file.interrupt();
    assertEquals(Tty.NO_DEADLINE, rig.file.deadline());
    assertEquals(WAITS, Rig.show(rig.pass(60_000).file.drain()));
    assertEquals("EIO", Rig.show(rig.pass(10_000).file.drain()));
  }

  @Test
  void aLinuxReadGoesOnInTheBackground() {
    Login login = new Login("linux", Device.PTY);
    assertEquals(WAITS, login.jobReads());
    assertEquals(WAITS, login.sendJobToBackground().jobReads());
    assertEquals("mine\n", login.type("mine\n").jobReads());
    assertEquals(List.of(), login.signals());
    assertEquals(WAITS, login.type("not\n").jobReads());
    assertEquals(List.of("SIGTTIN job's group"), login.signals());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "aix"})
  void elsewhereAReadIsJudgedAgainWhenInputWakesIt(String profile) {
    Login login = new Login(profile, Device.PTY);
    assertEquals(WAITS, login.jobReads());
    assertEquals(WAITS, login.sendJobToBackground().jobReads());
    assertEquals(List.of(), login.signals());
    assertEquals(WAITS, login.type("line\n").jobReads());
    assertEquals(List.of("SIGTTIN job's group"), login.signals());
    assertEquals("line\n", Rig.read(login.shell, 80));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "aix"})
  void aBackgroundReadSignalsOnceHasNoDeadlineAndTakesNothing(String profile) {
    Login login = new Login(profile, Device.PTY).timed(2, 1).sendJobToBackground();
    for (int attempt = 0; attempt < 5; attempt++) {
      assertEquals(WAITS, login.type("a").jobReads());
      assertEquals(Tty.NO_DEADLINE, login.job.deadline());
    }
    assertEquals(List.of("SIGTTIN job's group"), login.signals());
    assertEquals("EINTR", Rig.show(login.job.interruptRead(new byte[9], 0, 9)));
    assertEquals(WAITS, login.jobReads());
    assertEquals(List.of("SIGTTIN job's group"), login.signals());
    assertEquals("aaaaa", Rig.read(login.shell, 80));
  }

  @Test
  void aBackgroundWriteSignalsAgainOnlyAfterAChange() {
    Login login = new Login("linux", Device.PTY).set(m -> m.with(TOSTOP)).sendJobToBackground();
    assertEquals(WAITS, Rig.write(login.job, "x"));
    assertEquals(WAITS, Rig.write(login.job, "x"));
    assertEquals(List.of("SIGTTOU job's group"), login.signals());
    assertEquals(WAITS, Rig.write(login.type("bg\n").job, "x"));
    assertEquals(List.of("SIGTTOU job's group"), login.signals());
  }

  @Test
  void aLinuxReadKeepsTheMinThatItBeganWith() {
    Rig rig = new Rig("linux").timed(3, 0);
    assertEquals(WAITS, rig.read());
    assertEquals(WAITS, rig.timed(1, 0).type("ab").read());
    assertEquals("abc", rig.type("c").read());
    assertEquals("d", rig.type("d").read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"interrupt key", "flush", "hang-up", "snapshot"})
  void aLinuxReadKeepsTheBytesThatItHasTaken(String event) {
    Rig rig = new Rig("linux").timed(5, 0);
    assertEquals(WAITS, rig.type("ab").read());
    assertEquals(0, rig.file.inputCount());
    switch (event) {
      case "interrupt key" -> rig.type("\003");
      case "flush" -> rig.file.flush(Tty.Queue.TCIFLUSH);
      case "hang-up" -> rig.terminal.setLine(ModemLine.CAR, false);
      default -> rig = new Rig(Rig.builder("linux").restore(rig.terminal.snapshot()));
    }
    byte[] buffer = new byte[2];
    assertEquals(2, rig.file.interruptRead(buffer, 0, 2));
    assertEquals("ab", new String(buffer, ISO_8859_1));
  }

  @Test
  void aRetryWithASmallerBufferLosesNothing() {
    Rig rig = new Rig("linux").timed(5, 0);
    assertEquals(WAITS, rig.type("abc").read());
    assertEquals("a", Rig.read(rig.file, 1));
    assertEquals("bc", rig.read());
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "sysv", "aix", "aix-ps2"})
  void aByteThatIsNeverStoredDoesNotRestartTime(String profile) {
    Rig rig = new Rig(profile).timed(3, 5).set(modes -> modes.with(IXON, IGNCR, IGNBRK));
    assertEquals(WAITS, rig.type("a").read());
    rig.pass(400).type("\023\021\r").terminal.receiveBreak();
    assertEquals(WAITS, rig.read());
    assertEquals("a", rig.pass(100).read());
  }
}
