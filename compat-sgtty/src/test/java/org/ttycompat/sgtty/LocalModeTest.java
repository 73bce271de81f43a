package org.ttycompat.sgtty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.sgtty.LocalFlag.LCRTBS;
import static org.ttycompat.sgtty.LocalFlag.LCRTERA;
import static org.ttycompat.sgtty.LocalFlag.LCTLECH;
import static org.ttycompat.sgtty.LocalFlag.LETXACK;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

class LocalModeTest {
  private static final Profile BSD = Profile.named("bsd43");
  private static final View<LocalMode> VIEW = LocalMode.view(BSD);
  private static final LocalMode NONE = VIEW.decode(new byte[4]);

  @ParameterizedTest
  @CsvSource({
    "LCRTBS, 01",
    "LPRTERA, 02",
    "LCRTERA, 04",
    "LTILDE, 010",
    "LMDMBUF, 020",
    "LLITOUT, 040",
    "LTOSTOP, 0100",
    "LFLUSHO, 0200",
    "LNOHANG, 0400",
    "LCRTKIL, 02000",
    "LPASS8, 04000",
    "LCTLECH, 010000",
    "LPENDIN, 020000",
    "LDECCTQ, 040000",
    "LNOFLSH, 0100000"
  })
  void flagsHaveBerkeleysValues(LocalFlag flag, int bits) {
    assertEquals(bits, NONE.with(flag).bits());
    assertEquals(0xffff & ~bits, NONE.withBits(-1).without(flag).bits());
  }

  @ParameterizedTest
  @CsvSource({
    "LPRTERA, ECHOPRT, true", "LCRTERA, ECHOE, true", "LCRTKIL, ECHOKE, true",
    "LCTLECH, ECHOCTL, true", "LTOSTOP, TOSTOP, true", "LNOFLSH, NOFLSH, true",
    "LDECCTQ, IXANY, false", "LLITOUT, OPOST, false", "LPASS8, ISTRIP, false"
  })
  void aFlagIsAModeOrItsOpposite(LocalFlag flag, Mode mode, boolean same) {
    for (String name : List.of("bsd43", "macos", "freebsd", "solaris")) {
      Profile profile = Profile.named(name);
      View<LocalMode> view = LocalMode.view(profile);
      LocalMode none = view.decode(new byte[view.size()]);
      assertEquals(same, view.apply(profile.saneModes(), none.with(flag)).has(mode), name);
      assertEquals(!same, view.apply(profile.saneModes(), none).has(mode), name);
    }
  }

  @Test
  void isShownByName() {
    assertEquals("LCRTBS|LCRTERA|LCTLECH", NONE.with(LCTLECH, LCRTERA, LCRTBS).toString());
    assertEquals("0", NONE.toString());
  }

  @Test
  void refusesWhatThePlatformLacks() {
    View<LocalMode> solaris = LocalMode.view(Profile.named("solaris"));
    assertThrows(IllegalArgumentException.class, () -> solaris.decode(new byte[4]).with(LETXACK));
    assertThrows(IllegalArgumentException.class, () -> solaris.apply(TtyState.BLANK, NONE));
    assertThrows(IllegalArgumentException.class, () -> LocalMode.view(Profile.named("v7")));
  }

  @Property(seed = "1")
  void onBerkeleyTheWordAndTheFlagsAreIndependent(@ForAll short local, @ForAll short flags) {
    View<Sgttyb> sgttyb = Sgttyb.view(BSD);
    Sgttyb set = sgttyb.read(BSD.saneModes()).withFlags(flags & 0xffff);
    LocalMode word = NONE.withBits(local);

    TtyState wordFirst = sgttyb.apply(VIEW.apply(BSD.saneModes(), word), set);
    TtyState flagsFirst = VIEW.apply(sgttyb.apply(BSD.saneModes(), set), word);

    assertEquals(wordFirst, flagsFirst);
    assertEquals(List.of(word, set), List.of(VIEW.read(wordFirst), sgttyb.read(wordFirst)));
  }
}
