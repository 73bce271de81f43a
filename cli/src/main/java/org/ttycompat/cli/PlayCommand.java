package org.ttycompat.cli;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.Session;
import org.ttycompat.scenarios.engine.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = "--keep-going",
      description =
          "Answer a bad line with {\"error\": MESSAGE} and go on as if it had not been sent.")
  private boolean keepGoing;

  private @Nullable Session session;
  private long mistakes;

  @Override
  public Integer call() {
    input.forEachLine(file, in(), line -> out().line(answer(line)), this::refuse);
    if (mistakes > 0) {
      throw new FormatException(
          file.equals("-") ? "stdin" : file,
          mistakes + (mistakes == 1 ? " line was" : " lines were") + " refused");
    }
    return 0;
  }

  private void refuse(FormatException mistake) {
    if (!keepGoing) {
      throw mistake;
    }
    mistakes++;
    out().json(Map.of("error", String.valueOf(mistake.getMessage())));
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
