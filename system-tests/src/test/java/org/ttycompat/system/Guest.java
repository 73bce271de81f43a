package org.ttycompat.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.RestoreChecker;
import org.ttycompat.profiles.Profile;

/**
 * A program and a typist on one terminal. Structures are hex, as they lie in the guest's memory.
 * {@link #shows} and {@link #signals} speak of the last step; a delay shows as {@code <millis>}.
 */
public final class Guest {
  private static final HexFormat HEX = HexFormat.of();

  public final VirtualClock clock = new VirtualClock();
  public final byte[] memory = new byte[1024];
  public final Terminal terminal;
  public final IoctlRouter router;
  public OpenFile file;

  private final StringBuilder screen = new StringBuilder();
  private final List<Signal> signals = new ArrayList<>();
  private RestoreChecker checker;

  public Guest(String profile) {
    this(Terminal.builder(Profile.named(profile)));
  }

  public Guest(Terminal.Builder builder) {
    this(builder, 0);
  }

  /** A process id of 0 stands for the terminal's built-in process. */
  public Guest(Terminal.Builder builder, int pid) {
    terminal = builder.clock(clock).build();
    router = IoctlRouter.of(terminal.profile());
    terminal.onSignal((signal, target) -> signals.add(signal));
    file = pid == 0 ? terminal.open() : terminal.newFile(pid);
    if (pid != 0) {
      assertEquals(0, file.open());
    }
  }

  /** A guest on a terminal that is logged in. */
  public static Guest loggedIn(Profile profile) {
    return new Guest(Terminal.builder(profile).modes(profile.saneModes()));
  }

  public static String int32(int value) {
    return HEX.toHexDigits(Integer.reverseBytes(value));
  }

  public static String int16(int value) {
    return int32(value).substring(0, 4);
  }

  public static byte[] bytes(String hex) {
    return HEX.parseHex(hex.replace(" ", ""));
  }

  /** Makes a request that points to these bytes; "ok", "waits" or the errno. */
  public String ioctl(String request, String hex) {
    Arrays.fill(memory, 0, 64, (byte) 0);
    System.arraycopy(bytes(hex), 0, memory, 0, bytes(hex).length);
    return ioctl(request, 0);
  }

  public String ioctl(String request, long argument) {
    int[] result = {0};
    long number = router.request(request).orElseThrow().number();
    GuestMemory ram = GuestMemory.of(memory);
    step(
        device ->
            result[0] =
                checker == null
                    ? router.ioctl(file, number, argument, ram)
                    : checker.ioctl(number, argument, ram));
    return result[0] >= 0 ? "ok" : outcome(result[0]);
  }

  /** Makes later requests through a checker. */
  public Guest watch() {
    checker = new RestoreChecker(router, file);
    return this;
  }

  public List<String> findings() {
    return checker.findings().stream().map(finding -> finding.kind() + ": " + finding).toList();
  }

  public Guest set(String request, String hex) {
    assertEquals("ok", ioctl(request, hex), request);
    return this;
  }

  public Guest call(String request, long argument) {
    assertEquals("ok", ioctl(request, argument), request);
    return this;
  }

  public String get(String request) {
    set(request, "");
    return HEX.formatHex(memory, 0, router.request(request).orElseThrow().size());
  }

  public Guest has(String request, String hex) {
    assertEquals(hex.replace(" ", ""), get(request), request);
    return this;
  }

  /** Types one key at a time, with the screen taking all that it can after each. */
  public Guest type(String keys) {
    return step(
        device -> {
          for (byte key : keys.getBytes(ISO_8859_1)) {
            device.receive(new byte[] {key});
            transmit();
          }
        });
  }

  public Guest write(String text) {
    assertEquals(String.valueOf(text.length()), tryWrite(text));
    return this;
  }

  /** The count, "waits" or the errno. */
  public String tryWrite(String text) {
    int[] result = {0};
    step(device -> result[0] = file.write(text.getBytes(ISO_8859_1), 0, text.length()));
    return result[0] >= 0 ? String.valueOf(result[0]) : outcome(router.toGuest(result[0]));
  }

  /** The data, "waits" or the errno. */
  public String read(int most) {
    byte[] buffer = new byte[most];
    int[] result = {0};
    step(device -> result[0] = file.read(buffer, 0, most));
    return result[0] >= 0
        ? new String(buffer, 0, result[0], ISO_8859_1)
        : outcome(router.toGuest(result[0]));
  }

  /** Checks that reads give exactly these, and that one more would wait. */
  public Guest reads(String... expected) {
    for (String one : expected) {
      assertEquals(visible(one), visible(read(1000)));
    }
    assertEquals("waits", visible(read(1000)));
    file.interruptRead(memory, 0, 0);
    return this;
  }

  public Guest readsOnce(int most, String expected) {
    assertEquals(visible(expected), visible(read(most)));
    return this;
  }

  public Guest shows(String expected) {
    assertEquals(visible(expected), visible(screen.toString()));
    return this;
  }

  public String screen() {
    return screen.toString();
  }

  public Guest signals(Signal... expected) {
    assertEquals(List.of(expected), signals);
    return this;
  }

  public Guest lineBreak() {
    return step(Terminal::receiveBreak);
  }

  public Guest parityError(int value) {
    return step(device -> device.receiveParityError((byte) value));
  }

  public Guest framingError(int value) {
    return step(device -> device.receiveFramingError((byte) value));
  }

  public Guest carrier(boolean up) {
    return step(device -> device.setLine(ModemLine.CAR, up));
  }

  public Guest dtr(boolean expected) {
    assertEquals(expected, terminal.isRaised(ModemLine.DTR), "DTR");
    return this;
  }

  public Guest ready(Tty.Readiness condition, boolean expected) {
    assertEquals(expected, file.isReady(condition), condition.name());
    return this;
  }

  public Guest pass(int millis) {
    return step(device -> clock.advance(Duration.ofMillis(millis)));
  }

  public Guest close() {
    return step(device -> file.close());
  }

  public Guest reopen() {
    close();
    file = terminal.open();
    return this;
  }

  private Guest step(Consumer<Terminal> action) {
    screen.setLength(0);
    signals.clear();
    action.accept(terminal);
    transmit();
    return this;
  }

  private void transmit() {
    byte[] buffer = new byte[256];
    while (true) {
      int count = terminal.transmit(buffer, 0, buffer.length);
      int millis = count > 0 ? 0 : terminal.skipPause();
      if (millis < 0) {
        return;
      }
      screen.append(count > 0 ? new String(buffer, 0, count, ISO_8859_1) : "<" + millis + ">");
    }
  }

  private String outcome(int result) {
    return result == Result.WOULD_WAIT ? "waits" : router.errno(result).orElseThrow().name();
  }

  private static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    text.chars().forEach(c -> shown.append(c < ' ' || c > '~' ? "[%o]".formatted(c) : (char) c));
    return shown.toString();
  }
}
