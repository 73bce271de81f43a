package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Struct;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = {
      "Show a terminal's modes in each structure of a platform.",
      "It starts from the modes of a logged-in terminal, and applies the input."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat show --profile aix-ps2 raw -echo",
      "  ttycompat show 4.3bsd erase ^H 1200",
      "  ttycompat show --profile linux \"$(stty -g)\"",
      "  stty -a | ttycompat show --profile linux -"
    })
final class ShowCommand extends Subcommand {
  @Mixin private final ProfileOption platform = new ProfileOption();

  @Option(names = "--initial", description = "Start from the modes of a newly opened terminal.")
  private boolean initial;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Parameters(
      paramLabel = "WORD",
      description =
          "Words of stty; or what stty, strace or gdb printed; or a file that holds it, or - to read it.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    Profile profile = platform.resolve();
    TtyState start = initial ? profile.initialModes(profile.device()) : profile.saneModes();
    String defaults = initial ? "a newly opened terminal" : "a logged-in terminal";
    PastedModes pasted = new PastedModes(profile, start, withoutOptions(words), in());
    TtyState modes = pasted.modes();
    WindowSize window = pasted.window();
    Map<String, Struct> views = StructTable.views(profile, modes);
    if (json) {
      Map<String, Object> all = Output.object("profile", profile.name(), "modes", modes.toString());
      all.put("window", Output.object("rows", window.rows(), "columns", window.columns()));
      all.putAll(Output.object("defaults", defaults, "notes", pasted.notes()));
      all.put("views", StructTable.toJson(views));
      out().json(all);
      return 0;
    }
    out().line(profile + ": " + profile.description());
    out().wrapped("  ", List.of(modes.toString().split(" ")), " ");
    if (!window.equals(WindowSize.UNKNOWN)) {
      out().line("  " + window.rows() + " rows, " + window.columns() + " columns");
    }
    StructTable.print(views, out());
    if (!words.isEmpty()) {
      out().line("");
      pasted.notes().forEach(out()::paragraph);
      out().line("What the input does not give is a default, that of " + defaults + ".");
    }
    return 0;
  }
}
