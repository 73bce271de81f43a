package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Signal.SIGTTOU;
import static org.ttycompat.system.aix.Power.ECHO;
import static org.ttycompat.system.aix.Power.ECHOCTL;
import static org.ttycompat.system.aix.Power.ECHOE;
import static org.ttycompat.system.aix.Power.ECHOK;
import static org.ttycompat.system.aix.Power.ECHOKE;
import static org.ttycompat.system.aix.Power.ECHONL;
import static org.ttycompat.system.aix.Power.ECHOPRT;
import static org.ttycompat.system.aix.Power.EIGHT_BITS;
import static org.ttycompat.system.aix.Power.FLUSHO;
import static org.ttycompat.system.aix.Power.ICANON;
import static org.ttycompat.system.aix.Power.IEXTEN;
import static org.ttycompat.system.aix.Power.ISIG;
import static org.ttycompat.system.aix.Power.IUCLC;
import static org.ttycompat.system.aix.Power.IXON;
import static org.ttycompat.system.aix.Power.NOFLSH;
import static org.ttycompat.system.aix.Power.OPOST;
import static org.ttycompat.system.aix.Power.PARMRK;
import static org.ttycompat.system.aix.Power.PENDIN;
import static org.ttycompat.system.aix.Power.TOSTOP;
import static org.ttycompat.system.aix.Power.XCASE;
import static org.ttycompat.system.aix.Power.termios;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** AIX and Domain/OS: each bit of {@code c_lflag}. */
class TermiosLocalTest {
  private static final int EDITING = ICANON | IEXTEN | ECHO;

  @OnAixAndDomain
  void minAndTimeLieWhereEofAndEolDo(String system) {
    Guest tty =
        new Guest(system).set("TCSETS", termios(0, 0, EIGHT_BITS, 0).replace(" 0100 ", "0302"));
    tty.type("ab")
        .reads()
        .type("c")
        .reads("abc")
        .type("d")
        .pass(199)
        .readsOnce(9, "waits")
        .pass(1)
        .reads("d");
  }

  @OnAixAndDomain
  void xcaseEscapesBothWaysUnderIcanon(String system) {
    Guest tty = Power.with(system, IUCLC, OPOST, ICANON | XCASE);
    tty.type("\\a\\\\n\\\\\\n\\'\\!\\^\\(\\)\n").reads("A\\n\\N`|~{}\n");
    tty.write("A`|~{}\\").shows("\\A\\'\\!\\^\\(\\)\\\\");
    Power.with(system, 0, OPOST, XCASE).type("\\a").reads("\\a").write("A").shows("A");
  }

  @OnAixAndDomain
  void noflshKeepsTheQueues(String system) {
    for (String key : List.of("\3", "\34", "\32")) {
      Power.with(system, IXON, 0, ISIG).type("a\23").write("b").type(key + "\21").shows("").reads();
      Power.with(system, IXON, 0, ISIG | NOFLSH)
          .type("a\23")
          .write("b")
          .type(key + "\21")
          .shows("b")
          .reads("a");
    }
  }

  @OnAixAndDomain
  void flushoDiscardsWritesUntilItIsCleared(String system) {
    local(system, FLUSHO)
        .write("lost")
        .shows("")
        .set("TCSETS", termios(0, 0, EIGHT_BITS, 0))
        .write("a")
        .shows("a");
  }

  @OnAixAndDomain
  void inputFromBeforeIcanonIsTakenInAgain(String system) {
    String cooked = termios(0, 0, EIGHT_BITS, ICANON | ECHO);
    Guest tty = local(system, 0).type("ab\b\nc").set("TCSETS", cooked).shows("");
    tty.has("TCGETS", termios(0, 0, EIGHT_BITS, ICANON | ECHO | PENDIN)).set("TCSETS", cooked);
    tty.readsOnce(9, "a\n").shows("ab\b\nc").has("TCGETS", cooked).type("\n").reads("c\n");
  }

  @OnAixAndDomain
  void pendinReprintsAllThatIsUnreadWhenAKeyArrives(String system) {
    Guest tty =
        Power.with(system, PARMRK, 0, EDITING)
            .type("a\nb\377")
            .set("TCSETS", termios(PARMRK, 0, EIGHT_BITS, EDITING | PENDIN));
    tty.type("c").shows("a\nb\377\377c").type("\n").reads("a\n", "b\377\377c\n");
  }

  @OnAixAndDomain
  void echoeRubsOut(String system) {
    local(system, ICANON | ECHO | ECHOE).type("ab\b").shows("ab\b \b");
    local(system, EDITING | ECHOE).type("\ba bc\27").shows("a bc\b \b\b \b");
    local(system, EDITING).type("ab\b").shows("ab\b");
  }

  @Test
  void onlyDomainEchoesAnEraseWithoutEcho() {
    local("domain-os", ICANON | ECHOE).type("ab\b").shows(" \b");
    local("domain-os", ICANON | ECHOE | IEXTEN).type("ab\b").shows(" \b");
    local("aix", ICANON | ECHOE).type("ab\b").shows("");
  }

  @OnAixAndDomain
  void echoprtPrintsTheErasedBetweenSlashesAndWinsOverEchoe(String system) {
    local(system, EDITING | ECHOPRT | ECHOE).type("a bcd\b\27e").shows("a bcd\\dcb/e");
    local(system, EDITING | ECHOPRT).type("ab\b\26c\b\22").shows("ab\\b/^\bc\\c/\22\na");
  }

  @OnAixAndDomain
  void echokeErasesTheLineAndWinsOverEchok(String system) {
    local(system, EDITING | ECHOKE | ECHOE | ECHOK).type("ab\25").shows("ab\b \b\b \b");
    local(system, EDITING | ECHOKE | ECHOPRT).type("ab\25c").shows("ab\\ba/c");
    local(system, EDITING | ECHOE | ECHOK).type("ab\25").shows("ab\25\n");
    local(system, EDITING).type("ab\25").shows("ab\25");
  }

  @OnAixAndDomain
  void echonlNeedsNoEcho(String system) {
    local(system, ICANON | ECHONL).type("a\n").shows("\n");
    local(system, ECHONL).type("a\n").shows("");
  }

  @OnAixAndDomain
  void echoctlSparesTabNewlineStartAndAnUnescapedEof(String system) {
    local(system, EDITING | ECHOCTL).type("\1\37\177\t\21\n\4").shows("^A^_^?\t\21\n");
    local(system, EDITING | ECHOCTL | ECHOE).type("\\\4").shows("\\\b \b^D");
  }

  @Test
  void onlyAixTiesTheEchoFlagsToIexten() {
    int flags = ICANON | ECHO | ECHOCTL | ECHOPRT | ECHOKE | ECHOE | ECHOK;
    local("aix", flags).type("\1b\b\25").shows("\1b\b \b\25\n");
    local("domain-os", flags).type("\1b\b\25").shows("^Ab\\b^A");
  }

  @OnAixAndDomain
  void editingAndEchoDoNotNeedIsig(String system) {
    local(system, ICANON | ECHO).type("ab\b\3\n").signals().shows("ab\b\3\n").reads("a\3\n");
  }

  @OnAixAndDomain
  void tostopStopsABackgroundWriter(String system) {
    SimpleProcessTable processes = new SimpleProcessTable();
    int shell = processes.startSession();
    Guest tty = new Guest(Terminal.builder(Profile.named(system)).processes(processes), shell);
    int job = processes.fork(shell);
    processes.setGroup(job, job);
    OpenFile background = tty.file.duplicate(job);
    assertEquals(1, background.write(new byte[1], 0, 1));
    tty.set("TCSETS", termios(0, 0, EIGHT_BITS, TOSTOP)).file = background;
    assertEquals("waits", tty.tryWrite("a"));
    tty.signals(SIGTTOU);
  }

  private static Guest local(String system, int lflag) {
    return Power.with(system, 0, 0, lflag);
  }
}
