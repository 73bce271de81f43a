package org.ttycompat.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.Line;
import org.ttycompat.scenarios.engine.LineReader;
import org.ttycompat.scenarios.engine.Step;

/** Cuts a file's lines into scenarios, holding one at a time. */
final class ScenarioSplitter extends Spliterators.AbstractSpliterator<Scenario> {
  private static final int MAX_STEPS = 10_000;
  private static final int MAX_CHARS = 2 << 20;

  private final LineReader lines;
  private @Nullable Header upcoming;

  ScenarioSplitter(LineReader lines) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.lines = lines;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Scenario> action) {
    Header header = upcoming != null ? upcoming : readToHeader(new ArrayList<>());
    if (header == null) {
      lines.requireScenario();
      return false;
    }
    List<Step> steps = new ArrayList<>();
    upcoming = readToHeader(steps);
    action.accept(new Scenario(header, steps));
    return true;
  }

  private @Nullable Header readToHeader(List<Step> steps) {
    long chars = 0;
    for (Line line; (line = lines.next()) != null; ) {
      if (line instanceof Header header) {
        return header;
      }
      if (line instanceof Step step) {
        steps.add(step);
        chars += step.json().toString().length();
        if (steps.size() > MAX_STEPS || chars > MAX_CHARS) {
          throw step.error(
              "the scenario passes the limit of %d steps or %d characters"
                  .formatted(MAX_STEPS, MAX_CHARS));
        }
      }
    }
    return null;
  }
}
