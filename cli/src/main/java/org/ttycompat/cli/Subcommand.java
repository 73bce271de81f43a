package org.ttycompat.cli;

import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.TextInput;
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

  /** The stty words, or with a lone - those on standard input. */
  final Stty stty(Profile profile, List<String> words) {
    // Words such as -echo pass for parameters, and so would a misspelt option.
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new IllegalArgumentException(
            Words.unknown("option", word, spec.optionsMap().keySet()));
      }
    }
    return words.equals(List.of("-"))
        ? Stty.parse(profile, TextInput.read("stdin", in()))
        : Stty.parse(profile, words.toArray(String[]::new));
  }

  private Main main() {
    return (Main) spec.root().userObject();
  }
}
