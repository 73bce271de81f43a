package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttycompat.api.Device;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.ioctl.Translation;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Struct;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "translate",
    customSynopsis = {
      "ttycompat translate [--json] --from PROFILE --to PROFILE",
      "         [WORD... | REQUEST HEX | REQUEST MEMBER=VALUE...]"
    },
    description = {
      "Say what a call, or stty words, come to on another platform.",
      "It makes the change on a logged-in terminal, and shows what changes in the other"
          + " platform's structures, all that they then hold, and what is lost."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat translate --from bsd43 --to linux TIOCSETP 'sg_flags=+CBREAK -ECHO'",
      "  ttycompat translate --from v7 --to macos TIOCSETP 0d0d23402000",
      "  ttycompat translate --from linux --to v7 -icanon min 0 time 5"
    })
final class TranslateCommand extends Subcommand {
  private static final long ADDRESS = 4096;

  @Option(
      names = "--from",
      paramLabel = "PROFILE",
      required = true,
      description = Arguments.PROFILE)
  private String fromName = "";

  @Option(names = "--to", paramLabel = "PROFILE", required = true, description = Arguments.PROFILE)
  private String toName = "";

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Parameters(
      paramLabel = "WORD",
      description =
          "What show takes; or a request that sets modes, then its structure in hexadecimal or the"
              + " members to change.")
  private List<String> words = new ArrayList<>();

  private WindowSize window = WindowSize.UNKNOWN;

  @Override
  public Integer call() {
    Profile from = Profile.resolve(fromName);
    Profile to = Profile.resolve(toName);
    TtyState before = Translation.of(from, from.saneModes(), to).state();
    Translation after = Translation.of(from, changedModes(from), to);
    Map<String, List<String>> changes = StructTable.changes(to, before, after.state());
    List<String> lost = new ArrayList<>(after.lost());
    if (!window.equals(WindowSize.UNKNOWN)) {
      if (to.requests().containsKey("TIOCSWINSZ")) {
        changes.put("winsize", List.of("ws_row=" + window.rows(), "ws_col=" + window.columns()));
      } else {
        lost.add("the window size: " + to + " lacks it");
      }
    }
    Map<String, Struct> views = StructTable.views(to, after.state());
    if (json) {
      Map<String, Object> all = Output.object("from", from.name(), "to", to.name());
      all.putAll(Output.object("changes", changes, "lost", lost));
      all.put("views", StructTable.toJson(views));
      out().json(all);
      return 0;
    }
    out().line(changes.isEmpty() ? "On " + to + ", nothing changes." : "On " + to + ", change:");
    StructTable.printChanges(changes, "  %-11s ", out());
    StructTable.print(views, out());
    out().line("");
    out().line(lost.isEmpty() ? "Nothing is lost." : "Lost:");
    lost.forEach(loss -> out().line("  " + loss));
    return 0;
  }

  private TtyState changedModes(Profile from) {
    IoctlRouter router = IoctlRouter.of(from);
    Optional<Request> request =
        words.stream().findFirst().flatMap(word -> Arguments.request(router, word));
    if (request.isPresent()) {
      return afterCall(router, request.get(), words.subList(1, words.size()));
    }
    if (!words.isEmpty() && words.get(0).matches("(?i)tc[gs].*|tioc.*|0x.*")) {
      throw Arguments.unknownRequest(from, words.get(0));
    }
    Stty stty = stty(from, words);
    window = stty.resize(window);
    return stty.applyTo(from.saneModes());
  }

  /** The call is made on a serial line, since a pseudo-terminal may overrule size and parity. */
  private static TtyState afterCall(IoctlRouter router, Request set, List<String> argument) {
    if (set.structure().isEmpty() || set.argument() != Request.Argument.IN) {
      throw new IllegalArgumentException(set + " does not set a structure of modes");
    }
    if (argument.isEmpty()) {
      throw new IllegalArgumentException(set + " needs its bytes, or MEMBER=VALUE");
    }
    Profile profile = router.profile();
    TtyState sane = profile.saneModes();
    byte[] bytes =
        argument.get(0).contains("=")
            ? Struct.of(profile, set)
                .startingFrom(sane, set)
                .with(Arguments.members(argument))
                .bytes()
            : Arguments.bytes(set, argument);
    try (Tty tty = Terminal.builder(profile).device(Device.SERIAL).modes(sane).build().open()) {
      int result = router.ioctl(tty, set.number(), ADDRESS, GuestMemory.of(bytes, ADDRESS));
      if (result < 0) {
        throw new IllegalArgumentException(
            profile + " refuses this call with " + router.errno(result).orElseThrow());
      }
      return tty.state();
    }
  }
}
