package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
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

  @Override
  public Integer call() {
    Profile from = Profile.resolve(fromName);
    Profile to = Profile.resolve(toName);
    TtyState before = Translation.of(from, from.saneModes(), to).state();
    PastedModes pasted = new PastedModes(from, from.saneModes(), withoutOptions(words), in());
    WindowSize window = pasted.window();
    Translation after = Translation.of(from, pasted.modes(), to);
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
      all.putAll(Output.object("defaults", "a logged-in terminal", "notes", pasted.notes()));
      all.put("views", StructTable.toJson(views));
      out().json(all);
      return 0;
    }
    out().line(changes.isEmpty() ? "On " + to + ", nothing changes." : "On " + to + ", change:");
    StructTable.printChanges(changes, "  %-11s ", out());
    StructTable.print(views, out());
    out().line("");
    pasted.notes().forEach(out()::paragraph);
    out().line("What the input does not give is a default, that of a logged-in terminal.");
    out().line("");
    out().line(lost.isEmpty() ? "Nothing is lost." : "Lost:");
    lost.forEach(loss -> out().line("  " + loss));
    return 0;
  }
}
