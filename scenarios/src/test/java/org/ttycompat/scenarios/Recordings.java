package org.ttycompat.scenarios;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The scenario files among the test resources. */
public final class Recordings {
  private Recordings() {}

  /** The recordings of real drivers. */
  public static List<Path> recorded() throws IOException, URISyntaxException {
    return in("/recordings");
  }

  /** The scenarios that use names, stty words, time and waiting. */
  public static List<Path> written() throws IOException, URISyntaxException {
    return in("/written");
  }

  private static List<Path> in(String folder) throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.list(Path.of(Recordings.class.getResource(folder).toURI()))) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }
}
