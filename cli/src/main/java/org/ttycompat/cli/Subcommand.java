package org.ttycompat.cli;

import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.Profile;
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

  /** This command's stty words. */
  final Stty stty(Profile profile, List<String> words) {
    // Words such as -echo pass for parameters, and so would a misspelt option.
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new IllegalArgumentException(
            Words.unknown("option", word, spec.optionsMap().keySet()));
      }
    }
    return Arguments.stty(profile, words, in());
  }

  private Main main() {
    return (Main) spec.root().userObject();
  }
}
