package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.Mode.ICANON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/**
 * Stored snapshots must open in every later release. Never change the files: each holds a paced
 * serial line at 300 baud with "ready" unread, "half" typed, and output stopped before "held".
 */
class SnapshotFormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"v7", "bsd43", "sysv", "aix-ps2", "macos", "linux"})
  void formatOneOpensWhole(String profile) throws IOException {
    Rig rig = new Rig(Rig.builder(profile).restore(stored(profile)));
    assertEquals(Profile.named(profile).saneModes().withSpeeds(300, 300), rig.file.state());
    assertEquals(new WindowSize(24, 80, 0, 0), rig.file.windowSize());
    assertEquals(2, rig.terminal.files().size());
    assertEquals("", rig.pass(1000).screen());
    assertEquals("h", rig.type("\021").screen());
    assertEquals("eld", rig.pass(1000).screen());
    assertEquals("ready\n", rig.read());
    assertEquals("half\n", rig.type("\r").read());
    assertEquals(
        "SIGINT", rig.type(Character.toString(rig.file.state().character(VINTR))).signals());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "format": 1        | "format": 3           | newer
      "profile": "linux" | "profile": "macos"    | not of linux
      "rows": 24         | "rows": 65536         | rows
      "rows": 24         | "rows": 24, "rowz": 1 | rowz
      "finished": 6      | "finished": 11        | finished
      """)
  void aDamagedSnapshotIsRefusedByName(String sound, String damaged, String named)
      throws IOException {
    String snapshot = stored("linux").replace(sound, damaged);
    String message =
        assertThrows(FormatException.class, () -> Rig.builder("linux").restore(snapshot))
            .getMessage();
    assertTrue(message.contains(named), message);
  }

  @Test
  void inputThatHasPiledUpIsRestored() {
    Rig rig = new Rig("sysv").timed(1, 0);
    for (int round = 0; round < 200; round++) {
      rig.type("a".repeat(250))
          .set(modes -> modes.with(ICANON))
          .set(modes -> modes.without(ICANON));
      Rig.read(rig.file, 1);
    }
    assertRestored(rig, "sysv");
  }

  @Test
  void thousandsOfFilesAreRestored() {
    Rig rig = new Rig("linux");
    IntStream.rangeClosed(1, 10_000).forEach(rig.file::duplicate);
    assertRestored(rig, "linux");
  }

  @Test
  void modesThatNoSnapshotCouldHoldAreRefused() {
    Rig rig = new Rig("v7");
    TtyState locked = rig.file.state().withLock(TtyState.BLANK);
    assertThrows(IllegalArgumentException.class, () -> rig.set(modes -> locked));
    assertThrows(IllegalArgumentException.class, () -> Rig.builder("v7").modes(locked).build());
  }

  private static void assertRestored(Rig rig, String profile) {
    String snapshot = rig.terminal.snapshot();
    assertEquals(snapshot, Rig.builder(profile).restore(snapshot).snapshot());
  }

  private static String stored(String profile) throws IOException {
    return Files.readString(Path.of("src/test/resources/snapshots/format-1", profile + ".json"));
  }
}
