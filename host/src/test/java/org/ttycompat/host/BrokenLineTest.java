package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Errno.EIO;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.host.Bench.assertErrno;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;

/** Hang-ups, streams that throw, and closing at an awkward moment. */
@Timeout(value = Bench.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrokenLineTest {
  private static final Profile BSD = Profile.named("bsd43");

  private final Keyboard keyboard = new Keyboard();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv", "bsd43", "linux"})
  void everyWriteLoopEndsAfterAHangUp(String profile) {
    Bench bench = new Bench(profile);
    Unix unix = bench.unix;
    unix.signal(SIGHUP, SignalHandler.SIG_IGN);
    bench.terminal.setLine(ModemLine.CAR, false);
    assertErrno(EIO, () -> unix.printf("x"));
    assertErrno(EIO, () -> unix.putchar('x'));
    IOException failure = assertThrows(IOException.class, () -> unix.outputStream(1).write('x'));
    assertEquals(EIO, assertInstanceOf(ErrnoException.class, failure.getCause()).errno());
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "sysv"})
  void soDoesOneThatWasWaitingAndPlainWriteStillAnswersZero(String profile) {
    Bench bench = new Bench(profile);
    bench.unix.signal(SIGHUP, SignalHandler.SIG_IGN);
    Future<Object> print =
        bench.waiting(
            () -> {
              bench.unix.printf("x".repeat(5000));
              return bench;
            });
    bench.terminal.setLine(ModemLine.CAR, false);
    assertErrno(EIO, () -> Bench.result(print));
    assertEquals(0, bench.unix.write(1, new byte[1]));
  }

  @Test
  void aScreenThatThrowsAnythingHangsUp() {
    List<Runnable> faults =
        List.of(
            () -> {
              throw new UncheckedIOException(new IOException("gone"));
            },
            () -> {
              throw new IllegalStateException("this test's screen fails on purpose");
            },
            () -> {
              throw new AssertionError("this test's screen fails on purpose");
            });
    for (Runnable fault : faults) {
      OutputStream broken =
          new OutputStream() {
            @Override
            public void write(int value) {
              fault.run();
            }
          };
      try (Unix unix = Unix.over(BSD, new Keyboard(), broken)) {
        KilledError death = assertThrows(KilledError.class, () -> unix.printf("x".repeat(5000)));
        assertEquals(SIGHUP, death.signal());
      }
    }
  }

  @Test
  void soDoesAKeyboard() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() {
            throw new UncheckedIOException(new IOException("gone"));
          }
        };
    try (Unix unix = Unix.over(BSD, broken, screen)) {
      Bench.until(() -> !unix.terminal().isRaised(ModemLine.CAR));
      KilledError death = assertThrows(KilledError.class, () -> unix.sleep(Duration.ofDays(1)));
      assertEquals(SIGHUP, death.signal());
    }
  }

  /** The terminal does not change when the keyboard ends, so the wake-up is the host's to give. */
  @Test
  void theEndOfInputWakesSelect() throws Throwable {
    try (Unix unix = Unix.over(BSD, keyboard, screen)) {
      Future<Unix.Ready> ready = Bench.start(() -> unix.select(Set.of(0), Set.of()));
      Bench.until(unix.terminal()::isWaitedOn);
      keyboard.end();
      assertFalse(Bench.result(ready).isEmpty());
    }
  }

  @Test
  void aListenerThatWouldHaveToWaitIsRefused() {
    try (Unix unix = Unix.over(BSD, keyboard, screen)) {
      List<IllegalStateException> refusals = new ArrayList<>();
      unix.terminal()
          .onSignal(
              (signal, target) ->
                  refusals.add(assertThrows(IllegalStateException.class, unix::getchar)));
      unix.terminal().resize(new WindowSize(24, 80));
      assertEquals(1, refusals.size());
    }
  }

  @Test
  void aListenerCanWriteALittleAndClose() {
    Unix unix = Unix.over(BSD, keyboard, screen);
    unix.terminal()
        .onSignal(
            (signal, target) -> {
              unix.printf("resized");
              unix.close();
            });
    unix.terminal().resize(new WindowSize(24, 80));
    assertEquals("resized", screen.toString(ISO_8859_1));
  }
}
