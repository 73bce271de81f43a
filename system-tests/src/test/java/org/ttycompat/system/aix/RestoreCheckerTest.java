package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.BRKINT;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.IGNPAR;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LCRTERA;
import static org.ttycompat.system.aix.Ps2.LCRTKIL;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.LTILDE;
import static org.ttycompat.system.aix.Ps2.LTOSTOP;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Structure;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** What the checker says of right and wrong programs. */
class RestoreCheckerTest {
  private final Guest tty =
      Ps2.opened()
          .set("TCSETA", termio(BRKINT | IGNPAR | IXON, 0, EIGHT_BITS, ISIG | ICANON, NEW, KEYS));

  @Property(seed = "4", tries = 60)
  void aProgramThatKeepsTheOrderRaisesNoAlarmOnAnyPlatform(@ForAll long seed) {
    for (String name : Profile.names()) {
      Profile profile = Profile.named(name);
      List<Structure> all = Views.structures(profile);
      Guest guest = Guest.loggedIn(profile);
      new Meddler(guest, seed).change(all);
      List<Structure> touched =
          List.of(
              all.get(Math.floorMod(seed, all.size())),
              all.get(Math.floorMod(seed >> 3, all.size())));
      List<Structure> order =
          new ArrayList<>(
              SavedModes.save(profile, guest.file, touched.toArray(Structure[]::new)).structures());
      guest.watch();
      Map<Structure, String> saved = Meddler.save(guest, order);
      Collections.reverse(order);
      for (int suspends = 0; suspends < 2; suspends++) {
        new Meddler(guest, seed + suspends).change(touched);
        Meddler.restore(guest, saved, order);
      }
      Meddler.restore(guest, saved, order);
      assertEquals(List.of(), guest.findings(), name + " " + touched);
    }
  }

  @Test
  void termioAroundAnSgttyProgramIsEnough() {
    String saved = tty.watch().get("TCGETA");
    tty.set("TIOCSETP", sgttyb(RAW)).set("TCSETA", saved);
    assertEquals(List.of(), tty.findings());
  }

  @Test
  void theIndependentLocalBitsNeedNoTermio() {
    String saved = tty.watch().get("TIOCLGET");
    tty.set("TIOCLBIS", int32(LTILDE | LTOSTOP | LCRTKIL | LCTLECH)).set("TIOCLSET", saved);
    assertEquals(List.of(), tty.findings());
  }

  @Test
  void anyOtherLocalBitDoes() {
    String saved = tty.watch().get("TIOCLGET");
    tty.set("TIOCLBIS", int32(LCRTERA)).set("TIOCLSET", saved);
    assertEquals(
        List.of(
            "MISSING_SAVE: TIOCLBIS changed the modes without a save of termio; nothing was lost this time"),
        tty.findings());
  }

  @Test
  void anSgttyOnlyRestoreIsToldWhatItLost() {
    String saved = tty.watch().get("TIOCGETP");
    tty.set("TIOCSETP", sgttyb(RAW)).set("TIOCSETP", saved);
    assertEquals(
        List.of(
            "MISSING_SAVE: TIOCSETP changed the modes without a save of termio; lost OPOST: off -> on"),
        tty.findings());
  }

  @Test
  void aGetAfterTheChangeIsNoSave() {
    tty.watch().get("TIOCGETP");
    tty.set("TIOCSETP", sgttyb(RAW)).get("TCGETA");
    tty.set("TIOCSETN", sgttyb(CBREAK));
    assertTrue(
        tty.findings()
            .get(1)
            .startsWith("MISSING_SAVE: TIOCSETN changed the modes without a save of termio"));
  }

  @Test
  void termioDoesNotCoverWhatItCannotHold() {
    String saved = tty.watch().get("TCGETA");
    tty.set("TIOCSETC", "7f 16 01 13 04 00").set("TCSETA", saved);
    assertEquals(
        List.of(
            "MISSING_SAVE: TIOCSETC changed the modes without a save of tchars; lost VSTART: ^Q -> ^A"),
        tty.findings());
  }

  @Test
  void aWrongOrderIsToldWhatItLostUnlessItIsMadeGood() {
    tty.set("TCSETA", termio(0, 0, EIGHT_BITS, ISIG, NEW, "7f 16 08 15 05 00")).watch();
    Map<Structure, String> saved = Meddler.save(tty, List.of(TERMIO, SGTTYB));
    Meddler.restore(tty.set("TIOCSETP", sgttyb(RAW)), saved, List.of(TERMIO, SGTTYB));
    assertEquals(
        List.of(
            "WRONG_ORDER: TIOCSETP restored sgttyb (rank 2) after termio (rank 1); lost VMIN: 5 -> 1"),
        tty.findings());
    Meddler.restore(tty, saved, List.of(TERMIO));
    assertEquals(List.of(), tty.findings());
  }

  @Test
  void aWrongOrderAtASuspendIsRememberedAtTheExit() {
    Map<Structure, String> saved = Meddler.save(tty.watch(), List.of(TERMIO, SGTTYB));
    Meddler.restore(tty.set("TIOCSETP", sgttyb(RAW)), saved, List.of(TERMIO, SGTTYB));
    Meddler.restore(tty.set("TIOCSETP", sgttyb(RAW)), saved, List.of(SGTTYB, TERMIO));
    assertEquals(1, tty.findings().size());
  }

  @Test
  void aSaveThatIsNeverRestoredIsReported() {
    String saved = tty.watch().get("TCGLEN");
    tty.set("TCSLEN", "01 00").set("TCSLEN", saved);
    assertEquals(
        List.of("MISSING_RESTORE: tty_page was saved but not restored; lost paging: off -> on"),
        tty.findings());
  }

  @Test
  void whereSgttyIsNativeAnyOrderWillDo() {
    Guest guest = Guest.loggedIn(Profile.named("bsd43")).watch();
    List<Structure> order = List.of(LTCHARS, SGTTYB, LOCAL_MODE);
    Map<Structure, String> saved = Meddler.save(guest, order);
    Meddler.restore(
        guest.set("TIOCSETN", sgttyb(CBREAK)).set("TIOCLBIS", int32(LPASS8)), saved, order);
    assertEquals(List.of(), guest.findings());
  }
}
