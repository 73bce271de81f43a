package org.ttycompat.testsupport;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Lets a test ask for more than a JDK and Maven, and skips it where that is not to be had. */
public final class Needs {
  private Needs() {}

  /** Skips the test unless these are on the PATH. With CI=true it fails, since CI installs them. */
  public static void programs(String... names) {
    programs(System.getenv(), names);
  }

  /** A file or directory of the reference material beside the clone; skips the test without it. */
  public static Path reference(String name) {
    // Maven runs some modules' tests in the module, and others in the root of the clone.
    Path here = Path.of("").toAbsolutePath();
    Path clone = Files.isDirectory(here.resolve(".mvn")) ? here : here.resolve("..");
    Path path = clone.resolve("../shared").resolve(name).normalize();
    if (!Files.exists(path)) {
      skip("needs ../shared/" + name + ", which is not beside this clone");
    }
    return path;
  }

  static void programs(Map<String, String> environment, String... names) {
    String[] directories = environment.getOrDefault("PATH", "").split(File.pathSeparator);
    for (String name : names) {
      if (Arrays.stream(directories).noneMatch(where -> Files.isExecutable(Path.of(where, name)))) {
        String reason = "needs " + name + ", which is not on the PATH";
        if ("true".equals(environment.get("CI"))) {
          Assertions.fail(reason);
        }
        skip(reason);
      }
    }
  }

  /** Maven's summary counts the skipped tests, but does not give their reasons. */
  private static void skip(String reason) {
    System.err.println("Skipping a test that " + reason);
    Assumptions.abort(reason);
  }
}
