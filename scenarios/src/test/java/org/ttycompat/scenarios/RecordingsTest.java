package org.ttycompat.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.profiles.json.Json;

class RecordingsTest {
  static List<Path> files() throws Exception {
    return Recordings.recorded();
  }

  @TestFactory
  Stream<DynamicContainer> everyScenarioDoesWhatTheRealDriverDid() throws Exception {
    return files().stream()
        .map(
            file ->
                DynamicContainer.dynamicContainer(
                    file.getFileName().toString(), Scenario.stream(file).map(this::test)));
  }

  @ParameterizedTest
  @MethodSource("files")
  void playingARecordingGivesItBack(Path file) throws Exception {
    try (Stream<Scenario> scenarios = Scenario.stream(file)) {
      assertEquals(
          values(Files.readAllLines(file).stream()),
          values(scenarios.flatMap(scenario -> scenario.play().stream())));
    }
  }

  private DynamicTest test(Scenario scenario) {
    return DynamicTest.dynamicTest(
        scenario.toString(), () -> assertEquals(Optional.empty(), scenario.check()));
  }

  private static List<Object> values(Stream<String> lines) {
    return lines.map(line -> Json.parse("line", line).toPlain()).toList();
  }
}
