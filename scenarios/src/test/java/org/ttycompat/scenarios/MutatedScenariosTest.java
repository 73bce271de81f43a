package org.ttycompat.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/** However its names and values are swapped about, a scenario runs or is refused with its line. */
class MutatedScenariosTest {
  private static final int TRIES = Integer.getInteger("ttycompat.tries", 2000);
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|\\d+|true|(?<=:)\\{[^{}]*}(?=,)");
  private static final List<String> ODD =
      List.of(
          "null", "-1", "1e99", "4294967296", "\"\"", "\"+\"", "\"-1\"", "[]", "{}", "\"\\u001b\"");

  @Test
  void nothingButAFormatExceptionComesOut() throws Exception {
    List<String> scenarios = new ArrayList<>();
    for (Path file : Recordings.written()) {
      scenarios.addAll(List.of(Files.readString(file).split("\n\n")));
    }
    List<String> tokens =
        TOKEN.matcher(String.join("", scenarios)).results().map(MatchResult::group).toList();
    Random random = new Random(1);
    int ran = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = pick(scenarios, random);
      if (random.nextBoolean()) {
        String profile = "\"profile\":\"" + pick(Profile.names(), random);
        text = text.replaceFirst("\"profile\":\"[^\"]*", profile);
      }
      MatchResult old = pick(TOKEN.matcher(text).results().toList(), random);
      String token = pick(random.nextBoolean() ? tokens : ODD, random);
      ran += runs(text.substring(0, old.start()) + token + text.substring(old.end())) ? 1 : 0;
    }
    assertTrue(ran > TRIES / 50, "too few mutants were valid to prove anything: " + ran);
  }

  private static boolean runs(String text) {
    try {
      for (Scenario scenario :
          Scenario.stream("f", new ByteArrayInputStream(text.getBytes(UTF_8))).toList()) {
        scenario.check();
        scenario.play();
      }
      return true;
    } catch (FormatException refused) {
      // A message may quote a letter of any script, but no control character.
      assertTrue(refused.getMessage().matches("f:\\d+: \\P{Cc}+"), refused.getMessage());
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
