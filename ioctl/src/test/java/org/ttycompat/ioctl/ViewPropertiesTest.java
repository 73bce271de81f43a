package org.ttycompat.ioctl;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.sgtty.LocalFlag.LTOSTOP;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termios.Termios;

/** What holds for each view of each platform. Every try visits them all. */
class ViewPropertiesTest {
  private interface Law {
    void check(Profile profile, Structure structure);
  }

  private static void forEveryView(Law law) {
    for (Profile profile : Samples.PROFILES) {
      for (Structure structure : Views.structures(profile)) {
        assertAll(profile + " " + structure, () -> law.check(profile, structure));
      }
    }
  }

  @Property(seed = "1", tries = 50)
  void aStructureSurvivesItsBytes(@ForAll Random random) {
    forEveryView(
        (profile, structure) ->
            survivesItsBytes(Views.of(profile, structure), Samples.state(profile, random)));
  }

  private static <S> void survivesItsBytes(View<S> view, TtyState state) {
    S structure = view.read(state);
    byte[] bytes = view.encode(structure);
    assertEquals(view.size(), bytes.length);
    assertEquals(structure, view.decode(bytes));
    assertEquals(structure.hashCode(), view.decode(bytes).hashCode());
  }

  @Property(seed = "2", tries = 50)
  void anyBytesCanBeShownAndAreSetOrRefused(@ForAll Random random) {
    forEveryView(
        (profile, structure) ->
            setOrRefused(Views.of(profile, structure), Samples.state(profile, random), random));
  }

  private static <S> void setOrRefused(View<S> view, TtyState state, Random random) {
    S structure = view.decode(Samples.bytes(view.size(), random));
    assertTrue(structure.toString().matches("[ -~]+"), structure::toString);
    if (view.accepts(structure)) {
      survivesItsBytes(view, view.apply(state, structure));
    } else {
      assertThrows(IllegalArgumentException.class, () -> view.apply(state, structure));
    }
  }

  @Property(seed = "3", tries = 50)
  void aGetChangesNothingVisible(@ForAll Random random) {
    forEveryView(
        (profile, structure) -> {
          View<?> view = Views.of(profile, structure);
          TtyState state = Samples.state(profile, random);
          assertEquals(List.of(), Views.differences(profile, state, view.afterRead(state)));
        });
  }

  @Property(seed = "4", tries = 50)
  void settingTermiosAsItWasReadChangesNothing(@ForAll Random random) {
    for (Profile profile : Samples.PROFILES) {
      if (profile.has(TERMIOS)) {
        TtyState state = Samples.state(profile, random);
        TtyState after = setAgain(Structures.fullest(profile, TERMIOS), state);
        assertEquals(Termios.view(profile).read(state), Termios.view(profile).read(after));
      }
    }
  }

  private static <S> TtyState setAgain(View<S> view, TtyState state) {
    return view.apply(state, view.read(state));
  }

  @Property(seed = "5", tries = 50)
  void aSetTurnsOnOnlyWhatThePlatformHas(@ForAll Random random) {
    forEveryView(
        (profile, structure) -> {
          TtyState state =
              Samples.scrambled(Views.of(profile, structure), profile.saneModes(), random);
          for (Mode mode : Mode.values()) {
            assertTrue(!state.has(mode) || profile.has(mode), mode::name);
          }
        });
  }

  @Property(seed = "6", tries = 50)
  void theViewsAgreeOnEchoEraseAndInterrupt(@ForAll Random random) {
    forEveryView(
        (profile, changed) -> {
          TtyState before = Samples.state(profile, random);
          TtyState state = Samples.scrambled(Views.of(profile, changed), before, random);
          for (Structure other : Views.structures(profile)) {
            assertShows(state, Views.of(profile, other).read(state));
          }
        });
  }

  private static void assertShows(TtyState state, Object structure) {
    if (structure instanceof ModeStructure<?> modes) {
      assertEquals(state.has(ECHO), modes.has(ECHO));
      assertSameKey(state.character(VERASE), modes.character(VERASE));
      assertSameKey(state.character(VINTR), modes.character(VINTR));
    } else if (structure instanceof Sgttyb sgttyb) {
      assertEquals(state.has(ECHO), sgttyb.has(SgttyFlag.ECHO));
      assertSameKey(state.character(VERASE), sgttyb.erase());
    } else if (structure instanceof Tchars tchars) {
      assertSameKey(state.character(VINTR), tchars.intr());
    } else if (structure instanceof Ltchars ltchars) {
      assertSameKey(state.character(VWERASE), ltchars.werase());
    } else if (structure instanceof LocalMode local) {
      assertEquals(state.has(TOSTOP), local.has(LTOSTOP));
    }
  }

  /** The old structures cannot tell 0377 from a disabled character. */
  private static void assertSameKey(int expected, int actual) {
    assertEquals(expected & 0xff, actual & 0xff);
  }

  @Property(seed = "7", tries = 10)
  void bytesOfAnotherLengthAreRefused(@ForAll boolean longer) {
    forEveryView(
        (profile, structure) -> {
          View<?> view = Views.of(profile, structure);
          byte[] bytes = new byte[view.size() + (longer ? 1 : -1)];
          assertThrows(IllegalArgumentException.class, () -> view.decode(bytes));
        });
  }
}
