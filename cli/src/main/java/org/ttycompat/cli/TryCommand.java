package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import org.ttycompat.host.Unix;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "try",
    description = {
      "Type at a platform's terminal, and see what each read returns and each signal.",
      "To change the modes, type a line such as: stty -echo",
      "To leave, type exit and Return."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat try --profile v7",
      "  ttycompat try --profile bsd43 cbreak -echo",
      "  ttycompat try --profile sysv -icanon min 4 time 10"
    })
final class TryCommand extends Subcommand {
  @Mixin private final ProfileOption platform = new ProfileOption();

  @Parameters(paramLabel = "WORD", description = "Words of stty that change the logged-in modes.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    Profile profile = platform.resolve();
    Stty stty = Stty.parse(profile, withoutOptions(words).toArray(String[]::new));
    stty.applyTo(profile.saneModes()); // A mistake is told before the console is taken.
    try (Unix unix = Unix.console(profile)) {
      if (!unix.isatty(0) || !unix.isatty(1)) {
        throw new IllegalArgumentException("try needs a terminal; to script one, use play");
      }
      TryModes.change(unix.terminal(), stty);
      new TryProgram(unix).run();
    }
    return 0;
  }
}
