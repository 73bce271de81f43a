package org.ttycompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the docs and in the help do what they say. */
class DocsTest {
  static Stream<String> transcripts() throws IOException {
    List<String> shown = new ArrayList<>();
    for (String page : List.of("commands", "pastes", "platforms", "aix", "job-control")) {
      blocks(page + ".md", "console").forEach(shown::add);
    }
    return shown.stream()
        .flatMap(block -> Stream.of(block.split("(?m)^\\$ \\./ttycompat ")).skip(1));
  }

  static Stream<String> scenarios() throws IOException {
    return blocks("scenarios.md", "jsonl");
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void aCommandPrintsWhatThePageShows(String transcript) {
    Run run = Run.of(transcript.lines().findFirst().orElseThrow());
    assertLinesMatch(
        transcript.lines().skip(1).map(line -> line.equals("...") ? ">>>>" : Pattern.quote(line)),
        (run.out() + run.err()).lines());
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aScenarioOnThePagePasses(String text) {
    assertEquals(new Run(0, "1 passed, 0 failed\n", ""), Run.of("check -", text));
  }

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    assertEquals(
        blocks("../README.md", "text").findFirst().orElseThrow(),
        Run.of("trace docs/samples/backspace.jsonl").out());
  }

  @Test
  void theSamplesPass() {
    Run run =
        Run.of(
            "check docs/samples/sgtty.jsonl docs/samples/wrong-order.jsonl"
                + " docs/samples/erase.jsonl docs/samples/background.jsonl");
    assertEquals(new Run(0, "5 passed, 0 failed\n", ""), run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace", "play", "check", "show", "decode", "translate", "profiles"})
  void theExamplesInTheHelpRun(String command) {
    List<String> examples =
        Run.of(command + " --help")
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Examples:"))
            .filter(line -> line.startsWith("  ttycompat "))
            .toList();
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      boolean needsAShellOrTheUsersFile = example.matches(".*([>*$]|mine\\.json).*");
      if (!needsAShellOrTheUsersFile) {
        Run run = Run.of(example.substring("  ttycompat ".length()));
        assertEquals(0, run.status(), example + ": " + run.err());
      }
    }
  }

  private static Stream<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", page)))
        .results()
        .map(block -> block.group(1));
  }
}
