package org.ttycompat.scenarios.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.Recordings;

/** A scenario that a snapshot cuts, at any step or at all of them, gives the same results. */
class SnapshotTest {
  private static final int SCENARIOS = Integer.getInteger("ttycompat.scenarios", 10);

  static Stream<Path> files() throws Exception {
    return Stream.concat(Recordings.recorded().stream(), Recordings.written().stream());
  }

  static List<String> profiles() {
    return Profile.names();
  }

  @ParameterizedTest
  @MethodSource("files")
  void scenarioFiles(Path file) {
    cutEach(LineReader.of(file));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void randomScenarios(String name) {
    Random random = new Random(name.hashCode());
    for (Device device : Device.values()) {
      for (int i = 0; i < SCENARIOS; i++) {
        String text = new RandomScenario(Profile.named(name), device, random).text();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        cutEach(LineReader.of(name + " " + device + " " + i, new ByteArrayInputStream(bytes)));
      }
    }
  }

  private static void cutEach(LineReader reader) {
    List<Line> lines = new ArrayList<>();
    try (reader) {
      Stream.generate(reader::next).takeWhile(Objects::nonNull).forEach(lines::add);
    }
    Random random = new Random(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i) instanceof Header header) {
        List<Step> steps =
            lines.subList(i + 1, lines.size()).stream()
                .takeWhile(line -> !(line instanceof Header))
                .filter(Step.class::isInstance)
                .map(Step.class::cast)
                .toList();
        compare(header, steps, random);
      }
    }
  }

  /** Cutting at every step carries whatever any one cut would lose on to the end. */
  private static void compare(Header header, List<Step> steps, Random random) {
    Session whole = new Session(header);
    Session cut = new Session(header);
    for (Step step : steps) {
      VirtualClock otherClock = new VirtualClock();
      otherClock.advance(Duration.ofMillis(random.nextInt(1_000_000)));
      cut.continueFromSnapshot(otherClock);
      assertEquals(answer(whole, step), answer(cut, step), step.place());
      assertEquals(whole.modes(), cut.modes(), step.place());
    }
  }

  /** A random scenario may read while a read waits, which both sides must then refuse. */
  private static String answer(Session session, Step step) {
    try {
      return session.play(step).toJson();
    } catch (FormatException refused) {
      return refused.getMessage();
    }
  }
}
