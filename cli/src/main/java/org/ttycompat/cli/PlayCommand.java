package org.ttycompat.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.Session;
import org.ttycompat.scenarios.engine.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "play",
    description = {
      "Run scenarios and answer each line with its actual results.",
      "The answers are JSON Lines, each written before the next line is read, so another program"
          + " can drive a terminal through a pipe."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  ttycompat play steps.jsonl > recorded.jsonl", "  emulator | ttycompat play -"})
final class PlayCommand extends Subcommand {
  @Mixin private final ScenarioInput input = new ScenarioInput();

  @Parameters(paramLabel = "FILE", description = ScenarioInput.FILE)
  private String file = "";

  private @Nullable Session session;

  @Override
  public Integer call() {
    input.forEachLine(file, in(), line -> out().line(answer(line)));
    return 0;
  }

  private String answer(Line line) {
    if (line instanceof Step step) {
      return Objects.requireNonNull(session).play(step).toJson();
    }
    if (line instanceof Header header) {
      session = new Session(header);
    }
    return line.json().toString();
  }
}
