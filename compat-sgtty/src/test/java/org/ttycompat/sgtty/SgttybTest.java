package org.ttycompat.sgtty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.XTABS;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

class SgttybTest {
  private static final HexFormat HEX = HexFormat.of();

  private static View<Sgttyb> view(String profile) {
    return Sgttyb.view(Profile.named(profile));
  }

  private static Sgttyb blank(String profile) {
    return view(profile).decode(new byte[view(profile).size()]);
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "TANDEM, 01",
    "CBREAK, 02",
    "LCASE, 04",
    "ECHO, 010",
    "CRMOD, 020",
    "RAW, 040",
    "ODDP, 0100",
    "EVENP, 0200",
    "ANYP, 0300",
    "NL1, 0400",
    "NL2, 01000",
    "NL3, 01400",
    "TAB1, 02000",
    "TAB2, 04000",
    "XTABS, 06000",
    "CR1, 010000",
    "CR2, 020000",
    "CR3, 030000",
    "FF1, 040000",
    "BS1, 0100000"
  })
  void flagsHaveTheirSeventhEditionValues(SgttyFlag flag, long bits) {
    for (String profile : List.of("v7", "bsd43", "macos", "freebsd", "solaris")) {
      assertEquals(bits, blank(profile).with(flag).flags(), profile);
      assertTrue(blank(profile).withFlags(bits).has(flag), profile);
    }
  }

  @ParameterizedTest
  @CsvSource({"HUPCL, 01", "XTABS, 02", "LCASE, 04", "RAW, 040", "TAB1, 02000", "NOAL, 04000"})
  void systemVHasValuesOfItsOwn(SgttyFlag flag, long bits) {
    assertEquals(bits, blank("sysv").with(flag).flags());
  }

  @ParameterizedTest
  @CsvSource({"v7, 090d23401800", "solaris, 090d234018000000"})
  void membersLieWhereTheGuestExpects(String profile, String bytes) {
    Sgttyb sgttyb =
        blank(profile)
            .withSpeeds(1200, 9600)
            .withErase('#')
            .withKill('@')
            .with(SgttyFlag.ECHO, CRMOD);
    assertEquals(bytes, HEX.formatHex(sgttyb.toBytes()));
    assertEquals(List.of(1200L, 9600L), List.of(sgttyb.inputSpeed(), sgttyb.outputSpeed()));
  }

  @Test
  void aDelayReplacesItsKind() {
    Sgttyb sgttyb = blank("v7").with(SgttyFlag.CR3, XTABS).with(SgttyFlag.CR1);
    assertEquals(016000, sgttyb.flags());
    assertFalse(sgttyb.has(SgttyFlag.TAB1));
    assertEquals(010000, sgttyb.without(XTABS).flags());
  }

  @Test
  void isShownByName() {
    assertEquals(
        "{sg_ispeed=B300, sg_ospeed=B9600, sg_erase=^H, sg_kill=undef, sg_flags=CBREAK|ECHO|XTABS}",
        view("bsd43").decode(HEX.parseHex("070d08ff0a0c")).toString());
  }

  @Test
  void isImmutable() {
    byte[] bytes = new byte[6];
    Sgttyb sgttyb = view("v7").decode(bytes);
    bytes[2] = 1;
    sgttyb.toBytes()[3] = 1;
    sgttyb.with(RAW);
    assertEquals(blank("v7"), sgttyb);
  }

  @Test
  void belongsToOnePlatform() {
    assertNotEquals(blank("v7"), blank("bsd43"));
    assertEquals(
        "this structure is of v7, not of bsd43; translate it first",
        refusal(() -> view("bsd43").apply(TtyState.BLANK, blank("v7"))));
  }

  @Test
  void refusesWhatThePlatformLacks() {
    assertEquals("sysv has no CBREAK", refusal(() -> blank("sysv").with(CBREAK)));
    assertEquals(
        "the sgttyb of v7 has no code for 57600 baud",
        refusal(() -> blank("v7").withSpeeds(300, 57_600)));
    assertEquals(
        "linux has no sgtty structures; see Profile.borrowing", refusal(() -> view("linux")));
    assertTrue(refusal(() -> blank("v7").withFlags(0x10000)).contains("sg_flags"));
  }

  @ParameterizedTest
  @ValueSource(ints = {-2, 256})
  void refusesWhatIsNoCharacter(int value) {
    assertEquals(
        "sg_erase must be 0 to 255 or DISABLED, not " + value,
        refusal(() -> blank("v7").withErase(value)));
  }

  @Property(seed = "1")
  void whereSgttyIsTheDriversOwnEveryByteReadsBack(@ForAll Random random) {
    for (String profile : List.of("v7", "bsd43")) {
      TtyState state = Profile.named(profile).saneModes();
      for (int sets = 0; sets < 3; sets++) {
        byte[] bytes = new byte[6];
        random.nextBytes(bytes);
        state = view(profile).apply(state, view(profile).decode(bytes));
        assertArrayEquals(bytes, view(profile).read(state).toBytes(), profile);
      }
    }
  }
}
