package org.ttycompat.termio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.ctrl;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.ICANON;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

class TermioTest {
  private static final Profile SYSV = Profile.named("sysv");
  private static final Profile LINUX = Profile.named("linux");

  private static Termio sane(Profile profile) {
    return Termio.view(profile).read(profile.saneModes());
  }

  @ParameterizedTest
  @CsvSource({
    "IGNBRK, 01", "ISTRIP, 040", "ICRNL, 0400", "IUCLC, 01000", "IXON, 02000", "IXOFF, 010000",
    "OPOST, 01", "ONLCR, 04", "OFDEL, 0200", "CREAD, 0200", "PARENB, 0400", "CLOCAL, 04000",
    "ISIG, 01", "ICANON, 02", "XCASE, 04", "ECHO, 010", "NOFLSH, 0200"
  })
  void modesHaveSystemVsValues(Mode mode, long bits) {
    for (Profile profile : List.of(SYSV, LINUX, Profile.named("solaris"))) {
      assertEquals(bits, sane(profile).withWord(mode.word(), 0).with(mode).word(mode.word()));
    }
  }

  @Test
  void membersLieWhereTheGuestExpects() {
    assertEquals(
        "2605" + "0500" + "bd04" + "2b00" + "00" + "7f1c234004000000" + "00",
        HexFormat.of().formatHex(sane(SYSV).toBytes()));
  }

  @Test
  void minSharesItsSlotWithEofOnlyWhereThePlatformSays() {
    assertEquals(4, sane(SYSV).without(ICANON).min());
    assertEquals(ctrl('A'), sane(SYSV).withMin(1).character(VEOF));
    assertEquals(ctrl('D'), sane(LINUX).withMin(9).character(VEOF));
  }

  @Test
  void isShownByName() {
    assertEquals(
        "{c_iflag=BRKINT|IGNPAR|ISTRIP|ICRNL|IXON, c_oflag=OPOST|ONLCR,"
            + " c_cflag=B9600|CS8|CREAD|HUPCL, c_lflag=ISIG|ECHO|ECHOK, c_line=0,"
            + " c_cc=[VINTR=^?, VQUIT=^\\, VERASE=#, VKILL=@, VMIN=4, VTIME=0, VEOL2=^@, VSWTCH=^@]}",
        sane(SYSV).without(ICANON).toString());
  }

  @Test
  void refusesWhatItHasNoPlaceFor() {
    assertEquals(
        "struct termio of linux has no CRTSCTS",
        assertThrows(IllegalArgumentException.class, () -> sane(LINUX).with(CRTSCTS)).getMessage());
    assertThrows(IllegalArgumentException.class, () -> sane(LINUX).withCharacter(VSUSP, 1));
    assertThrows(IllegalArgumentException.class, () -> sane(SYSV).withSpeeds(300, 1200));
    assertThrows(IllegalArgumentException.class, () -> Termio.view(SYSV).encode(sane(LINUX)));
    assertThrows(IllegalArgumentException.class, () -> Termio.view(Profile.named("macos")));
  }

  @Property(seed = "1")
  void aSetLeavesWhatLiesBeyondIt(@ForAll Random random) {
    View<Termio> view = Termio.view(LINUX);
    byte[] bytes = new byte[view.size()];
    random.nextBytes(bytes);

    TtyState state = view.apply(LINUX.saneModes().with(CRTSCTS, EXTPROC), view.decode(bytes));

    assertTrue(state.has(CRTSCTS) && state.has(EXTPROC));
    assertEquals(ctrl('Z'), state.character(VSUSP));
    bytes[17] = 0; // Padding.
    assertArrayEquals(bytes, view.read(state).toBytes());
  }
}
