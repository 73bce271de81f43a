package org.ttycompat.system;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the documentation, so that tests can hold it to the truth. */
public final class Pages {
  private Pages() {}

  public static String read(String page) throws IOException {
    return Files.readString(Path.of("..", "docs", page));
  }

  /** The cells, without code marks, of the table whose header begins in this way. */
  public static List<List<String>> table(String page, String header) throws IOException {
    List<List<String>> rows =
        read(page)
            .lines()
            .dropWhile(line -> !line.startsWith(header))
            .takeWhile(line -> line.startsWith("|"))
            .skip(2)
            .map(
                line ->
                    Arrays.stream(line.substring(1).replace("`", "").split("\\|"))
                        .map(String::strip)
                        .toList())
            .toList();
    assertFalse(rows.isEmpty(), header);
    return rows;
  }
}
