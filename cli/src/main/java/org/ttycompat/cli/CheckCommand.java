package org.ttycompat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.scenarios.Difference;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.Session;
import org.ttycompat.scenarios.engine.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Run scenarios and compare with the results in them.",
      "Shows the first difference in each scenario, and exits with 1 if there is any."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  ttycompat check *.jsonl", "  ttycompat check --profile mine.json login.jsonl"})
final class CheckCommand extends Subcommand {
  @Mixin private final ScenarioInput input = new ScenarioInput();

  @Option(names = "--json", description = "Print a line of JSON per difference, then the totals.")
  private boolean json;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = ScenarioInput.FILE)
  private List<String> files = new ArrayList<>();

  private @Nullable Header header;

  /** Null once the scenario has failed, since what follows a difference means nothing. */
  private @Nullable Session session;

  private long scenarios;
  private long failed;

  @Override
  public Integer call() {
    files.forEach(file -> input.forEachLine(file, in(), this::check).requireScenario());
    if (json) {
      out().json(Output.object("passed", scenarios - failed, "failed", failed));
    } else {
      out().line((scenarios - failed) + " passed, " + failed + " failed");
    }
    return failed == 0 ? 0 : Main.DIFFERENT;
  }

  private void check(Line line) {
    if (line instanceof Header next) {
      header = next;
      session = new Session(next);
      scenarios++;
    } else if (line instanceof Step step && session != null) {
      session.play(step).difference(Difference::new).ifPresent(this::report);
    }
  }

  private void report(Difference difference) {
    Header scenario = Objects.requireNonNull(header);
    session = null;
    failed++;
    if (json) {
      Map<String, Object> fields =
          Output.object("scenario", scenario.name(), "profile", scenario.platform().name());
      fields.put("place", difference.place());
      fields.put("step", difference.step());
      fields.put("expected", difference.expected());
      fields.put("actual", difference.actual());
      fields.put("modes", difference.modes().toString());
      out().json(fields);
    } else {
      out().lines("FAILED " + scenario + "\n  at        " + difference + "\n\n");
    }
  }
}
