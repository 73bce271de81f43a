package org.ttycompat.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.LineReader;
import picocli.CommandLine.Option;

/** How the commands that run scenarios read them. */
final class ScenarioInput {
  static final String FILE = "A scenario file, or - for standard input.";

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "Run on this profile, a name or a file, whatever the headers say.")
  @Nullable String profile;

  /** Hands over each line as it is read. The file may be empty. */
  LineReader forEachLine(String file, InputStream stdin, Consumer<Line> action) {
    return forEachLine(
        file,
        stdin,
        action,
        mistake -> {
          throw mistake;
        });
  }

  /** The same, going on after each line that is wrong if {@code onMistake} returns. */
  LineReader forEachLine(
      String file, InputStream stdin, Consumer<Line> action, Consumer<FormatException> onMistake) {
    try (LineReader lines =
        file.equals("-") ? LineReader.of("stdin", stdin) : LineReader.of(Path.of(file))) {
      if (profile != null) {
        lines.useProfile(profile);
      }
      while (true) {
        try {
          Line line = lines.next();
          if (line == null) {
            return lines;
          }
          action.accept(line);
        } catch (FormatException mistake) {
          onMistake.accept(mistake);
        }
      }
    }
  }
}
