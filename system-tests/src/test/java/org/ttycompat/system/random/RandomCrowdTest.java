package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.system.random.Seeds.PAIRED_PROFILES;
import static org.ttycompat.system.random.Seeds.PROFILES;
import static org.ttycompat.system.random.Seeds.STEPS_EACH;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.profiles.Profile;

/**
 * Random crowds on every profile. After each step no sleeper has missed a wake-up, and no byte has
 * been lost or doubled. A twin takes the same steps on a terminal that is restored again and again.
 */
class RandomCrowdTest {
  /** Snapshots take most of the time, so only one step in this many is judged by them. */
  private static final int SAMPLING = Integer.getInteger("ttycompat.sampling", 5);

  private static final int STEPS_BETWEEN_RESTORES = 5 * SAMPLING;

  @ParameterizedTest
  @MethodSource(PROFILES)
  void noWakeUpAndNoByteIsLost(String profile) {
    Profile platform = Profile.named(profile);
    Seeds.forEach(profile, seed -> run(platform, seed, false));
  }

  @ParameterizedTest
  @MethodSource(PAIRED_PROFILES)
  void noWakeUpAndNoByteIsLostInAPair(String profile) {
    Profile platform = Profile.named(profile);
    Seeds.forEach(profile, seed -> run(platform, seed, true));
  }

  static void run(Profile profile, long seed, boolean paired) {
    RandomCrowd original = new RandomCrowd(profile, seed, paired);
    RandomCrowd twin = new RandomCrowd(profile, seed, paired);
    try {
      for (long step = seed; step < seed + STEPS_EACH; step++) {
        if (step % STEPS_BETWEEN_RESTORES == 0) {
          twin.migrate();
          twin.resumeOpens();
          original.resumeOpens();
        }
        assertEquals(original.step(step % SAMPLING == 0), twin.step(false), "after a restore");
      }
      if (paired && seed % 3 == 0) {
        boolean hangsUpFirst = seed % 2 == 1;
        assertEquals(original.abandon(hangsUpFirst, false), twin.abandon(hangsUpFirst, true));
      } else {
        original.audit();
        twin.audit();
      }
    } catch (RuntimeException | AssertionError failure) {
      throw new AssertionError(failure.getMessage() + ", after\n" + original.history(), failure);
    }
  }
}
