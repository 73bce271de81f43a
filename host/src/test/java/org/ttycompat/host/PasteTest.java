package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.api.Signal.SIGINT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** Far more keys than a terminal holds arrive at once, over streams. */
@Timeout(Bench.PATIENCE_SECONDS)
class PasteTest {
  private static final String PROFILES = "org.ttycompat.profiles.Profile#names";
  private static final String PASTE =
      IntStream.range(0, 300)
          .mapToObj(line -> line + "x".repeat(line % 70) + "\n")
          .collect(Collectors.joining());

  private final Keyboard keyboard = new Keyboard();
  private final OutputStream screen = OutputStream.nullOutputStream();

  /** The program is as slow as can be: it starts after the end, and takes a byte at a time. */
  @ParameterizedTest
  @MethodSource(PROFILES)
  void everyKeyIsReadBeforeTheHangUpInEveryMode(String name) {
    Profile profile = Profile.named(name);
    TtyState cooked = profile.saneModes();
    TtyState cbreak = cooked.without(ICANON).withMin(1).withTime(0);
    for (TtyState modes : List.of(cooked, cbreak, cbreak.without(ISIG, IXON, IEXTEN, ECHO))) {
      Keyboard keys = new Keyboard();
      keys.type(PASTE);
      keys.end();
      try (Unix unix = Unix.over(profile, modes, keys, OutputStream.nullOutputStream())) {
        Bench.until(keys::hasEnded);
        StringBuilder text = new StringBuilder();
        while (text.length() < PASTE.length()) {
          text.append((char) unix.getchar());
        }
        assertEquals(PASTE, text.toString());
        assertEquals(SIGHUP, assertThrows(KilledError.class, unix::getchar).signal());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void aProgramThatIsAlreadyWaitingGetsItAll(String name) throws Throwable {
    try (Unix unix = Unix.over(Profile.named(name), keyboard, screen)) {
      var text = Bench.start(() -> readPaste(unix.inputStream(0)));
      Bench.until(unix.terminal()::isWaitedOn);
      keyboard.type(PASTE);
      assertEquals(PASTE, Bench.result(text));
    }
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void soDoesAJLineTerminal(String name) throws IOException {
    try (Unix unix = Unix.over(Profile.named(name), keyboard, screen);
        Terminal jline = JLineAdapter.terminal(unix, "xterm")) {
      keyboard.type(PASTE);
      assertEquals(PASTE, readPaste(jline.input()));
      jline.enterRawMode();
      keyboard.type(PASTE);
      assertEquals(PASTE, readPaste(jline.input()));
    }
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void theInterruptKeyEndsAProgramThatNeverReads(String name) {
    Profile profile = Profile.named(name);
    try (Unix unix = Unix.over(profile, keyboard, screen)) {
      keyboard.type(PASTE.repeat(10));
      keyboard.type(Character.toString(profile.saneModes().character(ControlChar.VINTR)));
      KilledError death = assertThrows(KilledError.class, () -> unix.sleep(Duration.ofDays(1)));
      assertEquals(SIGINT, death.signal());
    }
  }

  @Test
  void keysThatWaitDoNotKeepAPausedProgramFromItsHangUp() {
    keyboard.type(PASTE);
    keyboard.end();
    try (Unix unix = Unix.over(Profile.named("v7"), keyboard, screen)) {
      assertEquals(SIGHUP, assertThrows(KilledError.class, unix::pause).signal());
    }
  }

  private static String readPaste(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    byte[] buffer = new byte[999];
    while (text.length() < PASTE.length()) {
      text.append(new String(buffer, 0, in.read(buffer), ISO_8859_1));
    }
    return text.toString();
  }
}
