package org.ttycompat.system.aix;

import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.system.aix.Power.ECHO;
import static org.ttycompat.system.aix.Power.ECHOCTL;
import static org.ttycompat.system.aix.Power.EIGHT_BITS;
import static org.ttycompat.system.aix.Power.FLUSHO;
import static org.ttycompat.system.aix.Power.ICANON;
import static org.ttycompat.system.aix.Power.ICRNL;
import static org.ttycompat.system.aix.Power.IEXTEN;
import static org.ttycompat.system.aix.Power.ISIG;
import static org.ttycompat.system.aix.Power.IXON;
import static org.ttycompat.system.aix.Power.termios;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX and Domain/OS: each slot of {@code c_cc}, and the flags that it needs. */
class TermiosCharactersTest {
  private static final int ALL = ISIG | ICANON | IEXTEN;

  @OnAixAndDomain
  void theSignalCharactersNeedOnlyIsig(String system) {
    local(system, ISIG).type("\3\34\32").signals(SIGINT, SIGQUIT, SIGTSTP).reads();
    local(system, ICANON | IEXTEN).type("\3\34\32\31\n").reads("\3\34\32\31\n").signals();
  }

  @OnAixAndDomain
  void theyAreEchoedOnlyWithIexten(String system) {
    local(system, ISIG | ECHO).type("\3").shows("");
    local(system, ISIG | ECHO | ECHOCTL | IEXTEN).type("\3").shows("^C");
  }

  @OnAixAndDomain
  void dsuspSignalsWhenItIsRead(String system) {
    local(system, ISIG | IEXTEN)
        .type("a\31b")
        .signals()
        .readsOnce(9, "a")
        .signals(SIGTSTP)
        .reads("b");
  }

  @OnAixAndDomain
  void eachDelimiterEndsALineAndStopsEditing(String system) {
    for (String end : List.of("\n", "\0", ";", "\4")) {
      local(system, ALL).type("a" + end + "\b\27\25b\n").reads("a" + end.replace("\4", ""), "b\n");
    }
    local(system, ALL).type("\4").reads("");
  }

  @OnAixAndDomain
  void withoutIextenTheExtendedCharactersAreData(String system) {
    String keys = "a;\31\22\17\27\26\n";
    local(system, ISIG | ICANON).type(keys).reads(keys);
  }

  @Test
  void withoutIcanonOnlyDomainKeepsLiteralNextAndDiscard() {
    local("aix", IEXTEN | ISIG).type("\17\26\22\27").reads("\17\26\22\27");
    local("domain-os", IEXTEN | ISIG)
        .type("\26\3\22\27\17")
        .signals()
        .write("lost")
        .shows("")
        .reads("\3\22\27");
  }

  @OnAixAndDomain
  void reprintShowsAllThatIsUnread(String system) {
    local(system, ALL | ECHO | ECHOCTL)
        .type("a\nb")
        .type("\22")
        .shows("^R\na\nb")
        .type("\n")
        .reads("a\n", "b\n");
  }

  @OnAixAndDomain
  void discardLastsUntilAnotherOrMoreInput(String system) {
    Guest tty =
        local(system, ALL).type("\17").has("TCGETS", termios(0, 0, EIGHT_BITS, ALL | FLUSHO));
    tty.write("lost").shows("").type("\17").write("a").shows("a");
    tty.type("\17b\n").write("c").shows("c").reads("b\n");
  }

  @OnAixAndDomain
  void weraseErasesAWord(String system) {
    local(system, ALL).type("a b.cd \27\n").reads("a \n");
  }

  @Test
  void altweraseStopsAtPunctuationOnAix() {
    local("aix", ALL | 0x400000).type("a b.cd\27\n").reads("a b.\n");
  }

  @OnAixAndDomain
  void lnextQuotesAndShowsACaretUnderEcho(String system) {
    Power.with(system, IXON | ICRNL, 0, ALL)
        .type("\26\3\26\23\26\r\26\26\26\b\n")
        .signals()
        .shows("")
        .reads("\3\23\r\26\b\n");
    local(system, ALL | ECHO).type("\26").shows("^\b");
  }

  @OnAixAndDomain
  void aBackslashEscapesEraseKillAndEof(String system) {
    local(system, ICANON).type("\\\b\\\25\\\4\\a\n").reads("\b\25\4\\a\n");
    local(system, ALL).type("\\\b\\\25\\\4\\a\n").reads("\b\25\4\\a\n");
  }

  @OnAixAndDomain
  void everyCharacterCanBeChangedOrDisabled(String system) {
    String words = termios(IXON, 0, EIGHT_BITS, ALL).substring(0, 32);
    Guest tty = new Guest(system).set("TCSETS", words + "4142434445 4647 4849 4a4b4c4d4e4f 00");
    tty.type("ABJ")
        .signals(SIGINT, SIGQUIT, SIGTSTP)
        .type("xDa bNcCLMMOAEdFeG")
        .reads("a A", "dF", "eG");
    tty.type("I")
        .write("a")
        .shows("")
        .type("H")
        .shows("a")
        .type("K\n")
        .readsOnce(9, "waits")
        .signals(SIGTSTP)
        .reads("\n");
    String keys = "\3\34\b\25\4\0\23\21\32\31\22\17\27\26\377\n";
    tty.set("TCSETS", words + "ff".repeat(16)).type(keys).signals().reads(keys);
  }

  private static Guest local(String system, int lflag) {
    return Power.with(system, 0, 0, lflag);
  }
}
