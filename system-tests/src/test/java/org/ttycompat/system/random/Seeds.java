package org.ttycompat.system.random;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.ttycompat.profiles.Profile;

/** Shares a test's steps out among profiles and seeds. {@code -Dttycompat.steps=N} sets them. */
final class Seeds {
  static final String PROFILES = "org.ttycompat.profiles.Profile#names";
  static final String PAIRED_PROFILES = "org.ttycompat.system.random.Seeds#pairedProfiles";
  static final int STEPS_EACH = 250;

  private static final long STEPS = Long.getLong("ttycompat.steps", 70_000);

  private Seeds() {}

  static Stream<String> pairedProfiles() {
    return Profile.names().stream().filter(name -> !List.of("v7", "sysv").contains(name));
  }

  /** Runs a check for each seed of one profile's share, and names the seed that fails. */
  static void forEach(String profile, LongConsumer check) {
    long seeds = 1 + STEPS / STEPS_EACH / Profile.names().size();
    for (long seed = 0; seed < seeds; seed++) {
      try {
        check.accept(seed);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(profile + ", seed " + seed + ": " + failure, failure);
      }
    }
  }
}
