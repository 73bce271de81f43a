package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.driver.Rig.WAITS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Tty;

/** The four cases of MIN and TIME, on each lineage that has them. */
@ParameterizedClass
@ValueSource(strings = {"linux", "macos", "sysv", "aix", "aix-ps2"})
class TimedReadTest {
  private static final long MILLI = 1_000_000;

  private final Rig rig;

  TimedReadTest(String profile) {
    rig = new Rig(profile);
  }

  @Test
  void withBothTheTimerStartsAtTheFirstByte() {
    assertEquals(WAITS, rig.timed(3, 5).read());
    assertEquals(Tty.NO_DEADLINE, rig.file.deadline());
    assertEquals(WAITS, rig.pass(9000).type("a").read());
    assertEquals(9500 * MILLI, rig.file.deadline());
    assertEquals(WAITS, rig.pass(499).read());
    assertEquals("a", rig.pass(1).read());
    assertEquals(Tty.NO_DEADLINE, rig.file.deadline());
  }

  @Test
  void withBothEachByteRestartsTheTimer() {
    assertEquals(WAITS, rig.timed(3, 5).type("a").read());
    assertEquals(WAITS, rig.pass(400).type("b").pass(499).read());
    assertEquals("ab", rig.pass(1).read());
  }

  @Test
  void withBothEnoughBytesEndTheRead() {
    assertEquals("abcd", rig.timed(3, 5).type("abcd").read());
  }

  @Test
  void minAloneWaitsForEver() {
    assertEquals(WAITS, rig.timed(3, 0).type("ab").pass(1_000_000).read());
    assertEquals(Tty.NO_DEADLINE, rig.file.deadline());

    assertTrue(rig.type("c").file.isReady(Tty.Readiness.READABLE));
    assertEquals("abc", rig.read());
  }

  @Test
  void timeAloneRunsFromEachRead() {
    rig.timed(0, 2);
    for (int round = 0; round < 2; round++) {
      assertEquals(WAITS, rig.pass(5000).read());
      assertEquals(WAITS, rig.pass(199).read());
      assertEquals("", rig.pass(1).read());
    }
  }

  @Test
  void timeAloneEndsAtTheFirstByte() {
    assertEquals(WAITS, rig.timed(0, 2).read());
    assertEquals("a", rig.pass(100).type("a").read());
  }

  @Test
  void neitherPolls() {
    assertEquals("", rig.timed(0, 0).read());
    assertEquals("ab", rig.type("ab").read());
  }

  @Test
  void anInterruptedReadLeavesNoTimerBehind() {
    assertEquals(WAITS, rig.timed(0, 2).read());
    assertEquals("EINTR", Rig.show(rig.pass(150).file.interruptRead(new byte[8], 0, 8)));
    assertEquals(WAITS, rig.pass(100).read());
    assertEquals(450 * MILLI, rig.file.deadline());
  }

  @Test
  void aBlockedReadWakesWhenTheClockReachesItsDeadline() {
    rig.timed(3, 5).type("a");
    Call<String> read = new Call<>(() -> Rig.read(rig.file.blocking(), 8)).asleepOn(rig.terminal);
    read.asleepOn(rig.pass(499).terminal);
    rig.pass(1);
    assertEquals("a", read.result());
  }
}
