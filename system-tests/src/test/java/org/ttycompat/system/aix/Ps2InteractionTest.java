package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.system.Guest.int16;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.B1200;
import static org.ttycompat.system.aix.Ps2.B9600;
import static org.ttycompat.system.aix.Ps2.BRKINT;
import static org.ttycompat.system.aix.Ps2.BY_BYTE;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CREAD;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.CS7;
import static org.ttycompat.system.aix.Ps2.CS8;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.ECHOE;
import static org.ttycompat.system.aix.Ps2.ECHOK;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.EVENP;
import static org.ttycompat.system.aix.Ps2.HUPCL;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.IGNBRK;
import static org.ttycompat.system.aix.Ps2.IGNPAR;
import static org.ttycompat.system.aix.Ps2.INLCR;
import static org.ttycompat.system.aix.Ps2.INPCK;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.ISTRIP;
import static org.ttycompat.system.aix.Ps2.IUCLC;
import static org.ttycompat.system.aix.Ps2.IXANY;
import static org.ttycompat.system.aix.Ps2.IXOFF;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LCASE;
import static org.ttycompat.system.aix.Ps2.LCRTBS;
import static org.ttycompat.system.aix.Ps2.LCRTERA;
import static org.ttycompat.system.aix.Ps2.LCRTKIL;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LDECCTQ;
import static org.ttycompat.system.aix.Ps2.LLITOUT;
import static org.ttycompat.system.aix.Ps2.LNOFLSH;
import static org.ttycompat.system.aix.Ps2.LNOHANG;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.LTILDE;
import static org.ttycompat.system.aix.Ps2.LTOSTOP;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.NOFLSH;
import static org.ttycompat.system.aix.Ps2.ODDP;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.ONLCR;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.PARENB;
import static org.ttycompat.system.aix.Ps2.PARMRK;
import static org.ttycompat.system.aix.Ps2.PARODD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.TANDEM;
import static org.ttycompat.system.aix.Ps2.XCASE;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX PS/2, "Interaction of AIX and BSD Interfaces": how the structures map onto termio. */
class Ps2InteractionTest {
  private static final int COOKED_INPUT = BRKINT | IGNPAR | ICRNL | IXON;
  private static final String USUAL =
      termio(COOKED_INPUT, OPOST | ONLCR, EIGHT_BITS, ISIG | ICANON | ECHO | ECHOK, NEW, KEYS);
  private static final int FLAGS = EVENP | ODDP | CRMOD | ECHO;

  private final Guest tty = Ps2.opened().set("TCSETA", USUAL);

  @Test
  void sgttyShowsTheTermioModes() {
    tty.has("TIOCGETP", "0d 0d 08 15 d800");
    tty.set(
        "TCSETA",
        termio(
            INPCK | IXOFF | IUCLC,
            0177403,
            B1200 | PARENB | PARODD,
            ISIG | XCASE,
            NEW,
            "7f 16 23 40 01 00"));
    tty.has("TIOCGETP", "09 09 23 40" + int16(0176400 | ODDP | LCASE | CBREAK | TANDEM));
  }

  @Test
  void rawAffectsManyTermioModes() {
    tty.set("TIOCSETP", sgttyb(FLAGS | RAW))
        .has("TCGETA", termio(0, ONLCR, EIGHT_BITS, ECHO | ECHOK, NEW, BY_BYTE));
  }

  @Test
  void rawOnAndOffIsHarmlessInTheDefaultState() {
    for (int mode : new int[] {RAW, CBREAK}) {
      tty.set("TIOCSETP", sgttyb(FLAGS | mode)).set("TIOCSETP", sgttyb(FLAGS)).has("TCGETA", USUAL);
    }
  }

  @Test
  void rawOnAndOffResetsAnUnusualStateToTheDefaults() {
    tty.set(
        "TCSETA",
        termio(
            IGNBRK | PARMRK | INLCR,
            ONLCR,
            EIGHT_BITS,
            ICANON | ECHO | ECHOK,
            NEW,
            "7f 16 08 15 05 3b"));
    tty.set("TIOCSETP", sgttyb(FLAGS | RAW)).set("TIOCSETP", sgttyb(FLAGS)).has("TCGETA", USUAL);
  }

  @Test
  void theSerialParametersSurviveRaw() {
    for (int frame = 0; frame < 010000; frame += 020) {
      String before =
          termio(BRKINT | IGNPAR | IXON | ISTRIP, OPOST, B9600 | frame, ISIG | ICANON, NEW, KEYS);
      tty.set("TCSETA", before).set("TIOCSETP", sgttyb(RAW)).set("TIOCSETP", sgttyb(RAW | ECHO));
      assertEquals(CS8, Ps2.word(tty, 2) & (CS8 | PARENB));
      tty.set("TIOCSETP", sgttyb(0)).has("TCGETA", before);
    }
  }

  @Test
  void aFrameChosenByTermioDuringRawStays() {
    tty.set("TIOCSETP", sgttyb(RAW))
        .set("TCSETA", termio(0, 0, B9600 | CS7 | CREAD, 0, NEW, BY_BYTE))
        .set("TIOCSETP", sgttyb(0));
    assertEquals(B9600 | CS7 | CREAD, Ps2.word(tty, 2));
  }

  @Test
  void settingTheLocalWordDoesNotUndoRaw() {
    tty.set("TIOCSETP", sgttyb(FLAGS | RAW)).set("TIOCLSET", int32(LCRTBS));
    tty.type("\341").reads("\341").write("\341\n").shows("\341\n");
    tty.set("TIOCSETP", sgttyb(FLAGS)).has("TIOCLGET", int32(LCRTBS));
  }

  @Test
  void tcharsAreTheTermioCharacters() {
    tty.set("TIOCSETC", "01 02 11 13 05 06");
    assertEquals("010208150506", tty.get("TCGETA").substring(18, 30));
    tty.set("TCSETA", termio(0, 0, EIGHT_BITS, ICANON, NEW, "03 1c 08 15 07 3b"))
        .has("TIOCGETC", "03 1c 11 13 07 3b");
  }

  @Test
  void withoutIcanonTheyShowAndSetMinAndTime() {
    tty.set("TIOCSETP", sgttyb(CBREAK)).has("TIOCGETC", "7f 16 11 13 01 00");
    tty.set("TIOCSETC", "7f 16 11 13 02 00").type("a").reads().type("b").reads("ab");
  }

  @Test
  void ltcharsAndPagingStandApart() {
    tty.set("TIOCSLTC", "010203050607").set("TCSLEN", "0509").has("TCGETA", USUAL);
    tty.set("TCSETA", termio(0, 0, 0, 0, OLD, "000000000000"))
        .set("TIOCSETP", sgttyb(0))
        .set("TIOCLSET", int32(0177777));
    tty.has("TIOCGLTC", "010203050607").has("TCGLEN", "0109");
  }

  @Test
  void fourLocalBitsAreIndependentOfTermio() {
    int four = LTILDE | LTOSTOP | LCRTKIL | LCTLECH;
    tty.set("TIOCLBIS", int32(four)).has("TCGETA", USUAL);
    tty.set("TCSETA", termio(0, 0, 0, 0, NEW, KEYS));
    assertEquals(four, Ps2.local(tty) & four);
    tty.set("TIOCLBIC", int32(four))
        .set("TCSETA", termio(0177777, 0177777, 0177777, 0177777, NEW, KEYS));
    assertEquals(0, Ps2.local(tty) & four);
  }

  @Test
  void lcrtkilActsOnlyUnderIcanon() {
    tty.set("TIOCLBIS", int32(LCRTKIL))
        .set("TIOCSETP", sgttyb(CBREAK | ECHO))
        .type("a\25")
        .shows("a\25");
  }

  @Test
  void theLinkedBitsShowBothWays() {
    checkLink(LCRTERA, 3, ECHOE, true);
    checkLink(LNOFLSH, 3, NOFLSH, true);
    checkLink(LNOHANG, 2, HUPCL, false);
    checkLink(LDECCTQ, 0, IXANY, false);
    checkLink(LLITOUT, 1, OPOST, false);
  }

  @Test
  void lpass8ChoosesTheFrameAndTheFrameLpass8() {
    String odd = termio(ISTRIP, 0, B9600 | CS7 | PARENB | PARODD, ICANON, NEW, KEYS);
    assertEquals(0, Ps2.local(tty.set("TCSETA", odd)) & LPASS8);
    tty.set("TIOCLBIS", int32(LPASS8))
        .has("TCGETA", termio(0, 0, B9600 | CS8 | PARODD, ICANON, NEW, KEYS));
    tty.set("TIOCLBIC", int32(LPASS8))
        .has("TCGETA", termio(ISTRIP, 0, B9600 | CS7 | PARENB, ICANON, NEW, KEYS));
    assertEquals(LPASS8, Ps2.local(tty.set("TCSETA", USUAL)) & LPASS8);
  }

  private void checkLink(int local, int word, int bit, boolean alike) {
    assertEquals(alike ? bit : 0, Ps2.word(tty.set("TIOCLBIS", int32(local)), word) & bit);
    String whileSet = tty.get("TCGETA");
    assertEquals(alike ? 0 : bit, Ps2.word(tty.set("TIOCLBIC", int32(local)), word) & bit);
    assertEquals(local, Ps2.local(tty.set("TCSETA", whileSet)) & local);
  }
}
