package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Tty.Readiness.READABLE;
import static org.ttycompat.api.Tty.Readiness.WRITABLE;
import static org.ttycompat.system.aix.Ps2.BY_BYTE;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.ECHOE;
import static org.ttycompat.system.aix.Ps2.ECHOK;
import static org.ttycompat.system.aix.Ps2.ECHONL;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IUCLC;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.NOFLSH;
import static org.ttycompat.system.aix.Ps2.OLCUC;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.ONLCR;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.XCASE;
import static org.ttycompat.system.aix.Ps2.termio;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX PS/2: each bit of {@code c_lflag}, MIN and TIME, and select. */
class Ps2LocalModesTest {
  @OnBothDisciplines
  void signalsNeedIsigAndAnEnabledCharacter(int line) {
    Ps2.with(line, 0, 0, ICANON).type("\177\26\32\31\n").signals().reads("\177\26\32\31\n");
    Ps2.with(line, 0, 0, ISIG).type("\177\26").signals(SIGINT, SIGQUIT).reads();
    Ps2.opened()
        .set("TCSETA", termio(0, 0, EIGHT_BITS, ISIG, line, "ff ff 08 15 01 00"))
        .type("\177\377")
        .signals()
        .reads("\177\377");
  }

  @OnBothDisciplines
  void noflshKeepsBothQueues(int line) {
    Ps2.with(line, IXON, 0, ISIG | NOFLSH)
        .type("a\23")
        .write("b")
        .type("\177\26")
        .signals(SIGINT, SIGQUIT)
        .type("\21")
        .shows("b")
        .reads("a");
  }

  @OnBothDisciplines
  void withoutIcanonNothingEdits(int line) {
    Ps2.with(line, 0, 0, ECHO | ECHOE | ECHOK)
        .type("a\\\b\25\4")
        .shows("a\\\b\25\4")
        .reads("a\\\b\25\4");
  }

  @OnBothDisciplines
  void aReadWaitsForMinBytesHoweverFewItAsksFor(int line) {
    Guest tty = counting(line, "03 00").type("ab").readsOnce(1, "waits").type("c");
    tty.readsOnce(1, "a").reads("bc").type("d").reads();
  }

  @OnBothDisciplines
  void timeRunsFromTheLastByteInTenths(int line) {
    Guest tty = counting(line, "05 03").pass(1000).reads().type("a").pass(200).type("b");
    tty.pass(299).readsOnce(9, "waits").pass(1).reads("ab");
  }

  @OnBothDisciplines
  void withMinZeroTimeBoundsTheRead(int line) {
    counting(line, "00 00").readsOnce(9, "").type("a").readsOnce(9, "a");
    counting(line, "00 02")
        .readsOnce(9, "waits")
        .pass(199)
        .readsOnce(9, "waits")
        .pass(1)
        .readsOnce(9, "");
  }

  @Test
  void minAndTimeLieWhereEofAndEolDo() {
    Ps2.opened().type("abc").reads().type("d").reads("abcd");
    Ps2.opened()
        .set("TCSETA", termio(0, 0, EIGHT_BITS, ICANON, OLD, BY_BYTE))
        .type("a\4\1")
        .reads("a\4");
  }

  @OnBothDisciplines
  void xcaseAcceptsTheEscapes(int line) {
    Guest tty = Ps2.with(line, IUCLC, 0, ICANON | XCASE);
    tty.type("\\'\\!\\^\\(\\)\\\\\\1\n").reads("`|~{}\\\\1\n");
    tty.type("\\a \\A A \\\\n \\\\\\n\n").reads("A A a \\n \\N\n");
  }

  @OnBothDisciplines
  void xcaseGeneratesTheEscapes(int line) {
    Ps2.with(line, 0, OPOST | OLCUC, ICANON | XCASE)
        .write("aA`|~{}\\")
        .shows("A\\A\\'\\!\\^\\(\\)\\" + (line == OLD ? "\\" : ""));
  }

  @OnBothDisciplines
  void xcaseEchoesAnEscapeAsItWasTyped(int line) {
    Ps2.with(line, IUCLC, OPOST | OLCUC, ICANON | XCASE | ECHO)
        .type("A\\A\\(\\\\")
        .shows("A\\A\\(\\\\");
  }

  @OnBothDisciplines
  void xcaseNeedsIcanon(int line) {
    Ps2.with(line, 0, OPOST, XCASE).write("A|").shows("A|").type("\\a").reads("\\a");
  }

  @OnBothDisciplines
  void echoGoesThroughOutputProcessing(int line) {
    Ps2.with(line, ICRNL, OPOST | ONLCR | OLCUC, ICANON | ECHO)
        .type("a\1\r")
        .shows("A\1\r\n")
        .reads("a\1\n");
  }

  @OnBothDisciplines
  void eraseEchoesAsItselfOrRubsOut(int line) {
    Ps2.with(line, 0, 0, ICANON | ECHO).type("ab\b").shows("ab\b");
    Ps2.with(line, 0, 0, ICANON | ECHO | ECHOE).type("ab\b").shows("ab\b \b");
  }

  @Test
  void theBasicDisciplineEchoesEveryEraseAlike() {
    Ps2.with(OLD, 0, 0, ICANON | ECHO | ECHOE).type("\t\b\b").shows("\t\b \b\b \b");
    Ps2.with(OLD, 0, 0, ICANON | ECHOE).type("ab\b").shows(" \b");
    Ps2.with(NEW, 0, 0, ICANON | ECHO | ECHOE).type("\b").shows("");
    Ps2.with(NEW, 0, 0, ICANON | ECHOE).type("ab\b").shows("");
  }

  @OnBothDisciplines
  void echokFollowsTheKillCharacterWithANewline(int line) {
    Ps2.with(line, 0, 0, ICANON | ECHO).type("a\25").shows("a\25");
    Ps2.with(line, 0, OPOST | ONLCR, ICANON | ECHO | ECHOK).type("a\25").shows("a\25\r\n");
    Ps2.with(line, 0, 0, ICANON | ECHOK).type("a\25").shows(line == OLD ? "\n" : "");
  }

  @Test
  void anEscapeRemovesTheSpecialEchoes() {
    Ps2.with(OLD, 0, OPOST, ICANON | ECHO | ECHOE | ECHOK)
        .type("\\\b\\\25\\\4")
        .shows("\\\b\\\25\\\4");
  }

  @OnBothDisciplines
  void echonlEchoesTheNewlineAloneAndNeedsIcanon(int line) {
    Ps2.with(line, ICRNL, 0, ICANON | ECHONL).type("a\rb\n").shows("\n\n");
    Ps2.with(line, 0, 0, ICANON | ECHONL | ECHO).type("a\n").shows("a\n");
    Ps2.with(line, 0, 0, ECHONL).type("a\n").shows("");
  }

  @Test
  void signalCharactersEchoOnlyOnTheNewDiscipline() {
    Ps2.with(OLD, 0, 0, ISIG | ECHO).type("\177").shows("");
    Ps2.with(NEW, 0, 0, ISIG | ECHO).type("\177").shows("\177");
  }

  @OnBothDisciplines
  void readSelectsWaitForData(int line) {
    Guest tty =
        Ps2.with(line, 0, 0, ICANON)
            .type("a")
            .ready(READABLE, false)
            .type("\n")
            .ready(READABLE, true);
    tty.reads("a\n").ready(READABLE, false).type("\4").ready(READABLE, true);
  }

  @OnBothDisciplines
  void writeSelectsAreAlwaysSatisfied(int line) {
    Guest tty = Ps2.with(line, IXON, 0, 0).type("\23");
    tty.tryWrite("x".repeat(2000));
    assertEquals("waits", tty.tryWrite("x"));
    tty.ready(WRITABLE, true);
  }

  private static Guest counting(int line, String minAndTime) {
    return Ps2.opened().set("TCSETA", termio(0, 0, EIGHT_BITS, 0, line, "7f160815" + minAndTime));
  }
}
