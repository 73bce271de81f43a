package org.ttycompat.testsupport;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class NeedsTest {
  @TempDir Path bin;

  @Test
  void aProgramOnThePathLetsTheTestRun() throws IOException {
    assertTrue(Files.createFile(bin.resolve("example")).toFile().setExecutable(true));
    assertDoesNotThrow(() -> Needs.programs(Map.of("PATH", bin.toString()), "example"));
  }

  @Test
  void aMissingProgramSkipsTheTestAndIsNamed() {
    Exception skip =
        assertThrows(
            TestAbortedException.class,
            () -> Needs.programs(Map.of("PATH", bin.toString()), "example"));
    assertEquals("needs example, which is not on the PATH", skip.getMessage());
  }

  @Test
  void aMissingProgramFailsInCi() {
    assertThrows(
        AssertionError.class,
        () -> Needs.programs(Map.of("PATH", bin.toString(), "CI", "true"), "example"));
  }

  @Test
  void missingReferenceMaterialSkipsTheTest() {
    assertThrows(TestAbortedException.class, () -> Needs.reference("example"));
  }
}
