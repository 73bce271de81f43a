package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.system.random.Seeds.PAIRED_PROFILES;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.PtyTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** Corners of pairs that a short random run would seldom reach. */
class PairCornersTest {
  private final byte[] buffer = new byte[8];
  private Terminal terminal;
  private OpenFile master;
  private OpenFile slave;

  @ParameterizedTest
  @MethodSource(PAIRED_PROFILES)
  void aReadOfAPacketsHeaderAloneIsNoChange(String profile) {
    openPair(profile);
    master.master().orElseThrow().setPacketMode(true);
    slave.write(new byte[] {'a'}, 0, 1);
    List<String> told = new ArrayList<>();
    terminal.onChange(() -> told.add("change"));
    assertEquals(1, master.read(buffer, 0, 1));
    assertEquals(List.of(), told);
    assertEquals(2, master.read(buffer, 0, 2));
    assertEquals(List.of("change"), told);
  }

  @ParameterizedTest
  @MethodSource(PAIRED_PROFILES)
  void noDrainWaitsForAMasterThatHasClosed(String profile) {
    openPair(profile);
    slave.update(Tty.When.TCSANOW, modes -> modes.with(CLOCAL));
    slave.write(new byte[] {'a'}, 0, 1);
    master.close();
    assertNotEquals(WOULD_WAIT, slave.drain());
    assertNotEquals(WOULD_WAIT, slave.update(Tty.When.TCSADRAIN, modes -> modes));
    assertNotEquals(WOULD_WAIT, slave.setDiscipline(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "freebsd", "solaris"})
  void aReadThatFindsNothingUnderMinZeroIsNoChange(String profile) {
    openPair(profile);
    slave.update(Tty.When.TCSANOW, modes -> modes.without(ICANON).withMin(0).withTime(0));
    List<String> told = new ArrayList<>();
    terminal.onChange(() -> told.add("change"));
    assertEquals(0, slave.read(buffer, 0, 1));
    assertEquals(List.of(), told);
  }

  @Test
  void aSleepingReadKeepsNonBlockingOnesOutOfItsSideUntilItEnds() {
    openPair("linux");
    OpenFile hasty = slave.duplicate(2);
    assertEquals(WOULD_WAIT, slave.read(buffer, 0, 8));
    hasty.setOption(Tty.Option.NON_BLOCKING, 1);
    master.setOption(Tty.Option.NON_BLOCKING, 1);
    master.write(new byte[] {'a', '\n', 'b', '\n'}, 0, 4);

    assertEquals(Result.failure(Errno.EAGAIN), hasty.read(buffer, 0, 8));
    assertEquals(6, master.read(buffer, 0, 8), "the echo");
    assertEquals(2, slave.read(buffer, 0, 8));
    assertEquals(2, hasty.read(buffer, 0, 8));
  }

  @Test
  void aReadThatWasInterruptedKeepsNobodyOut() {
    openPair("linux");
    OpenFile hasty = master.duplicate(2);
    assertEquals(WOULD_WAIT, master.read(buffer, 0, 8));
    hasty.setOption(Tty.Option.NON_BLOCKING, 1);
    assertEquals(Result.failure(Errno.EAGAIN), hasty.read(buffer, 0, 0));
    master.interruptRead(buffer, 0, 8);
    assertEquals(0, hasty.read(buffer, 0, 0));
  }

  private void openPair(String name) {
    Profile profile = Profile.named(name);
    PtyTable ptys = PtyTable.builder(Terminal.builder(profile).modes(profile.saneModes())).build();
    master = ptys.openMaster(1).file();
    master.master().orElseThrow().setLocked(false);
    slave = ptys.openSlave(0, 1).file();
    terminal = ptys.terminal(0).orElseThrow();
  }
}
