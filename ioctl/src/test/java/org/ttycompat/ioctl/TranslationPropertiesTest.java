package org.ttycompat.ioctl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.CMSPAR;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.PAREXT;
import static org.ttycompat.api.Mode.PENDIN;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

class TranslationPropertiesTest {
  /** These change their spelling, or are the driver's own. */
  private static final Set<Mode> RESPELLED =
      EnumSet.of(
          OXTABS, CMSPAR, PAREXT, CRTSCTS, CCTS_OFLOW, CRTS_IFLOW, CRTBS, IEXTEN, PENDIN, CIGNORE);

  @Provide
  Arbitrary<Profile> profiles() {
    return Arbitraries.of(Samples.PROFILES);
  }

  @Property(seed = "1")
  void aPlatformHoldsItsOwnStates(@ForAll("profiles") Profile profile, @ForAll Random random) {
    TtyState state = Samples.state(profile, random);
    assertEquals(new Translation(state, List.of()), Translation.of(profile, state, profile));
  }

  @Property(seed = "2", tries = 2000)
  void everyChangeIsReported(
      @ForAll("profiles") Profile from, @ForAll("profiles") Profile to, @ForAll Random random) {
    TtyState state = Samples.state(from, random);
    Translation translation = Translation.of(from, state, to);
    TtyState result = translation.state();

    for (Mode mode : Mode.values()) {
      if (!RESPELLED.contains(mode) && state.has(mode) != result.has(mode)) {
        assertReports(translation, mode + ":");
      }
    }
    for (ControlChar which : List.of(VINTR, VQUIT, VERASE, VKILL, VSTART, VSTOP, VWERASE)) {
      if (state.character(which) != result.character(which)) {
        assertReports(translation, which.name());
      }
    }
    if (state.outputSpeed() != result.outputSpeed()) {
      assertReports(translation, "output speed");
    }
    if (state.dataBits() != result.dataBits()) {
      assertReports(translation, "CSIZE");
    }
  }

  @Property(seed = "3", tries = 1000)
  void theResultHasOnlyWhatTheTargetHas(
      @ForAll("profiles") Profile from, @ForAll("profiles") Profile to, @ForAll Random random) {
    TtyState result = Translation.of(from, Samples.state(from, random), to).state();
    for (Mode mode : Mode.values()) {
      assertTrue(!result.has(mode) || to.has(mode), mode::name);
    }
    for (ControlChar which : ControlChar.values()) {
      assertTrue(result.character(which) == DISABLED || to.has(which), which::name);
    }
  }

  private static void assertReports(Translation translation, String subject) {
    assertTrue(
        translation.lost().stream().anyMatch(line -> line.startsWith(subject)),
        () -> subject + " is not in " + translation);
  }
}
