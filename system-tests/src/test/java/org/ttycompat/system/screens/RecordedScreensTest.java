package org.ttycompat.system.screens;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.ttycompat.api.Mode.OPOST;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.testkit.Display;
import org.ttycompat.testkit.TestTerminal;
import org.ttycompat.testsupport.Needs;

/** The output of real full-screen programs, against what tmux showed for it. */
class RecordedScreensTest {
  @ParameterizedTest(name = "in writes of {0} bytes")
  @ValueSource(ints = {1, 1000})
  void showsWhatTmuxShows(int piece) throws IOException {
    List<String> recordings = Files.readAllLines(Needs.reference("screens/programs.jsonl"));
    assertFalse(recordings.isEmpty());
    assertAll(recordings.stream().map(line -> () -> play(Json.parse("screen", line), piece)));
  }

  private static void play(Json recording, int piece) {
    try (TestTerminal terminal = TestTerminal.of(Profile.named("linux"))) {
      terminal.changeModes(modes -> modes.without(OPOST));
      Display display = terminal.display();
      byte[] output = recording.get("output").text().getBytes(ISO_8859_1);
      for (int done = 0; done < output.length; display.cursorRow()) {
        done += terminal.tty().write(output, done, Math.min(piece, output.length - done));
      }
      display.assertLines(
          recording.get("lines").items().stream().map(Json::text).toArray(String[]::new));
      List<Json> cursor = recording.get("cursor").items();
      display.assertCursor(cursor.get(0).integer(0, 23), cursor.get(1).integer(0, 79));
    }
  }
}
