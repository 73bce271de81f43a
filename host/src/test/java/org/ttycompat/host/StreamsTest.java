package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.host.Bench.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** A program over a pair of streams. */
@Timeout(Bench.PATIENCE_SECONDS)
class StreamsTest {
  private static final String PROFILES = "org.ttycompat.profiles.Profile#names";
  private static final Profile LINUX = Profile.named("linux");

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @ParameterizedTest
  @MethodSource(PROFILES)
  void whatWasTypedIsReadAndAnsweredBeforeTheLineHangsUp(String name) {
    try (Unix unix = Unix.over(Profile.named(name), keys("hi\r"), screen)) {
      unix.printf("got %s", read(unix, 0));
      assertEquals(SIGHUP, assertThrows(KilledError.class, unix::getchar).signal());
    }
    assertEquals("hi\r\ngot hi\r\n", screen.toString(ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void closingSendsEverything(String name) {
    String line = "x".repeat(70);
    try (Unix unix = Unix.over(Profile.named(name), keys(""), screen)) {
      unix.printf((line + "\n").repeat(3000));
    }
    assertEquals((line + "\r\n").repeat(3000), screen.toString(ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void outputThatNobodyCanRestartHangsUp(String name) {
    try (Unix unix = Unix.over(Profile.named(name), keys("\r\23"), screen)) {
      assertEquals(SIGHUP, assertThrows(KilledError.class, () -> writeForever(unix)).signal());
    }
  }

  @Test
  void closingWaitsOutTheDelays() {
    Profile sysv = Profile.named("sysv");
    try (Unix unix = Unix.over(sysv, sysv.saneModes().with(Choice.NL1), keys(""), screen)) {
      unix.printf("a\nb\nc");
    }
    assertEquals("a\r\nb\r\nc", screen.toString(ISO_8859_1));
  }

  @Test
  void aFloodOfInputLosesNothingOnLinux() throws IOException {
    byte[] flood = new byte[1 << 20];
    new Random(1).nextBytes(flood);
    TtyState raw = TtyState.BLANK.with(Choice.CS8, Mode.CREAD).withMin(1).withSpeeds(9600, 9600);
    try (Unix unix = Unix.over(LINUX, raw, new ByteArrayInputStream(flood), screen)) {
      unix.signal(SIGHUP, SignalHandler.SIG_IGN);
      assertArrayEquals(flood, unix.inputStream(0).readAllBytes());
    }
  }

  @Test
  void aLocalLineSeesOnlyTheEnd() {
    Profile sysv = Profile.named("sysv");
    try (Unix unix = Unix.over(sysv, sysv.saneModes().with(Mode.CLOCAL), keys(""), screen)) {
      assertFalse(unix.select(Set.of(0), Set.of()).isEmpty());
      assertEquals(Unix.EOF, unix.getchar());
    }
  }

  @Test
  void aPausedProgramIsHungUp() {
    try (Unix unix = Unix.over(LINUX, keys(""), screen)) {
      assertThrows(KilledError.class, unix::pause);
    }
  }

  @Test
  void aScreenThatFailsHangsUp() throws IOException {
    OutputStream broken = OutputStream.nullOutputStream();
    broken.close();
    try (Unix unix = Unix.over(LINUX, keys(""), broken)) {
      assertEquals(SIGHUP, assertThrows(KilledError.class, () -> writeForever(unix)).signal());
    }
  }

  @Test
  void aSocketIsServedAndClosedAndNoThreadRemains() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback);
        Socket client = new Socket(loopback, server.getLocalPort());
        Socket line = server.accept()) {
      try (Unix unix =
          Unix.over(Profile.named("v7"), line.getInputStream(), line.getOutputStream())) {
        client.getOutputStream().write("oops@cax#t\r".getBytes(ISO_8859_1));
        unix.printf("[%s]", read(unix, 0).strip());
      }
      assertEquals(
          "oops@\r\ncax#t\r\n[cat]",
          new String(client.getInputStream().readAllBytes(), ISO_8859_1));
      Bench.until(
          () ->
              Thread.getAllStackTraces().keySet().stream()
                  .noneMatch(thread -> thread.getName().startsWith("ttycompat")));
    }
  }

  private static void writeForever(Unix unix) {
    while (true) {
      unix.printf("more\n");
    }
  }

  private static InputStream keys(String text) {
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }
}
