package org.ttycompat.cli;

import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.ttycompat.profiles.json.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command under {@code ttycompat}, which returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // picocli fills it.
  private CommandSpec spec;

  final InputStream in() {
    return main().in;
  }

  final Output out() {
    return main().out;
  }

  /** Words such as -echo pass for parameters, and so would a misspelt option. */
  final List<String> withoutOptions(List<String> words) {
    for (String word : words) {
      if (word.matches("--[a-z].*") && !words.contains("stty")) {
        throw new IllegalArgumentException(
            Words.unknown("option", word, spec.optionsMap().keySet()));
      }
    }
    return words;
  }

  private Main main() {
    return (Main) spec.root().userObject();
  }
}
