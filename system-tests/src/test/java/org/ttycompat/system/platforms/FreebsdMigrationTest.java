package org.ttycompat.system.platforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;

/** Variations on a snapshot that 0.1.0 wrote of FreeBSD, when that had the discipline of macOS. */
class FreebsdMigrationTest {
  /** At 2400 baud, with "rst" and "second" unread, "halx" half typed and % for erase. */
  private static final Path BUSY =
      Path.of("src/test/resources/released/0.1.0/snapshots/freebsd.busy.pty.json");

  private static final String HALX = "68616c78";

  private final byte[] buffer = new byte[2000];

  @Test
  void moreInputThanTheSpeedNowAllowsIsKept() throws IOException {
    Terminal terminal = restored(HALX, "61".repeat(1000));
    terminal.receive(new byte[] {'\r'});
    assertEquals("rst\n" + "second\n" + "a".repeat(1000) + "\n", readAll(terminal));
  }

  @Test
  void inputWithoutIcanonIsReadable() throws IOException {
    assertEquals("rst\nsecond\nhalx", readAll(restored("\"ICANON\"", "\"ECHONL\"")));
  }

  @Test
  void aPendingLineIsTakenIn() throws IOException {
    Terminal terminal = restored("\"IMAXBEL\"", "\"PENDIN\"", HALX, "6125620d63");
    assertEquals("rst\nsecond\nb\n", readAll(terminal));
  }

  /** Takes pairs of a text and what replaces its first occurrence. */
  private static Terminal restored(String... changes) throws IOException {
    String snapshot = Files.readString(BUSY);
    for (int i = 0; i < changes.length; i += 2) {
      assertTrue(snapshot.contains(changes[i]), changes[i]);
      snapshot = snapshot.replaceFirst(changes[i], changes[i + 1]);
    }
    return Terminal.builder(Profile.named("freebsd")).restore(snapshot);
  }

  private String readAll(Terminal terminal) {
    int length = 0;
    for (int count = 0;
        count >= 0;
        count = terminal.files().get(0).read(buffer, length, buffer.length - length)) {
      length += count;
    }
    return new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
  }
}
