package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Words;

class BorrowingTest {
  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void lendsEachStructureAndChangesNothingElse(String name) {
    Platform own = ProfileFiles.bundled(name);
    for (Structure structure : Structure.values()) {
      if (own.has(structure)) {
        assertSame(own, own.borrowing(structure));
      } else if (canBorrow(own, structure)) {
        Platform lent = Platform.of(own.borrowing(structure));
        assertTrue(lent.has(structure), structure.name());
        assertTrue(lent.assumptions().containsKey("borrowed " + Words.spelling(structure)));
        assertKeepsWhatItHad(own, lent);
      } else {
        assertEquals(
            "the discipline of " + name + " has nothing that " + structure + " could control",
            assertThrows(IllegalArgumentException.class, () -> own.borrowing(structure))
                .getMessage());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void lendsEverythingAtOnceInEitherOrder(String name) {
    Platform own = ProfileFiles.bundled(name);
    List<Structure> all =
        new ArrayList<>(Stream.of(Structure.values()).filter(one -> canBorrow(own, one)).toList());
    for (int order = 0; order < 2; order++) {
      Platform lent = Platform.of(own.borrowing(all.toArray(Structure[]::new)));
      assertEquals(all, all.stream().filter(lent::has).toList());
      assertTrue(lent.requests().keySet().containsAll(List.of("TIOCGETP", "TIOCGETC")));
      assertKeepsWhatItHad(own, lent);
      assertEquals(Samples.meaning(lent), Samples.meaning(ProfileFiles.parse(name, lent.toJson())));
      Collections.reverse(all);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "bsd43"})
  void aBorrowedTermiosReachesEveryMode(String name) {
    Platform lent = Platform.of(Profile.named(name).borrowing(Structure.TERMIOS));
    ModeCodec codec = lent.codec("termios");
    assertEquals(
        lent.saneModes(),
        codec
            .decode(lent.initialModes(Device.PTY), codec.encode(lent.saneModes()))
            .withDiscipline(lent.saneModes().discipline()));
    assertEquals(
        List.of(),
        Stream.of(Mode.values()).filter(mode -> lent.has(mode) != codec.holds(mode)).toList());
  }

  @Test
  void offersOnlyTheFlagsThatTheDisciplineCanActOn() {
    FlagTable local =
        Platform.of(Profile.named("linux").borrowing(Structure.LOCAL_MODE))
            .encodings()
            .flags("localMode");
    assertEquals(0100, local.value("LTOSTOP"));
    assertFalse(local.binds("LTILDE"));
  }

  private static boolean canBorrow(Profile profile, Structure structure) {
    return switch (structure) {
      case TTY_PAGE -> profile.name().equals("aix-ps2");
      case LTCHARS, LOCAL_MODE -> !profile.name().matches("v7|sysv");
      default -> true;
    };
  }

  private static void assertKeepsWhatItHad(Platform own, Platform lent) {
    assertEquals(own.driver(), lent.driver());
    assertEquals(own.saneModes(), lent.saneModes());
    assertTrue(lent.requests().entrySet().containsAll(own.requests().entrySet()));
    assertEquals(
        Stream.of(Mode.values()).filter(own::has).toList(),
        Stream.of(Mode.values()).filter(lent::has).toList());
    for (ModeCodec codec : Samples.codecs(own)) {
      assertArrayEquals(
          codec.encode(own.saneModes()), lent.codec(codec.layout().name()).encode(own.saneModes()));
    }
    for (ModeCodec codec : Samples.codecs(lent)) {
      assertEquals(
          own.saneModes(),
          codec.decode(own.saneModes(), codec.encode(own.saneModes())),
          codec.layout().name());
    }
  }
}
