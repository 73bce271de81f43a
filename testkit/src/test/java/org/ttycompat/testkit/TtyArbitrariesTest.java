package org.ttycompat.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Structure.TTY_PAGE;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;

class TtyArbitrariesTest {
  private static <T> List<T> sample(Arbitrary<T> arbitrary, Random random) {
    var generator = arbitrary.generator(1000);
    return Stream.generate(() -> generator.next(random).value()).limit(200).toList();
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return TtyArbitraries.profiles();
  }

  @Provide
  Arbitrary<Profile> pagingProfiles() {
    return TtyArbitraries.profiles(TTY_PAGE);
  }

  @Property(seed = "1")
  void profilesHaveWhatWasAskedFor(@ForAll("pagingProfiles") Profile profile) {
    assertEquals("aix-ps2", profile.name());
  }

  @Property(seed = "2", tries = 40)
  void statesAreVariedAndThePlatformTakesThem(
      @ForAll("profiles") Profile profile, @ForAll Random random) {
    List<TtyState> states = sample(TtyArbitraries.states(profile), random);

    assertTrue(states.stream().distinct().count() > 120);
    assertTrue(states.stream().filter(state -> !state.has(ICANON)).count() > 30);
    for (TtyState state : states) {
      assertTrue(
          Stream.of(Mode.values()).filter(state::has).allMatch(profile::has), state::toString);
      try (TestTerminal terminal = TestTerminal.of(profile)) {
        terminal.changeModes(old -> state);
        assertTrue(terminal.driver().isRaised(ModemLine.DTR) || profile.device() == Device.PTY);
      }
    }
  }

  @Property(seed = "3", tries = 40)
  void structuresAreAcceptedAndGarbageIsVaried(
      @ForAll("profiles") Profile profile, @ForAll Random random) {
    Views.structures(profile)
        .forEach(structure -> check(profile, Views.of(profile, structure), random));
  }

  private static <S> void check(Profile profile, View<S> view, Random random) {
    assertTrue(
        sample(TtyArbitraries.structures(profile, view), random).stream().allMatch(view::accepts));
    assertTrue(sample(TtyArbitraries.garbage(view), random).stream().distinct().count() > 50);
  }

  @Property(seed = "4", tries = 40)
  void keystrokesHoldEverySpecialKeyAndCanBeTyped(
      @ForAll("profiles") Profile profile, @ForAll Random random) {
    String keys = String.join("", sample(TtyArbitraries.keystrokes(profile), random));
    for (ControlChar which : ControlChar.values()) {
      int key = profile.saneModes().character(which);
      assertTrue(key == DISABLED || keys.indexOf(key) >= 0, which::name);
    }
    try (TestTerminal terminal = TestTerminal.of(profile)) {
      terminal.type(keys);
      assertFalse(terminal.output().isEmpty());
    }
  }
}
