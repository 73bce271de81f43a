package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.EVENP;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.LCASE;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LDECCTQ;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.LTILDE;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.ODDP;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.ONLCR;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.TANDEM;
import static org.ttycompat.system.aix.Ps2.sgttyb;

import org.junit.jupiter.api.Test;
import org.ttycompat.api.Parity;
import org.ttycompat.system.Guest;

/** AIX PS/2, "Modes", "Summary of Modes" and "Tchars": what a Version 7 program sees. */
class Ps2SgttyTest {
  @OnBothDisciplines
  void cookedEditsAndCrmodMapsBothWays(int line) {
    Ps2.bsd(line, ECHO | CRMOD, 0)
        .type("ab\b\r")
        .shows("ab\b\r\n")
        .reads("a\n")
        .write("\n")
        .shows("\r\n");
    Ps2.bsd(line, ECHO, 0).type("a\r").shows("a\r").reads().type("\n").shows("\n").reads("a\r\n");
  }

  @OnBothDisciplines
  void aSetMakesCrmodWholeWhateverTermioHadOfIt(int line) {
    Ps2.with(line, ICRNL, OPOST, ISIG).set("TIOCSETN", sgttyb(CBREAK)).type("\r").reads("\r");
    Ps2.with(line, 0, OPOST | ONLCR, ISIG)
        .set("TIOCSETN", sgttyb(CBREAK | CRMOD))
        .type("\r")
        .reads("\n");
  }

  @OnBothDisciplines
  void cbreakDoesEverythingButEdit(int line) {
    Guest tty = Ps2.bsd(line, CBREAK | CRMOD, 0);
    tty.type("a").reads("a").type("\\\b\25\27\22\4\r").reads("\\\b\25\27\22\4\n");
    tty.type("\23").write("\n").shows("").type("\21").shows("\r\n").type("\177").signals(SIGINT);
  }

  @OnBothDisciplines
  void rawDoesNothingAtAll(int line) {
    StringBuilder all = new StringBuilder();
    for (char c = 0; c < 256; c++) {
      all.append(c);
    }
    Guest tty =
        Ps2.bsd(line, ECHO, LCTLECH | LTILDE)
            .set("TIOCSLTC", "1a19120f1701")
            .set("TIOCSETP", sgttyb(RAW | CRMOD | LCASE | ECHO | 0177400));
    tty.type(all.toString()).signals().shows(all.toString()).reads(all.toString());
    tty.write(all.toString()).shows(all.toString());
  }

  @OnBothDisciplines
  void theParityBitIsStrippedUnlessLpass8(int line) {
    Ps2.bsd(line, CBREAK, 0).type("\341").reads("a");
    Ps2.bsd(line, CBREAK, LPASS8).type("\341").reads("\341");
  }

  @OnBothDisciplines
  void aCharacterWithTheWrongParityIsIgnored(int line) {
    Ps2.bsd(line, CBREAK | EVENP | ODDP, 0).parityError('a').reads("a");
    Ps2.bsd(line, CBREAK | EVENP, 0).parityError('a').reads();
    Ps2.bsd(line, CBREAK, 0).set("TIOCSETP", sgttyb(CBREAK | ODDP)).parityError('a').reads();
  }

  @Test
  void outputParityIsEvenUnlessOnlyOddpIsSet() {
    for (int flags : new int[] {0, EVENP, ODDP, EVENP | ODDP}) {
      Guest tty = Ps2.bsd(OLD, 0, 0).set("TIOCSETP", sgttyb(flags));
      assertEquals(flags == ODDP ? Parity.ODD : Parity.EVEN, tty.terminal.state().parity());
    }
  }

  @OnBothDisciplines
  void lcaseMapsAndEscapes(int line) {
    Guest tty = Ps2.bsd(line, LCASE, 0);
    tty.type("A\\B\\'\\!\\^\\(\\)\n").reads("aB`|~{}\n");
    tty.write("aB`|~{}").shows("A\\B\\'\\!\\^\\(\\)");
  }

  @OnBothDisciplines
  void inCbreakLcaseTakesNoInputEscapes(int line) {
    Ps2.bsd(line, LCASE | CBREAK, 0)
        .type("\\A")
        .reads("\\a")
        .write("aB")
        .shows(line == NEW ? "A\\B" : "AB");
  }

  @OnBothDisciplines
  void tandemSendsTheTerminalsOwnStopAndStart(int line) {
    Guest tty = Ps2.bsd(line, TANDEM | CBREAK, 0).set("TIOCSETC", "7f 16 01 02 01 00");
    tty.type("x".repeat(200)).shows("\2").readsOnce(200, "x".repeat(200)).shows("\1");
    Ps2.bsd(line, TANDEM | RAW, 0).type("x".repeat(200)).shows("\23");
  }

  @OnBothDisciplines
  void eraseAndKillComeFromTheStructure(int line) {
    Ps2.bsd(line, 0, 0).set("TIOCSETP", "0d0d 23 40 0000").type("x@ab#\b\n").reads("a\b\n");
  }

  @OnBothDisciplines
  void tcharsChangeEachCharacter(int line) {
    Guest tty =
        Ps2.bsd(line, ECHO, 0)
            .set("TIOCSETC", "03 1c 01 02 05 3b")
            .has("TIOCGETC", "03 1c 01 02 05 3b");
    tty.type("a;b\5").shows("a;b").reads("a;", "b").type("\3\34").signals(SIGINT, SIGQUIT);
    tty.type("\2").write("c").shows("").type("\1").shows("c");
  }

  @OnBothDisciplines
  void aValueOf0377EliminatesACharacter(int line) {
    Guest tty =
        Ps2.bsd(line, 0, LPASS8).set("TIOCSETC", "ffffffffffff").set("TIOCSLTC", "ffffffffffff");
    String keys = "\177\26\23\21\4\0\32\31\22\17\27\377\n";
    tty.type(keys).signals().reads(keys);
  }

  @OnBothDisciplines
  void equalStopAndStartToggle(int line) {
    Ps2.bsd(line, 0, LDECCTQ)
        .set("TIOCSETC", "7f 16 13 13 04 ff")
        .type("\23")
        .write("a")
        .shows("")
        .type("\23")
        .shows("a");
  }

  @Test
  void whatWasTypedInCbreakIsTakenInAgainOnTheNewDiscipline() {
    Ps2.bsd(NEW, CBREAK | ECHO, 0)
        .type("ab\b")
        .set("TIOCSETN", sgttyb(ECHO))
        .type("\n")
        .shows("ab\b\n")
        .reads("a\n");
    Ps2.bsd(OLD, CBREAK | ECHO, 0).type("ab").set("TIOCSETN", sgttyb(ECHO)).reads("ab").shows("");
  }
}
