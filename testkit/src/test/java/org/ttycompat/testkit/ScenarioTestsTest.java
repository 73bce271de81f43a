package org.ttycompat.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.profiles.FormatException;

class ScenarioTestsTest {
  private static final String TWO =
      """
      {"scenario": "right", "profile": "linux"}
      {"type": "a\\r", "screen": "a\\r\\n"}
      {"scenario": "wrong", "profile": "v7"}
      {"type": "a\\r", "screen": "a\\r\\n"}
      """;

  @TempDir Path folder;

  private static List<DynamicTest> testsOf(Path path) {
    return ScenarioTests.of(path)
        .flatMap(file -> ((DynamicContainer) file).getChildren())
        .map(DynamicTest.class::cast)
        .toList();
  }

  @TestFactory
  Stream<DynamicNode> runUnderJunit(@TempDir Path own) throws IOException {
    String right = TWO.substring(0, TWO.indexOf("{\"scenario\": \"wrong"));
    return ScenarioTests.of(Files.writeString(own.resolve("with space.txt"), right));
  }

  @Test
  void aDifferenceFailsItsOwnTestAndPointsToItsLine() throws Throwable {
    List<DynamicTest> tests = testsOf(Files.writeString(folder.resolve("two.jsonl"), TWO));

    tests.get(0).getExecutable().execute();
    String message =
        assertThrows(AssertionFailedError.class, tests.get(1).getExecutable()).getMessage();
    assertTrue(message.contains("two.jsonl:4") && message.contains("ICANON"), message);
    assertTrue(tests.get(1).getDisplayName().contains("wrong"));
    assertEquals("line=3", tests.get(1).getTestSourceUri().orElseThrow().getQuery());
  }

  @Test
  void aSignalToAnotherProcessIsComparedToo() throws IOException {
    String unexpectedSignal =
        """
        {"scenario": "a background read", "profile": "linux", "pair": "open"}
        {"fork": "job"}
        {"as": "job", "setpgid": "job"}
        {"as": "job", "read": 1, "errno": "EINTR"}
        """;
    DynamicTest test =
        testsOf(Files.writeString(folder.resolve("job.jsonl"), unexpectedSignal)).get(0);
    String message = assertThrows(AssertionFailedError.class, test.getExecutable()).getMessage();
    assertTrue(message.contains("job.jsonl:4") && message.contains("SIGTTIN"), message);
  }

  @Test
  void aFolderGivesEachScenarioFileBelowIt() throws IOException {
    Files.writeString(folder.resolve("a.jsonl"), TWO);
    Files.writeString(Files.createDirectory(folder.resolve("more")).resolve("B.JSONL"), TWO);
    Files.writeString(folder.resolve("notes.md"), "not a scenario");
    assertEquals(4, testsOf(folder).size());
  }

  @Test
  void nothingToRunIsAnError() throws IOException {
    assertThrows(IllegalArgumentException.class, () -> ScenarioTests.of(folder));
    assertThrows(IllegalArgumentException.class, () -> ScenarioTests.of(folder.resolve("none")));
    Path empty = Files.writeString(folder.resolve("empty.jsonl"), "");
    assertThrows(FormatException.class, () -> testsOf(empty));
  }

  @Test
  void aMistakeFailsOnlyItsFile() throws IOException {
    Files.writeString(folder.resolve("bad.jsonl"), "{\"scenario\": ");
    Files.writeString(folder.resolve("good.jsonl"), TWO);
    List<DynamicContainer> files =
        ScenarioTests.of(folder).map(DynamicContainer.class::cast).toList();

    assertThrows(FormatException.class, () -> files.get(0).getChildren().toList());
    assertEquals(2, files.get(1).getChildren().toList().size());
  }
}
