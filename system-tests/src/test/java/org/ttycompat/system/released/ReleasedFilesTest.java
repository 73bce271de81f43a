package org.ttycompat.system.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The profiles and snapshots that users stored with 0.1.0 open whole. That release wrote the
 * snapshots and {@code observed.txt}, so a failure here calls for a migration, never for an edit.
 */
class ReleasedFilesTest {
  private static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");

  static List<Stored> snapshots() {
    return Stored.all(RELEASE);
  }

  static List<Stored> userProfiles() {
    return snapshots().stream().filter(stored -> stored.situation() == Situation.IDLE).toList();
  }

  @ParameterizedTest
  @MethodSource("snapshots")
  void aSnapshotOpensWhole(Stored stored) throws IOException {
    assertAsReleased(stored, new Bench(stored.profile(), stored.snapshot()));
  }

  @ParameterizedTest
  @MethodSource("snapshots")
  void aSnapshotStaysWholeWhenSavedAgain(Stored stored) throws IOException {
    String savedAgain = new Bench(stored.profile(), stored.snapshot()).terminal().snapshot();
    assertAsReleased(stored, new Bench(stored.profile(), savedAgain));
  }

  @ParameterizedTest
  @MethodSource("userProfiles")
  void theLimitsAndTraitsOfAProfileActOnANewTerminal(Stored stored) throws IOException {
    assertAsReleased(stored, stored.arranged());
  }

  private static void assertAsReleased(Stored stored, Bench bench) throws IOException {
    assertEquals(
        String.join("\n", stored.observedByRelease()),
        String.join("\n", stored.observe(bench)),
        stored.toString());
  }
}
