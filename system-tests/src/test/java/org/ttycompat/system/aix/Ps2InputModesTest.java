package org.ttycompat.system.aix;

import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.system.aix.Ps2.ASCEDIT;
import static org.ttycompat.system.aix.Ps2.BRKINT;
import static org.ttycompat.system.aix.Ps2.BY_BYTE;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.IGNBRK;
import static org.ttycompat.system.aix.Ps2.IGNCR;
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
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.NOFLSH;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.PARMRK;
import static org.ttycompat.system.aix.Ps2.XSCAN;
import static org.ttycompat.system.aix.Ps2.termio;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.system.Guest;

/** AIX PS/2: each bit of {@code c_iflag}. */
class Ps2InputModesTest {
  @OnBothDisciplines
  void aBreakIsIgnoredInterruptsOrReadsAsNul(int line) {
    Ps2.with(line, IGNBRK | BRKINT, 0, 0).type("a").lineBreak().signals().reads("a");
    Ps2.with(line, IGNPAR, 0, 0).lineBreak().signals().reads("\0");
    Ps2.with(line, PARMRK, 0, 0).lineBreak().reads("\377\0\0");
    Ps2.with(line, BRKINT | IXON, 0, NOFLSH)
        .type("a\23")
        .write("held")
        .lineBreak()
        .signals(SIGINT)
        .shows("")
        .reads();
  }

  @OnBothDisciplines
  void aFramingErrorWithAllZerosIsABreak(int line) {
    Ps2.with(line, BRKINT | IGNPAR, 0, 0).framingError(0).signals(SIGINT);
  }

  @OnBothDisciplines
  void aDamagedByteIsIgnoredMarkedOrReadAsNul(int line) {
    Ps2.with(line, INPCK | IGNPAR | PARMRK, 0, 0).parityError('a').framingError('b').reads();
    Ps2.with(line, INPCK | PARMRK, 0, 0).parityError('a').framingError('b').reads("\377\0a\377\0b");
    Ps2.with(line, INPCK, 0, 0).parityError('a').framingError('b').reads("\0\0");
  }

  @OnBothDisciplines
  void aMarkedByteHasNoSpecialMeaning(int line) {
    Ps2.with(line, INPCK | PARMRK, 0, ICANON | ISIG)
        .parityError(0177)
        .signals()
        .parityError('\n')
        .reads()
        .type("\n")
        .reads("\377\0\177\377\0\n\n");
  }

  @OnBothDisciplines
  void parityIsCheckedOnlyWithInpck(int line) {
    Ps2.with(line, IGNPAR | PARMRK, 0, 0).parityError('a').reads("a");
  }

  @OnBothDisciplines
  void parmrkDoublesAValid0377UnlessItIsStripped(int line) {
    Ps2.with(line, PARMRK, 0, 0).type("\377").reads("\377\377");
    Ps2.with(line, PARMRK | ISTRIP, 0, 0).type("\377").reads("\177");
  }

  @OnBothDisciplines
  void istripComesFirst(int line) {
    Ps2.with(line, ISTRIP | ICRNL, 0, ICANON).type("\341\215").reads("a\n");
    Ps2.with(line, ICRNL | IXON, 0, ISIG)
        .type("\341\215\223\377")
        .signals()
        .reads("\341\215\223\377");
  }

  @OnBothDisciplines
  void newlinesAndReturnsAreMapped(int line) {
    Ps2.with(line, INLCR, 0, 0).type("\n\r").reads("\r\r");
    Ps2.with(line, ICRNL, 0, 0).type("\n\r").reads("\n\n");
    Ps2.with(line, INLCR | ICRNL, 0, 0).type("\n\r").reads("\r\n");
    Ps2.with(line, IGNCR | ICRNL, 0, ECHO).type("\n\r").shows("\n").reads("\n");
    Ps2.with(line, IGNCR | INLCR, 0, 0).type("\n\r").reads("\r");
  }

  @OnBothDisciplines
  void iuclcLowersLetters(int line) {
    Ps2.with(line, IUCLC, 0, ECHO).type("@AZ[a").shows("@az[a").reads("@az[a");
  }

  @OnBothDisciplines
  void stopAndStartControlOutputAndAreNeverRead(int line) {
    Ps2.with(line, IXON, 0, ECHO)
        .type("\21\23\23a")
        .shows("")
        .write("b")
        .shows("")
        .type("\21")
        .shows("ab")
        .reads("a");
    Ps2.with(line, 0, 0, 0).type("\23\21\23").write("b").shows("b").reads("\23\21\23");
  }

  @OnBothDisciplines
  void withIxanyAnyKeyButStopRestartsOutput(int line) {
    Ps2.with(line, IXON | IXANY, 0, 0)
        .type("\23")
        .write("b")
        .type("\23")
        .shows("")
        .type("a")
        .shows("b")
        .reads("a");
  }

  @OnBothDisciplines
  void clearingIxonRestartsOutput(int line) {
    Ps2.with(line, IXON, 0, 0)
        .type("\23")
        .write("b")
        .set("TCSETA", termio(0, 0, EIGHT_BITS, 0, line, BY_BYTE))
        .shows("b");
  }

  @OnBothDisciplines
  void ixoffStopsTheFarEndOnceAndRestartsItWhenNearlyEmpty(int line) {
    int quiet = line == OLD ? 180 : 127;
    Guest tty =
        Ps2.with(line, IXOFF, 0, 0)
            .type("x".repeat(quiet))
            .shows("")
            .type("x")
            .shows("\23")
            .type("x")
            .shows("");
    tty.readsOnce(quiet - 49, "x".repeat(quiet - 49)).shows("").readsOnce(1, "x").shows("\21");
  }

  @OnBothDisciplines
  void ixoffGoesPastStoppedOutputAndAFlushUndoesIt(int line) {
    Ps2.with(line, IXOFF | IXON, 0, 0)
        .type("\23" + "x".repeat(200))
        .shows("\23")
        .call("TCFLSH", 0)
        .shows("\21");
  }

  @Test
  void ixoffNeverLeavesAReaderWaitingForAStoppedLine() {
    Ps2.with(OLD, IXOFF, 0, ICANON)
        .type("x".repeat(200))
        .shows("\23")
        .readsOnce(1, "waits")
        .shows("\21");
    Ps2.with(NEW, IXOFF, 0, ICANON).type("x".repeat(200)).shows("").type("\n").shows("\23");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void asceditAndXscanAreOnlyStored(int line) {
    Ps2.with(line, ASCEDIT, 0, ICANON | XSCAN)
        .type("a\33b\b\n")
        .reads("a\33\n")
        .has("TCGETA", termio(020000, 0, EIGHT_BITS, 0402, line, KEYS));
  }
}
