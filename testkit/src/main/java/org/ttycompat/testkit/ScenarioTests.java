package org.ttycompat.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.ttycompat.scenarios.Difference;
import org.ttycompat.scenarios.Scenario;

/**
 * Scenario files as dynamic tests.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> scenarios() {
 *   return ScenarioTests.of(Path.of("src/test/scenarios"));
 * }
 * }</pre>
 */
public final class ScenarioTests {
  private ScenarioTests() {}

  /**
   * A container for a file, or for each {@code .jsonl} file below a folder, with a test for each
   * scenario. A file is read as its tests run, and a mistake in it fails its container.
   *
   * @throws IllegalArgumentException if the path does not exist, or is a folder without such files
   */
  public static Stream<DynamicNode> of(Path fileOrFolder) {
    List<Path> files = filesOf(fileOrFolder);
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no scenario file at " + fileOrFolder.toAbsolutePath());
    }
    return files.stream()
        .map(
            file ->
                DynamicContainer.dynamicContainer(
                    file.toString(),
                    file.toUri(),
                    Stream.of(file)
                        .flatMap(Scenario::stream)
                        .map(scenario -> test(file, scenario))));
  }

  private static List<Path> filesOf(Path path) {
    if (!Files.isDirectory(path)) {
      return Files.exists(path) ? List.of(path) : List.of();
    }
    try (Stream<Path> below = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return below
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jsonl"))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static DynamicTest test(Path file, Scenario scenario) {
    return DynamicTest.dynamicTest(
        scenario.toString(),
        URI.create(file.toUri() + "?line=" + scenario.line()),
        () -> scenario.check().ifPresent(ScenarioTests::fail));
  }

  private static void fail(Difference difference) {
    throw new AssertionFailedError(
        difference.toString(), difference.expected(), difference.actual());
  }
}
