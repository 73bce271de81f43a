package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

/**
 * A wake-up is not lost, however late it comes. On its way to sleep a thread calls the embedder's
 * code several times without the lock, and each test makes its change from inside one such call.
 */
class WakeUpTest {
  private final Terminal terminal = Rig.builder("linux").clock(new Ambush()).build();
  private final OpenFile file = terminal.open();
  private final AtomicBoolean signalled = new AtomicBoolean();
  private Moment moment = Moment.PARKING;
  private Runnable change = () -> {};

  /** The calls in the order in which a sleeper makes them. */
  enum Moment {
    /** It has not yet looked whether anything has changed. */
    ASKING_FOR_SIGNALS,
    /** It has looked, so only being unparked can save it. */
    READING_THE_CLOCK,
    PARKING
  }

  private final class Ambush implements Clock {
    @Override
    public long nanos() {
      reach(Moment.READING_THE_CLOCK);
      return 0;
    }

    @Override
    public void parkUntil(long deadline) {
      reach(Moment.PARKING);
      Clock.super.parkUntil(deadline);
    }
  }

  @ParameterizedTest
  @EnumSource
  void input(Moment when) {
    assertEquals("a\n", readDespite(when, () -> terminal.receive(Rig.bytes("a\n"))));
  }

  @ParameterizedTest
  @EnumSource
  void aClose(Moment when) {
    file.duplicate(1); // A last close would wake it in any case, by shutting the terminal down.
    assertEquals("EBADF", readDespite(when, file::close));
  }

  @ParameterizedTest
  @EnumSource
  void aHangUp(Moment when) {
    assertEquals("EIO", readDespite(when, () -> terminal.setLine(ModemLine.CAR, false)));
  }

  @ParameterizedTest
  @EnumSource
  void aSignalFromElsewhere(Moment when) {
    Runnable kill =
        () -> {
          signalled.set(true);
          file.blocking().wake();
        };
    assertEquals("EINTR", readDespite(when, kill));
  }

  /** The thread is not yet a sleeper here, so nothing unparks it: it has to notice by itself. */
  @Test
  void inputRightAfterTheAttempt() {
    change = () -> terminal.receive(Rig.bytes("a\n"));
    Call<Integer> select =
        new Call<>(() -> file.blocking().await(this::isReadableAndThenChanges, Tty.NO_DEADLINE));
    assertEquals(1, select.result());
  }

  @Test
  void aBreakThatCutsAnotherShortWakesTheScreen() {
    Rig rig = new Rig("sysv", Device.SERIAL).set(modes -> modes.without(Mode.CLOCAL));
    rig.file.sendBreak(500);
    rig.terminal.setLine(ModemLine.CAR, false);
    AtomicBoolean told = new AtomicBoolean();
    rig.terminal.onChange(() -> told.set(true));
    assertEquals(0, rig.file.sendBreak(100));
    assertEquals(100_000_000, rig.terminal.transmitDeadline());
    assertTrue(told.get());
  }

  private boolean isReadableAndThenChanges() {
    boolean readable = file.isReady(Tty.Readiness.READABLE);
    changeOnce();
    return readable;
  }

  private String readDespite(Moment when, Runnable lateChange) {
    AtomicBoolean happened = new AtomicBoolean();
    moment = when;
    change =
        () -> {
          happened.set(true);
          lateChange.run();
        };
    String result = new Call<>(() -> Rig.read(file.blocking(this::isSignalPending), 9)).result();
    assertTrue(happened.get(), "the read never came to that moment");
    return result;
  }

  private boolean isSignalPending() {
    boolean pending = signalled.get();
    reach(Moment.ASKING_FOR_SIGNALS);
    return pending;
  }

  private void reach(Moment now) {
    if (now == moment) {
      changeOnce();
    }
  }

  private void changeOnce() {
    Runnable once = change;
    change = () -> {};
    once.run();
  }
}
