package org.ttycompat.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description = {
      "Run scenarios and show each call, in the manner of strace.",
      "Under a set stands what it changed in the platform's other structures. Each scenario ends"
          + " with any breach of the order for saving and restoring modes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat trace docs/samples/sgtty.jsonl",
      "  ttycompat trace --profile solaris docs/samples/sgtty.jsonl",
      "  ttycompat trace docs/samples/wrong-order.jsonl"
    })
final class TraceCommand extends Subcommand {
  @Mixin private final ScenarioInput input = new ScenarioInput();

  @Option(names = "--json", description = "Print a line of JSON for each entry.")
  private boolean json;

  @Parameters(paramLabel = "FILE", description = ScenarioInput.FILE)
  private String file = "";

  private @Nullable Trace trace;

  @Override
  public Integer call() {
    TracePrinter printer = json ? new TracePrinter.AsJson(out()) : new TracePrinter.AsText(out());
    input.forEachLine(file, in(), line -> trace(line, printer)).requireScenario();
    Objects.requireNonNull(trace).end();
    return 0;
  }

  private void trace(Line line, TracePrinter printer) {
    if (line instanceof Header header) {
      if (trace != null) {
        trace.end();
      }
      trace = new Trace(header, printer);
    }
    if (!line.note().isEmpty()) {
      printer.note(line.note());
    }
    if (line instanceof Step step) {
      Objects.requireNonNull(trace).play(step);
    }
  }
}
