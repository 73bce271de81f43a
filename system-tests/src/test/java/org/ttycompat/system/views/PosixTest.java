package org.ttycompat.system.views;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.api.Tty.Flow.TCIOFF;
import static org.ttycompat.api.Tty.Flow.TCION;
import static org.ttycompat.api.Tty.Flow.TCOOFF;
import static org.ttycompat.api.Tty.Flow.TCOON;
import static org.ttycompat.api.Tty.Queue.TCIFLUSH;
import static org.ttycompat.api.Tty.Queue.TCIOFLUSH;
import static org.ttycompat.api.Tty.Queue.TCOFLUSH;
import static org.ttycompat.api.Tty.When.TCSADRAIN;
import static org.ttycompat.api.Tty.When.TCSAFLUSH;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.Profile;
import org.ttycompat.termios.Posix;
import org.ttycompat.termios.Termios;

/** The tc calls on a serial line. */
class PosixTest {
  private record Line(Posix libc, Terminal terminal, OpenFile tty) {
    static Line of(String name) {
      Profile profile = Profile.named(name);
      Terminal terminal =
          Terminal.builder(profile)
              .device(Device.SERIAL)
              .modes(profile.saneModes().without(ECHO))
              .clock(new VirtualClock())
              .build();
      return new Line(Posix.of(profile), terminal, terminal.open());
    }

    /** Leaves two bytes in each queue. */
    static Line busy(String name) {
      Line line = of(name);
      line.terminal.receive(new byte[] {'i', '\r'});
      line.tty.write(new byte[] {'o', 'k'}, 0, 2);
      return line;
    }

    int setEcho(Tty.When when) {
      return libc.tcsetattr(tty, when, libc.tcgetattr(tty).with(ECHO));
    }

    String transmit() {
      byte[] bytes = new byte[16];
      return new String(bytes, 0, terminal.transmit(bytes, 0, bytes.length), ISO_8859_1);
    }

    List<Integer> queued() {
      return List.of(tty.inputCount(), tty.outputCount());
    }
  }

  static Stream<String> profiles() {
    return Profile.names().stream().filter(name -> Profile.named(name).has(TERMIOS));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void tcsanowActsAtOnce(String profile) {
    Line line = Line.busy(profile);
    assertEquals(0, line.setEcho(TCSANOW));
    assertTrue(line.libc.tcgetattr(line.tty).has(ECHO));
    assertEquals(List.of(2, 2), line.queued());
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void theOtherActionsWaitForOutputAndOneDiscardsInput(String profile) {
    for (Tty.When when : List.of(TCSADRAIN, TCSAFLUSH)) {
      Line line = Line.busy(profile);
      assertEquals(WOULD_WAIT, line.setEcho(when));
      assertFalse(line.tty.state().has(ECHO));

      assertEquals("ok", line.transmit());
      assertEquals(0, line.setEcho(when));
      assertTrue(line.tty.state().has(ECHO));
      assertEquals(when == TCSAFLUSH ? 0 : 2, line.tty.inputCount());
    }
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void tcdrainWaitsForOutput(String profile) {
    Line line = Line.busy(profile);
    assertEquals(WOULD_WAIT, line.libc.tcdrain(line.tty));
    line.transmit();
    assertEquals(0, line.libc.tcdrain(line.tty));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void tcflushEmptiesTheNamedQueues(String profile) {
    Map.of(TCIFLUSH, List.of(0, 2), TCOFLUSH, List.of(2, 0), TCIOFLUSH, List.of(0, 0))
        .forEach(
            (queue, left) -> {
              Line line = Line.busy(profile);
              assertEquals(0, line.libc.tcflush(line.tty, queue));
              assertEquals(left, line.queued(), queue.name());
            });
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void tcflowHoldsOutputAndSendsStopAndStart(String profile) {
    Line line = Line.busy(profile);
    assertEquals(0, line.libc.tcflow(line.tty, TCOOFF));
    assertEquals("", line.transmit());
    assertEquals(0, line.libc.tcflow(line.tty, TCOON));
    assertEquals("ok", line.transmit());

    if (profile.equals("macos")) { // Its kernel sends the two only under IXOFF.
      line.tty.update(TCSANOW, state -> state.with(IXOFF));
    }
    assertEquals(0, line.libc.tcflow(line.tty, TCIOFF));
    assertEquals("\023", line.transmit());
    assertEquals(0, line.libc.tcflow(line.tty, TCION));
    assertEquals("\021", line.transmit());
  }

  @ParameterizedTest
  @CsvSource({
    "linux, 0, 250",
    "linux, 101, 200",
    "macos, 5, 400",
    "solaris, 0, 250",
    "aix, 0, 250",
    "aix, 101, 101",
    "aix, -1, 250"
  })
  void tcsendbreakLastsThePlatformsTime(String profile, int duration, int millis) {
    Line line = Line.of(profile);
    assertEquals(0, line.libc.tcsendbreak(line.tty, duration));
    assertEquals(millis, line.terminal.skipPause());
  }

  @Test
  void onSolarisABreakWithADurationOnlyDrains() {
    Line line = Line.busy("solaris");
    assertEquals(WOULD_WAIT, line.libc.tcsendbreak(line.tty, 100));
    assertEquals("ok", line.transmit());
    assertEquals(0, line.libc.tcsendbreak(line.tty, 100));
    assertEquals(-1, line.terminal.skipPause(), "no break is under way");
  }

  @Test
  void aNegativeSpeedIsInvalid() {
    Line line = Line.of("macos");
    Termios before = line.libc.tcgetattr(line.tty);
    byte[] bytes = before.with(ECHO).toBytes();
    bytes[bytes.length - 1] = -1;
    Termios negative = Termios.view(line.terminal.profile()).decode(bytes);

    assertEquals(Result.failure(EINVAL), line.libc.tcsetattr(line.tty, TCSANOW, negative));
    assertEquals(before, line.libc.tcgetattr(line.tty));
  }
}
