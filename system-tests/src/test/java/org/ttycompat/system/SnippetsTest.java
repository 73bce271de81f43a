package org.ttycompat.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SnippetsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");

  @Test
  void everyJavaSnippetIsPartOfCodeThatTheTestsRun() throws IOException {
    String code =
        compact(
            read("examples/src", ".java")
                + read("system-tests/src", ".java")
                + read("testkit/src/test", ".java")
                + read("profiles/src/test", ".java")
                + read("wasm/src/test", ".java"));
    List<String> snippets =
        SNIPPET
            .matcher(read("README.md", ".md") + read("docs", ".md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(snippets.size() >= 3);
    assertEquals(
        List.of(), snippets.stream().filter(snippet -> !code.contains(compact(snippet))).toList());
  }

  private static String read(String start, String suffix) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT.resolve(start))) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private static String compact(String code) {
    return code.replaceAll("\\s+", "");
  }
}
