package org.ttycompat.system.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.profiles.FormatException;

/** The fuzzer's seeds and its findings. Those named {@code refused-*} must get a clean refusal. */
class CorpusTest {
  static List<Path> corpus() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/corpus"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("corpus")
  void isUsedOrRefusedAsItsNameSays(Path file) throws IOException {
    Consumer<byte[]> parser = Parsers.named(file.getParent().getFileName().toString());
    byte[] input = Files.readAllBytes(file);
    if (file.getFileName().toString().startsWith("refused-")) {
      assertThrows(FormatException.class, () -> parser.accept(input));
    } else {
      assertDoesNotThrow(() -> parser.accept(input));
    }
  }
}
