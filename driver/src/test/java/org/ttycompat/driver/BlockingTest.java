package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.Mode.ECHO;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Tty;

@ParameterizedClass
@ValueSource(strings = {"linux", "macos", "v7", "bsd43", "sysv", "aix", "aix-ps2"})
class BlockingTest {
  private final Rig rig;
  private final AtomicBoolean pending = new AtomicBoolean();
  private final BlockingTty tty;

  BlockingTest(String profile) {
    rig = new Rig(profile, Device.SERIAL);
    tty = rig.file.blocking(pending::get);
    rig.terminal.onSignal((signal, target) -> pending.set(true));
  }

  @Test
  void aReadWaitsForTheEndOfTheLine() {
    Call<String> read = asleep(() -> Rig.read(tty, 80));
    read.asleepOn(rig.type("hello").terminal);
    rig.type("\r");
    assertEquals("hello\n", read.result());
    assertFalse(rig.terminal.isWaitedOn());
  }

  @Test
  void aNonBlockingFileDoesNotWait() {
    tty.setOption(Tty.Option.NON_BLOCKING, 1);
    assertEquals("EAGAIN", Rig.read(tty, 80));
    int taken = Integer.parseInt(Rig.write(tty, "x".repeat(20_000)));
    assertEquals("EAGAIN", Rig.write(tty, "x"));
    // On AIX PS/2 a write select always succeeds.
    assertEquals(
        rig.terminal.profile().name().equals("aix-ps2"), tty.isReady(Tty.Readiness.WRITABLE));
    assertEquals(taken, tty.outputCount());
    assertEquals("x".repeat(taken), rig.screen());
    assertTrue(tty.isReady(Tty.Readiness.WRITABLE));
  }

  @Test
  void theInterruptKeyEndsARead() {
    Call<String> read = asleep(() -> Rig.read(tty, 80));
    rig.type(Character.toString(tty.state().character(VINTR)));
    assertEquals("EINTR", read.result());
  }

  @Test
  void aSignalFromElsewhereEndsARead() {
    Call<String> read = asleep(() -> Rig.read(tty, 80));
    pending.set(true);
    tty.wake();
    assertEquals("EINTR", read.result());
  }

  @Test
  void anInterruptedThreadStaysInterrupted() {
    Call<String> read = asleep(() -> Rig.read(tty, 80) + " " + Thread.interrupted());
    assertEquals("EINTR true", read.interrupt().result());
  }

  @Test
  void closingTheFileEndsARead() {
    Call<String> read = asleep(() -> Rig.read(tty, 80));
    tty.close();
    assertEquals("EBADF", read.result());
  }

  @Test
  void aWriteGoesOnAsTheLineTakesIt() {
    String text = "0123456789".repeat(2000);
    Call<String> write = asleep(() -> Rig.write(tty, text));
    StringBuilder shown = new StringBuilder();
    while (shown.length() < text.length()) {
      shown.append(rig.screen());
      Thread.yield();
    }
    assertEquals("20000", write.result());
    assertEquals(text, shown.toString());
  }

  @Test
  void aSleepingWriterWaitsForTheLowWaterMark() {
    Call<String> write = asleep(() -> Rig.write(tty, "x".repeat(20_000)));
    int full = tty.outputCount();
    rig.terminal.transmit(new byte[20], 0, 20);
    write.asleepOn(rig.terminal);
    assertEquals(full - 20, tty.outputCount());
    assertEquals("" + full, write.interrupt().result());
  }

  @Test
  void aDrainingSetTakesEffectAfterTheOutput() {
    rig.write("abc");
    Call<Integer> set = asleep(() -> tty.update(Tty.When.TCSADRAIN, modes -> modes.without(ECHO)));
    assertTrue(tty.state().has(ECHO));
    assertEquals("abc", rig.screen());
    assertEquals(0, set.result());
    assertFalse(tty.state().has(ECHO));
  }

  @Test
  void awaitEndsOnTheConditionOrTheDeadline() {
    Callable<Integer> select =
        () -> tty.await(() -> tty.isReady(Tty.Readiness.READABLE), rig.clock.nanos() + 1_000_000);
    Call<Integer> timesOut = asleep(select);
    rig.pass(1);
    assertEquals(0, timesOut.result());
    Call<Integer> succeeds = asleep(select);
    rig.type("\n");
    assertEquals(1, succeeds.result());
  }

  @Test
  void aBreakReturnsWhenItIsOver() {
    Call<Integer> call = asleep(() -> tty.sendBreak(250));
    assertTrue(rig.terminal.isBreaking());
    assertEquals(250_000_000, rig.terminal.transmitDeadline());
    assertEquals("", rig.pass(250).screen());
    assertEquals(0, call.result());
    assertFalse(rig.terminal.isBreaking());
  }

  private <T> Call<T> asleep(Callable<T> body) {
    return new Call<>(body).asleepOn(rig.terminal);
  }
}
