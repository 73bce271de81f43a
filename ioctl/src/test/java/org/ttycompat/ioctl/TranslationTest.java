package org.ttycompat.ioctl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Choice.CS6;
import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.ctrl;
import static org.ttycompat.api.Mode.CCTS_OFLOW;
import static org.ttycompat.api.Mode.CMSPAR;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.CRTS_IFLOW;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.PAREXT;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.RAW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.termios.Termios;

class TranslationTest {
  private static TtyState sane(String profile) {
    return Profile.named(profile).saneModes();
  }

  private static Translation translate(String from, TtyState state, String to) {
    return Translation.of(Profile.named(from), state, Profile.named(to));
  }

  private static void assertLoses(Translation translation, String line) {
    assertTrue(translation.lost().contains(line), translation.lost()::toString);
  }

  @Test
  void anSgttyCallBecomesTermios() {
    Profile bsd = Profile.named("bsd43");
    Profile linux = Profile.named("linux");
    View<Sgttyb> view = Sgttyb.view(bsd);
    Sgttyb cbreak = view.read(bsd.saneModes()).with(CBREAK).without(SgttyFlag.ECHO);

    Translation translation = Translation.of(bsd, view, cbreak, linux);

    Termios termios = Termios.view(linux).read(translation.state());
    assertEquals(0x8a31, termios.word(Setting.Word.LOCAL)); // ISIG ECHOE,K,CTL,KE IEXTEN
    assertEquals(List.of(1, 0), List.of(termios.min(), termios.time()));
    assertEquals(List.of("VDSUSP=^Y: linux lacks it"), translation.lost());
  }

  @Test
  void rawTermiosBecomesRawSgtty() {
    Profile linux = Profile.named("linux");
    View<Termios> view = Termios.view(linux);
    Termios timed = view.read(linux.saneModes()).cfmakeraw().withMin(0).withTime(5);

    Translation translation = Translation.of(linux, view, timed, Profile.named("v7"));

    assertTrue(Sgttyb.view(Profile.named("v7")).read(translation.state()).has(RAW));
    assertLoses(translation, "VMIN=0 VTIME=5: v7 lacks them");
  }

  @ParameterizedTest
  @CsvSource({
    "v7,bsd43",
    "v7,sysv",
    "v7,linux",
    "sysv,linux",
    "sysv,solaris",
    "bsd43,macos",
    "linux,aix",
    "linux,linux-mips",
    "linux-alpha,linux",
    "macos,freebsd"
  })
  void aRicherPlatformLosesNothing(String from, String to) {
    assertEquals(List.of(), translate(from, sane(from), to).lost());
  }

  @Test
  void anUnusedEndOfLineTakesTheTargetsForm() {
    assertEquals(0, translate("linux", sane("linux"), "sysv").state().character(VEOL));
    assertEquals(DISABLED, translate("sysv", sane("sysv"), "macos").state().character(VEOL));
  }

  @Test
  void theEofKeyIsNotTakenForMin() {
    assertEquals(1, translate("sysv", sane("sysv"), "linux").state().min());
  }

  @Test
  void whatNoStructureReachesKeepsTheTargetsValue() {
    Translation translation = translate("linux", sane("linux").withCharacter(VSTOP, 1), "sysv");
    assertEquals(ctrl('S'), translation.state().character(VSTOP));
    assertLoses(translation, "VSTOP: ^A -> ^S, as sysv cannot hold it");
  }

  @Test
  void hangUpOnCloseReachesV7() {
    assertTrue(translate("sysv", sane("sysv"), "v7").state().has(HUPCL));
  }

  @Test
  void theNewDisciplineStandsForIexten() {
    assertEquals(2, translate("linux", sane("linux"), "bsd43").state().discipline());

    Translation posix = translate("linux", sane("linux").without(IEXTEN), "bsd43");
    assertEquals(0, posix.state().discipline());
    assertLoses(posix, "VSUSP: without IEXTEN bsd43 has its old discipline, which cannot suspend");

    TtyState old = translate("bsd43", sane("bsd43").withDiscipline(0), "linux").state();
    assertFalse(old.has(IEXTEN));
    assertEquals(DISABLED, old.character(VSUSP));
  }

  @Test
  void rawModeKeepsTheDiscipline() {
    Profile bsd = Profile.named("bsd43");
    Sgttyb raw = Sgttyb.view(bsd).read(bsd.saneModes()).with(RAW);
    Translation translation = Translation.of(bsd, Sgttyb.view(bsd), raw, Profile.named("aix-ps2"));
    assertEquals(2, translation.state().discipline());
  }

  @Test
  void modesAreRespelled() {
    TtyState linux = sane("linux").with(CRTSCTS, CMSPAR);
    TtyState macos = translate("linux", linux, "macos").state();
    TtyState solaris = translate("linux", linux, "solaris").state();

    assertTrue(macos.has(CCTS_OFLOW) && macos.has(CRTS_IFLOW));
    assertTrue(solaris.has(CRTSCTS) && solaris.has(CRTS_IFLOW) && solaris.has(PAREXT));
    assertTrue(translate("macos", macos, "linux").state().has(CRTSCTS));
    assertTrue(translate("aix", sane("aix").with(OXTABS), "linux").state().has(TAB3));
  }

  @Test
  void aLossHasTheSourcesName() {
    assertLoses(translate("aix", sane("aix").with(PAREXT), "macos"), "PAREXT: macos lacks it");
    assertLoses(translate("linux", sane("linux").with(CRTSCTS), "v7"), "CRTSCTS: v7 lacks it");
    assertLoses(
        translate("linux", sane("linux").with(CS6), "v7"),
        "CSIZE: CS6 -> CS7, as v7 cannot hold it");
  }

  @Test
  void speedsAreKeptOrRoundedDown() {
    TtyState odd = sane("macos").withSpeeds(12_345, 12_345);
    assertEquals(12_345, translate("macos", odd, "linux").state().outputSpeed());
    assertLoses(
        translate("macos", odd, "sysv"), "output speed: 12345 -> 9600, as sysv cannot hold it");
  }

  @Test
  void whatIsOnlyStoredOrPrivateIsLost() {
    assertLoses(
        translate("sysv", sane("sysv").with(CR2), "linux"),
        "CR2: linux stores it and does nothing");
    assertLoses(
        translate("aix-ps2", sane("aix-ps2").withPaging(true, 24), "aix"), "paging: aix lacks it");
    TtyState odd =
        sane("linux")
            .withResidue(Residue.INPUT_BITS, 0x10000)
            .withResidue(Residue.LINE, 7)
            .withResidue(Residue.SPARE_CHARACTERS, 1)
            .withLock(TtyState.BLANK.with(ECHO));
    assertEquals(
        List.of(
            "0x10000 in the input word: private to linux",
            "c_line=7: private to linux",
            "the unnamed slots of c_cc: private to linux",
            "the mode lock: private to linux"),
        translate("linux", odd, "macos").lost());
  }

  @Test
  void aNamesakeIsStillAnotherPlatform(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("linux.json"),
            """
            {"format": 1, "name": "linux", "extends": "linux", "flags": {"iflag": {"IUTF8": null}}}
            """);
    Translation translation =
        Translation.of(Profile.named("linux"), sane("linux").with(IUTF8), Profile.load(file));
    assertEquals(List.of("IUTF8: linux lacks it"), translation.lost());
  }
}
