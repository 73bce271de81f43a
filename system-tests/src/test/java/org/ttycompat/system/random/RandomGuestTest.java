package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.system.random.RandomGuest.Manner.BULK;
import static org.ttycompat.system.random.RandomGuest.Manner.BYTEWISE;
import static org.ttycompat.system.random.RandomGuest.Manner.PAIRED;
import static org.ttycompat.system.random.RandomGuest.Manner.TIMED;
import static org.ttycompat.system.random.Seeds.PAIRED_PROFILES;
import static org.ttycompat.system.random.Seeds.PROFILES;
import static org.ttycompat.system.random.Seeds.STEPS_EACH;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** Random programs on every profile. {@link Seeds} says how many. */
class RandomGuestTest {
  /** Every queue at its limit, in hex, with every byte marked. */
  private static final int LARGEST_SNAPSHOT = 1 << 20;

  @ParameterizedTest
  @MethodSource(PROFILES)
  void anythingGivesAResultOrAnErrno(String profile) {
    forEachSeed(
        profile,
        (router, seed) -> {
          RandomGuest guest = new RandomGuest(router, seed, TIMED);
          IntStream.range(0, STEPS_EACH).forEach(step -> guest.step());
          assertTrue(guest.snapshot().length() < LARGEST_SNAPSHOT);
        });
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void typingInBulkIsTypingByteByByte(String profile) {
    forEachSeed(
        profile,
        (router, seed) -> {
          RandomGuest bulk = new RandomGuest(router, seed, BULK);
          RandomGuest bytewise = new RandomGuest(router, seed, BYTEWISE);
          for (int step = 0; step < STEPS_EACH; step++) {
            assertEquals(withoutSigio(bytewise.step()), withoutSigio(bulk.step()), "step " + step);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void writingInBulkIsWritingByteByByte(String profile) {
    forEachSeed(
        profile,
        (router, seed) -> {
          for (long part = 10 * seed; part < 10 * seed + 10; part++) {
            assertEquals(
                new RandomGuest(router, part, BYTEWISE).print(),
                new RandomGuest(router, part, BULK).print());
          }
        });
  }

  @ParameterizedTest
  @MethodSource(PROFILES)
  void aRestoredTerminalGoesOnAsTheOriginalDoes(String profile) {
    forEachSeed(profile, (router, seed) -> compareWithRestored(router, seed, TIMED));
  }

  @ParameterizedTest
  @MethodSource(PAIRED_PROFILES)
  void anythingOnEitherSideOfAPairGivesAResultThatARestoreKeeps(String profile) {
    forEachSeed(profile, (router, seed) -> compareWithRestored(router, seed, PAIRED));
  }

  private static void compareWithRestored(
      IoctlRouter router, long seed, RandomGuest.Manner manner) {
    RandomGuest original = new RandomGuest(router, seed, manner);
    RandomGuest restored = new RandomGuest(router, seed, manner);
    for (int step = 0; step < STEPS_EACH; step++) {
      if (step % 10 == 0) {
        restored.migrate();
      }
      assertEquals(original.step(), restored.step(), "step " + step);
    }
    assertTrue(original.snapshot().length() < LARGEST_SNAPSHOT);
  }

  /** Echo that passes the low-water mark and is flushed within one call has woken no writer. */
  private static String withoutSigio(String step) {
    return step.replaceAll("SIGIO,? ?|, SIGIO", "");
  }

  private static void forEachSeed(String profile, BiConsumer<IoctlRouter, Long> check) {
    IoctlRouter router = IoctlRouter.of(Profile.named(profile));
    Seeds.forEach(profile, seed -> check.accept(router, seed));
  }
}
