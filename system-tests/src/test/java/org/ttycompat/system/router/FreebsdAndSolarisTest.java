package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.ISTRIP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Device;
import org.ttycompat.api.TtyState;

/** Two platforms without recordings, and the ways in which their sgtty layers differ. */
class FreebsdAndSolarisTest {
  private final Caller freebsd = new Caller("freebsd", Device.SERIAL);
  private final Caller solaris = new Caller("solaris", Device.SERIAL);

  private void setFlags(String hex) {
    freebsd.change("TIOCGETP", "TIOCSETN", 4, hex);
    solaris.change("TIOCGETP", "TIOCSETN", 4, hex);
  }

  @Test
  void aNewTerminalsTermios() {
    freebsd.assertStores(
        "TIOCGETA",
        0,
        "022b0000 03000000 004b0000 cb050000 04ffff7f 17151208 031c1a19 1113160f 010014ff 80250000 80250000");
    new Caller("solaris")
        .assertStores(
            "TCGETS",
            0,
            "02250000 05180000 bd000000 3b8a0000 031c7f15 04000000 11131a19 120f1716 000000 00");
  }

  @Test
  void inputFlagsAfterRaw() {
    setFlags("2000");
    freebsd.assertStores("TIOCGETA", 0, "01080000"); // IGNBRK, and IXANY for want of DECCTQ
    solaris.assertStores("TCGETS", 0, "00000000");

    setFlags("2100");
    freebsd.assertStores("TIOCGETA", 0, "010c0000");
    solaris.assertStores("TCGETS", 0, "00100000");
  }

  @Test
  void cookedWithoutParityBitsOrPass8() {
    freebsd.set("TIOCLBIC", "00080000");
    solaris.set("TIOCLBIC", "00080000");
    freebsd.set("TIOCSETN", "0d0d7f15 1800");
    solaris.set("TIOCSETN", "0d0d7f15 18000000");

    freebsd.assertStores("TIOCGETA", 8, "005a0000"); // CS7 CREAD PARENB HUPCL
    solaris.assertStores("TCGETS", 8, "bd000000"); // B9600 CS8 CREAD
    assertTrue(freebsd.file.state().has(ISTRIP) && solaris.file.state().has(ISTRIP));
  }

  @Test
  void nohangClearsHupclOrSetsClocal() {
    freebsd.set("TIOCLBIS", "00010000");
    solaris.set("TIOCLBIS", "00010000");
    freebsd.assertStores("TIOCGETA", 8, "000b0000");
    solaris.assertStores("TCGETS", 8, "bd080000");
  }

  @Test
  void icrnlAloneIsCrmodOnlyOnFreebsd() {
    freebsd.change("TIOCGETA", "TIOCSETA", 4, "01000000");
    solaris.change("TCGETS", "TCSETS", 4, "01000000");
    freebsd.assertStores("TIOCGETP", 4, "1800");
    solaris.assertStores("TIOCGETP", 4, "0800055c"); // The upper half is the local word.
  }

  @Test
  void onlySolarisMapsLcaseAndDelays() {
    setFlags("1c20"); // LCASE ECHO CRMOD CR2
    freebsd.assertStores("TIOCGETP", 4, "1800");
    solaris.assertStores("TIOCGETP", 4, "1c20055c");
    solaris.assertStores("TCGETS", 4, "07060000"); // OPOST OLCUC ONLCR CR3
  }

  @Test
  void aDisabledCharacterIs0377InTheOldViewAndEachPlatformsOwnInTermios() {
    freebsd.change("TIOCGETC", "TIOCSETC", 0, "ff");
    solaris.change("TIOCGETC", "TIOCSETC", 0, "ff");
    freebsd.assertStores("TIOCGETA", 24, "ff");
    solaris.assertStores("TCGETS", 16, "00");
    solaris.assertStores("TIOCGETC", 0, "ff");
  }

  @Test
  void freebsdHasBaudInTermiosAndCodesInSgttyb() {
    freebsd.change("TIOCGETP", "TIOCSETN", 0, "1111");
    freebsd.assertStores("TIOCGETA", 36, "00c20100 00c20100");
  }

  @Test
  void freebsdKeepsBerkeleysNumbersForTheOldDisciplineRequests() {
    assertEquals(0x40047400, freebsd.request("OTIOCGETD").number());
    freebsd.assertStores("OTIOCGETD", 0, "02000000");
    freebsd.assertStores("TIOCGETD", 0, "00000000");
  }

  @Test
  void solarisSharesMinAndTimeWithEofAndEol() {
    solaris.change("TCGETS", "TCSETS", 12, "398a0000 031c7f15 0502");
    assertEquals(List.of(5, 2), List.of(solaris.file.state().min(), solaris.file.state().time()));
    solaris.assertStores("TCGETA", 13, "0502");

    solaris.change("TCGETS", "TCSETS", 12, "3b");
    solaris.assertStores("TIOCGETC", 4, "0502");
  }

  @Test
  void solarisExtendsItsSpeedFields() {
    solaris.change("TCGETS", "TCSETS", 8, "b2006000"); // 16 + 2 out, 16 + 0 in
    TtyState state = solaris.file.state();
    assertEquals(List.of(57_600L, 115_200L), List.of(state.inputSpeed(), state.outputSpeed()));
  }

  @Test
  void solarisCountsInputInTheResultOfFiordchk() {
    solaris.type("ab\r");
    assertEquals(3, solaris.call("FIORDCHK", 0));
    solaris.assertStores("FIONREAD", 0, "03000000");
  }
}
