package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.LDECCTQ;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.termio;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX PS/2, "Description": lines, the special characters and the input limit. */
class Ps2EditingTest {
  @Test
  void aNewTerminalHasTheManualsValues() {
    Ps2.opened()
        .has("TCGETA", "0000 0000 b704 0000 00 7f16081504000000 00")
        .has("TIOCGETC", "7f 16 11 13 04 ff")
        .has("TIOCGLTC", "1a 19 12 0f 17 ff")
        .has("TIOCGETD", "00000000")
        .has("TIOCGWINSZ", "0000 0000 0000 0000")
        .has("TIOCGETP", "07 07 08 15 e000");
  }

  @OnBothDisciplines
  void aReadGetsAtMostOneLineAndMayTakeItInPieces(int line) {
    Ps2.with(line, 0, 0, ICANON)
        .type("one")
        .reads()
        .type("\ntwo\n")
        .readsOnce(1, "o")
        .reads("ne\n", "two\n");
  }

  @OnBothDisciplines
  void eraseAndKillStopAtEveryDelimiter(int line) {
    for (String end : List.of("\n", "\0", "\4")) {
      Ps2.with(line, 0, 0, ICANON)
          .type("ab" + end + "c\b\b\bde\25\25f\n")
          .reads("ab" + end.replace("\4", ""), "f\n");
    }
  }

  @OnBothDisciplines
  void eraseCountsKeystrokesNotColumns(int line) {
    Ps2.with(line, 0, 0, ICANON).type("a\t\1\b\bb\n").reads("ab\n");
  }

  @OnBothDisciplines
  void eofPassesWhatWaitsAndAloneReadsAsZero(int line) {
    Ps2.with(line, 0, 0, ICANON | ECHO).type("ab\4\4c\n").shows("abc\n").reads("ab", "", "c\n");
  }

  @OnBothDisciplines
  void eofIsDiscardedEvenIfTheReadFillsJustBeforeIt(int line) {
    Ps2.with(line, 0, 0, ICANON).type("ab\4").readsOnce(2, "ab").reads();
    Ps2.with(line, 0, 0, ICANON).type("a\n\4").readsOnce(2, "a\n").reads("");
  }

  @OnBothDisciplines
  void aBackslashEscapesEraseKillAndEof(int line) {
    Ps2.with(line, 0, 0, ICANON).type("a\\\b\\\25\\\4b\n").reads("a\b\25\4b\n");
  }

  @OnBothDisciplines
  void aBackslashEscapesNothingElse(int line) {
    Guest tty = Ps2.with(line, IXON, 0, ICANON | ISIG);
    tty.type("a\\b\\\n").reads("a\\b\\\n");
    tty.type("\\\0").reads("\\\0");
    tty.type("\\\21\n").reads("\\\n");
    tty.type("\\\177").signals(SIGINT).reads();
  }

  @OnBothDisciplines
  void anEscapedEraseCanItselfBeErased(int line) {
    Ps2.with(line, 0, 0, ICANON).type("a\\\b\b\n").reads("a\n");
  }

  @OnBothDisciplines
  void theCharactersCanBeChanged(int line) {
    Guest tty =
        Ps2.opened()
            .set("TCSETA", termio(0, 0, EIGHT_BITS, ICANON | ISIG, line, "03 1c 23 40 01 3b"));
    tty.type("x@ab#\b\25\4\0\177\26;c\1").signals().reads("a\b\25\4\0\177\26;", "c");
    tty.type("\3\34").signals(SIGINT, SIGQUIT);
  }

  @OnBothDisciplines
  void intrAndQuitSignalAndFlushBothWays(int line) {
    Guest tty = Ps2.with(line, IXON, 0, ICANON | ISIG);
    tty.type("done\nhalf\23")
        .write("held")
        .type("\177")
        .signals(SIGINT)
        .shows("")
        .type("\n")
        .reads("\n");
    tty.type("done\nhalf\23")
        .write("held")
        .type("\26")
        .signals(SIGQUIT)
        .shows("")
        .type("\n")
        .reads("\n");
  }

  @Test
  void suspNeedsTheNewDisciplineAndCannotBeEscaped() {
    Ps2.with(OLD, 0, 0, ICANON | ISIG).type("a\32\n").signals().reads("a\32\n");
    Ps2.with(NEW, 0, 0, ICANON | ISIG).type("a\\\32").signals(SIGTSTP).type("\n").reads("\n");
  }

  @OnBothDisciplines
  void theQueueHolds256(int line) {
    Ps2.with(line, 0, 0, ICANON)
        .type("x".repeat(255) + "\n")
        .shows("")
        .reads("x".repeat(255) + "\n");
    Ps2.with(line, 0, 0, 0).type("x".repeat(256)).reads("x".repeat(256));
  }

  @Test
  void atTheLimitTheOldDisciplineErasesEverythingWithoutNotice() {
    Ps2.with(OLD, 0, 0, ICANON).type("a\n" + "x".repeat(255) + "b\n").shows("").reads("b\n");
  }

  @Test
  void inCbreakItRefusesWithoutRinging() {
    Ps2.with(OLD, 0, 0, ISIG).type("x".repeat(257) + "b").shows("").reads("x".repeat(256));
  }

  @Test
  void atTheLimitTheNewDisciplineRefusesAndRings() {
    Ps2.with(NEW, 0, 0, ICANON)
        .type("x".repeat(258))
        .shows("\7\7")
        .type("\b\n")
        .reads("x".repeat(255) + "\n");
    Ps2.with(NEW, 0, 0, ISIG).type("x".repeat(256) + "y").shows("\7").reads("x".repeat(256));
  }

  @OnBothDisciplines
  void atTheLimitRawThrowsAwayInputAndOutput(int line) {
    Ps2.bsd(line, RAW, LDECCTQ)
        .call("TIOCSTOP", 0)
        .write("held")
        .type("x".repeat(257))
        .shows("")
        .reads()
        .has("TIOCOUTQ", int32(0));
  }

  @OnBothDisciplines
  void aWriterSleepsAtTheHighMarkAndGoesOnOnceOutputDrains(int line) {
    Guest tty = Ps2.with(line, IXON, 0, 0).type("\23");
    int taken = Integer.parseInt(tty.tryWrite("x".repeat(2000)));
    assertEquals(line == OLD ? 300 : 700, taken);
    assertEquals("waits", tty.tryWrite("y"));
    tty.type("\21").shows("x".repeat(taken)).write("y").shows("y");
  }
}
