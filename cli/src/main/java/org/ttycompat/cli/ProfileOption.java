package org.ttycompat.cli;

import org.ttycompat.profiles.Profile;
import picocli.CommandLine.Option;

/** The {@code --profile} of the commands that need one. */
final class ProfileOption {
  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      required = true,
      description = Arguments.PROFILE + " It may also stand first, without --profile.")
  private String nameOrFile = "";

  Profile resolve() {
    return Profile.resolve(nameOrFile);
  }
}
