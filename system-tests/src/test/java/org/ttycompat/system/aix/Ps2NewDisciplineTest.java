package org.ttycompat.system.aix;

import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.LCASE;
import static org.ttycompat.system.aix.Ps2.LCRTBS;
import static org.ttycompat.system.aix.Ps2.LCRTERA;
import static org.ttycompat.system.aix.Ps2.LCRTKIL;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LDECCTQ;
import static org.ttycompat.system.aix.Ps2.LETXACK;
import static org.ttycompat.system.aix.Ps2.LFLUSHO;
import static org.ttycompat.system.aix.Ps2.LLITOUT;
import static org.ttycompat.system.aix.Ps2.LNOFLSH;
import static org.ttycompat.system.aix.Ps2.LPENDIN;
import static org.ttycompat.system.aix.Ps2.LPRTERA;
import static org.ttycompat.system.aix.Ps2.LTILDE;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.RAW;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX PS/2: the local special characters, and "Input Echoing and Redisplay". */
class Ps2NewDisciplineTest {
  private static final int NEWCRT = LCRTBS | LCRTERA | LCRTKIL | LCTLECH;

  @Test
  void theOldDisciplineOnlyStoresTheWordAndTheCharacters() {
    int word = LCRTBS | LPRTERA | LTILDE | LFLUSHO | LCRTKIL | LCTLECH | LPENDIN | LETXACK;
    Guest tty =
        Ps2.bsd(OLD, ECHO, word)
            .set("TIOCSLTC", "1a19120f1701")
            .has("TIOCLGET", int32(word))
            .write("~")
            .shows("~");
    tty.type("ab\b\25\32\31\22\17\27\1\n")
        .shows("ab\b\25\32\31\22\17\27\1\n")
        .reads("\32\31\22\17\27\1\n");
  }

  @Test
  void literalNextQuotesAnyCharacterInCookedAndCbreak() {
    for (int mode : new int[] {0, CBREAK}) {
      Guest tty = Ps2.bsd(NEW, mode | CRMOD, 0).set("TIOCSLTC", "1a19120f1701");
      for (char c : "\177\26\32\31\23\21\17\1\b\25\27\22\4\r\n\0\\".toCharArray()) {
        tty.type("\1" + c + "\n").signals().reads(c + "\n");
      }
    }
  }

  @Test
  void literalNextShowsACaretAndWinsOverQuit() {
    crt(NEWCRT).set("TIOCSLTC", "1a19120f1716").type("\26\177").shows("^\b^?").signals();
  }

  @Test
  void anEscapingBackslashIsErased() {
    crt(NEWCRT).type("\\\25").shows("\\\b \b^U").type("\r").reads("\25\n");
  }

  @Test
  void wordEraseKeepsTheBlanksBeforeTheWord() {
    crt(NEWCRT).type("a \tb-c  ").type("\27").shows("\b \b".repeat(5)).type("\r").reads("a \t\n");
    crt(NEWCRT).type("a\rb\27\27\r").reads("a\n", "\n");
  }

  @Test
  void reprintRetypesThePendingInputOnANewLine() {
    crt(NEWCRT)
        .type("one\rtw\4o")
        .type("\22")
        .shows("^R\r\none\r\ntwo")
        .type("\r")
        .reads("one\n", "tw", "o\n");
  }

  @Test
  void aTabInARetypedLineIsErasedFromWhereThatLineBegan() {
    crt(NEWCRT).type("abc\4d\t\22").type("\b").shows("\b\b\b\b");
  }

  @Test
  void aFouledLineIsRetypedRatherThanErased() {
    crt(NEWCRT).type("abc").write("!").type("\b").shows("^R\r\nab").type("\b").shows("\b \b");
  }

  @Test
  void hardcopyPrintsWhatIsErasedBackwards() {
    crt(LPRTERA)
        .type("abc\b\bd")
        .shows("abc\\cb/d")
        .type(" ef\27\r")
        .shows(" ef\\fe/\r\n")
        .reads("ad \n");
    crt(LPRTERA | LCRTKIL).type("abc\25d").shows("abc\\cba/d");
  }

  @Test
  void lcrtbsBacksUpOverWhatTheEchoTook() {
    crt(LCRTBS | LCTLECH)
        .set("TIOCSETN", "0d0d 23 15 1800")
        .write("$ ")
        .type("a\1\t")
        .type("###")
        .shows("\b".repeat(3 + 2 + 1));
  }

  @Test
  void lcrteraRubsOutCharactersAndWords() {
    crt(LCRTERA).type("ab cd").type("\b\27").shows("\b \b\b \b");
    crt(NEWCRT).type("\1").type("\b").shows("\b \b\b \b");
  }

  @Test
  void lcrtkilRubsOutTheLineUnlessItIsFouled() {
    crt(NEWCRT).type("abc").type("\25").shows("\b \b".repeat(3)).type("\r").reads("\n");
    crt(LCRTKIL).type("ab").type("\25").shows("\b \b".repeat(2));
    crt(NEWCRT).type("abc").write("!").type("\25").shows("^U\r\n").type("\r").reads("\n");
  }

  @Test
  void lctlechShowsControlsButNotTabNewlineOrEof() {
    crt(LCTLECH).type("\1\33\t\r\4").shows("^A^[\t\r\n").type("\177").shows("^?");
  }

  @Test
  void flushOutputLastsUntilAKeyOrTheProgramEndsIt() {
    Guest tty = crt(LCTLECH).type("\17").shows("^O").has("TIOCLGET", int32(LCTLECH | LFLUSHO));
    tty.write("lost").shows("").type("\17").write("a").shows("a");
    tty.type("\17").set("TIOCLBIC", int32(LFLUSHO)).write("b").shows("b");
    tty.type("\17c").write("d").shows("d").has("TIOCLGET", int32(LCTLECH));
  }

  @Test
  void flushOutputDiscardsTheQueueAndRetypesPendingInput() {
    crt(LCTLECH).type("ab\23").write("lost").type("\17").shows("^O^R\r\nab");
  }

  @Test
  void flushOutputWorksInCbreakAndItsBitInRaw() {
    Ps2.bsd(NEW, CBREAK, 0).type("\17").write("lost").shows("").reads();
    Ps2.bsd(NEW, RAW, LFLUSHO).write("lost").shows("");
  }

  @Test
  void suspendFlushesBothWaysUnlessLnoflsh() {
    Ps2.bsd(NEW, CBREAK, 0).type("a\23").write("b").type("\32").signals(SIGTSTP).shows("").reads();
    Ps2.bsd(NEW, CBREAK, LNOFLSH)
        .type("a\23")
        .write("b")
        .type("\32")
        .signals(SIGTSTP)
        .shows("b")
        .reads("a");
  }

  @Test
  void delayedSuspendSignalsWhenItIsRead() {
    Ps2.bsd(NEW, 0, 0).type("a\31b\n").signals().readsOnce(9, "a").signals(SIGTSTP).reads("b\n");
    Ps2.bsd(NEW, CBREAK, 0).type("\31").signals().readsOnce(9, "waits").signals(SIGTSTP);
  }

  @Test
  void ltildeSendsAGraveAccent() {
    crt(LTILDE).write("a~b").shows("a`b").type("~\r").shows("`\r\n").reads("~\n");
  }

  @Test
  void llitoutSuppressesOutputTranslations() {
    Ps2.bsd(NEW, CRMOD | LCASE | 06000, LLITOUT | LTILDE).write("a~\t\4\n").shows("a~\t\4\n");
  }

  @Test
  void lpendinRetypesAtTheNextReadOrKey() {
    crt(0)
        .type("ab")
        .set("TIOCLBIS", int32(LPENDIN))
        .shows("")
        .reads()
        .shows("ab")
        .has("TIOCLGET", int32(0));
    crt(NEWCRT)
        .type("ab")
        .set("TIOCLBIS", int32(LPENDIN))
        .type("c\25")
        .shows("abc" + "\b \b".repeat(3));
  }

  @Test
  void ldecctqLetsOnlyStartRestartOutput() {
    crt(0).type("\23").write("a").type("b").shows("ab");
    crt(LDECCTQ).type("\23").write("a").type("b").shows("").type("\21").shows("ab");
  }

  @Test
  void theLocalCharactersCanBeChanged() {
    Guest tty = crt(0).set("TIOCSLTC", "010203050607").has("TIOCGLTC", "010203050607");
    tty.type("a b\6\7\1\3")
        .shows("a b\b^\b\1\3\r\na \1")
        .type("\2\r")
        .readsOnce(9, "a \1")
        .signals(SIGTSTP);
    tty.type("\1").signals(SIGTSTP).type("\5").write("lost").shows("");
  }

  @Test
  void theWordCanBeSetAndItsBitsSetAndCleared() {
    for (int bit = 1; bit <= 0100000; bit <<= 1) {
      crt(bit).has("TIOCLGET", int32(bit));
      crt(0).set("TIOCLBIS", int32(bit)).has("TIOCLGET", int32(bit));
      crt(0177777).set("TIOCLBIC", int32(bit)).has("TIOCLGET", int32(0177777 & ~bit));
    }
  }

  private static Guest crt(int local) {
    return Ps2.bsd(NEW, ECHO | CRMOD, local);
  }
}
