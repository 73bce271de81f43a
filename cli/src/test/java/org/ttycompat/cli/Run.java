package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.ttycompat.profiles.json.Json;

/** One run of the command inside this JVM. */
record Run(int status, String out, String err) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** Runs a command line, in which single quotes group words as in a shell. */
  static Run of(String commandLine) {
    return of(commandLine, "");
  }

  /** The input has single quotes for JSON's double ones. */
  static Run of(String commandLine, String input) {
    String[] args =
        WORD.matcher(commandLine)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    byte[] in = input.replace('\'', '"').getBytes(UTF_8);
    int status = Main.run(new ByteArrayInputStream(in), out, err, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must have succeeded. */
  Json json() {
    assertEquals(new Run(0, out, ""), this);
    return Json.parse("output", out);
  }

  /** The output's lines, with single quotes for double ones. */
  List<String> lines() {
    return out.replace('"', '\'').lines().toList();
  }
}
