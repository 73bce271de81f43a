package org.ttycompat.scenarios;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Header;
import org.ttycompat.scenarios.engine.LineReader;
import org.ttycompat.scenarios.engine.Session;
import org.ttycompat.scenarios.engine.Step;

/**
 * A header and the steps under it. Immutable: each run is on a fresh terminal with a virtual clock.
 *
 * <pre>{@code
 * try (Stream<Scenario> scenarios = Scenario.stream(file)) {
 *   scenarios.forEach(scenario -> scenario.check().ifPresent(System.out::println));
 * }
 * }</pre>
 *
 * <p>A mistake in the file throws {@link FormatException}, from the call that comes upon it.
 */
public final class Scenario {
  private final Header header;
  private final List<Step> steps;

  Scenario(Header header, List<Step> steps) {
    this.header = header;
    this.steps = steps;
  }

  /** A file's scenarios, read as they are needed. Closing the stream closes the file. */
  public static Stream<Scenario> stream(Path file) {
    return stream(LineReader.of(file));
  }

  /**
   * The scenarios in these bytes, read as they are needed. Closing the stream closes the input.
   *
   * @param source what messages call the input
   */
  public static Stream<Scenario> stream(String source, InputStream input) {
    return stream(LineReader.of(source, input));
  }

  private static Stream<Scenario> stream(LineReader lines) {
    return StreamSupport.stream(new ScenarioSplitter(lines), false).onClose(lines::close);
  }

  /** The name in the header. */
  public String name() {
    return header.name();
  }

  /** The platform that it runs on. */
  public Profile profile() {
    return header.platform();
  }

  /** The number of the header's line, from 1. */
  public long line() {
    return header.number();
  }

  /** Runs it, and returns the header and each step as a line of JSON with the actual results. */
  public List<String> play() {
    Session session = new Session(header);
    List<String> answers = new ArrayList<>(List.of(header.json().toString()));
    steps.forEach(step -> answers.add(session.play(step).toJson()));
    return List.copyOf(answers);
  }

  /** Runs it as far as the first step that does not have the results given for it, if any. */
  public Optional<Difference> check() {
    Session session = new Session(header);
    for (Step step : steps) {
      Optional<Difference> difference = session.play(step).difference(Difference::new);
      if (difference.isPresent()) {
        return difference;
      }
    }
    return Optional.empty();
  }

  /** The profile and the name, safe to print. */
  @Override
  public String toString() {
    return header.toString();
  }
}
