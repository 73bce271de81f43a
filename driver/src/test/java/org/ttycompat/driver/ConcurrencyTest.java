package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.NOFLSH;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

/** Many threads on one terminal. A deadlock or a lost wake-up shows as a call that never ends. */
@ParameterizedClass
@CsvSource({
  "linux, PTY",
  "linux, SERIAL",
  "macos, PTY",
  "v7, SERIAL",
  "bsd43, SERIAL",
  "sysv, SERIAL",
  "aix, SERIAL",
  "aix-ps2, PTY"
})
class ConcurrencyTest {
  private static final int EACH = 30_000;

  /** Less than any platform's input queue, so that none has a reason to drop a key. */
  private static final int WINDOW = 200;

  private final Rig rig;
  private final BlockingTty tty;

  ConcurrencyTest(String profile, Device device) {
    rig = new Rig(profile, device).set(modes -> Rig.raw(modes).without(CLOCAL));
    tty = rig.file.blocking();
  }

  @Test
  void nothingIsLostOrDoubledAndAHangUpEndsEveryCall() {
    Semaphore room = new Semaphore(WINDOW);
    List<Call<int[]>> readers =
        List.of(new Call<>(() -> tally(room)), new Call<>(() -> tally(room)));
    List<Call<String>> writers =
        List.of(
            new Call<>(() -> Rig.write(tty, text('a'))),
            new Call<>(() -> Rig.write(tty, text('A'))));
    Call<String> screen = new Call<>(this::watchScreen);
    Call<Integer> setter = new Call<>(this::toggleModes);
    new Call<>(() -> typeAll(room)).result();

    writers.forEach(writer -> assertEquals("" + EACH, writer.result()));
    assertEquals(text('a'), screen.result().replaceAll("[A-Z]", ""));
    assertEquals(text('A'), screen.result().replaceAll("[a-z]", ""));
    assertEquals(0, setter.result());
    rig.terminal.setLine(ModemLine.CAR, false);
    int[] first = readers.get(0).result();
    int[] second = readers.get(1).result();
    for (int key = 'a'; key < 'a' + 25; key++) {
      assertEquals(EACH / 25, first[key] + second[key]);
    }
  }

  @Test
  void aHangUpInMidStreamEndsEveryCall() {
    String flood = "x".repeat(1 << 20);
    List<Call<String>> writers =
        Stream.generate(() -> new Call<>(() -> Rig.write(tty, flood))).limit(3).toList();
    Call<String> reader = new Call<>(() -> Rig.read(tty, 80));
    while (rig.terminal.transmit(new byte[64], 0, 64) == 0) {
      Thread.yield();
    }
    rig.terminal.setLine(ModemLine.CAR, false);
    writers.forEach(writer -> assertNotEquals("" + flood.length(), writer.result()));
    assertTrue(Set.of("", "EIO").contains(reader.result()));
  }

  private static String text(char first) {
    return IntStream.range(0, EACH)
        .mapToObj(i -> Character.toString(first + i % 25))
        .collect(Collectors.joining());
  }

  private boolean typeAll(Semaphore room) throws InterruptedException {
    String keys = text('a');
    for (int at = 0; at < EACH; at += 10) {
      room.acquire(10);
      rig.type(keys.substring(at, at + 10));
    }
    room.acquire(WINDOW);
    return true;
  }

  private int[] tally(Semaphore room) {
    int[] counts = new int[128];
    byte[] buffer = new byte[7];
    for (int count; (count = tty.read(buffer, 0, buffer.length)) > 0; room.release(count)) {
      for (int i = 0; i < count; i++) {
        counts[buffer[i]]++;
      }
    }
    return counts;
  }

  private String watchScreen() throws InterruptedException {
    Semaphore changes = new Semaphore(0);
    rig.terminal.onChange(changes::release);
    StringBuilder shown = new StringBuilder(rig.screen());
    while (shown.length() < 2 * EACH) {
      changes.acquire();
      shown.append(rig.screen());
    }
    return shown.toString();
  }

  private int toggleModes() {
    int failures = 0;
    for (int i = 0; i < 500; i++) {
      Tty.When when = i % 10 == 0 ? Tty.When.TCSADRAIN : Tty.When.TCSANOW;
      failures += tty.update(when, modes -> modes.with(NOFLSH, !modes.has(NOFLSH))) == 0 ? 0 : 1;
    }
    return failures;
  }
}
