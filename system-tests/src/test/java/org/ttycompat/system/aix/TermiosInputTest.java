package org.ttycompat.system.aix;

import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.system.aix.Power.BRKINT;
import static org.ttycompat.system.aix.Power.ICANON;
import static org.ttycompat.system.aix.Power.ICRNL;
import static org.ttycompat.system.aix.Power.IEXTEN;
import static org.ttycompat.system.aix.Power.IGNBRK;
import static org.ttycompat.system.aix.Power.IGNCR;
import static org.ttycompat.system.aix.Power.IGNPAR;
import static org.ttycompat.system.aix.Power.IMAXBEL;
import static org.ttycompat.system.aix.Power.INLCR;
import static org.ttycompat.system.aix.Power.INPCK;
import static org.ttycompat.system.aix.Power.ISTRIP;
import static org.ttycompat.system.aix.Power.IUCLC;
import static org.ttycompat.system.aix.Power.IXANY;
import static org.ttycompat.system.aix.Power.IXOFF;
import static org.ttycompat.system.aix.Power.IXON;
import static org.ttycompat.system.aix.Power.PARMRK;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX and Domain/OS: each bit of {@code c_iflag}. */
class TermiosInputTest {
  @OnAixAndDomain
  void aBreakIsIgnoredInterruptsOrIsRead(String system) {
    input(system, IGNBRK | BRKINT).lineBreak().signals().reads();
    input(system, BRKINT | IXON)
        .type("a\23")
        .write("b")
        .lineBreak()
        .signals(SIGINT)
        .shows("")
        .reads();
    input(system, 0).lineBreak().reads("\0");
    input(system, PARMRK | IGNPAR).lineBreak().reads("\377\0\0");
  }

  @OnAixAndDomain
  void aDamagedByteIsIgnoredMarkedOrReadAsNul(String system) {
    input(system, INPCK | IGNPAR | PARMRK).parityError('a').framingError('b').reads();
    input(system, INPCK | PARMRK)
        .parityError('a')
        .framingError('b')
        .type("\377")
        .reads("\377\0a\377\0b\377\377");
    input(system, INPCK).parityError('a').framingError('b').reads("\0\0");
    input(system, PARMRK | ISTRIP).parityError('a').type("\377").reads("a\177");
  }

  @OnAixAndDomain
  void charactersAreMapped(String system) {
    input(system, INLCR | ICRNL).type("\n\r").reads("\r\n");
    input(system, IGNCR | ICRNL).type("\n\r").reads("\n");
    input(system, IUCLC | ISTRIP).type("Ab\303").reads("abc");
  }

  @OnAixAndDomain
  void stopAndStartAreReadOnlyWithoutIxon(String system) {
    input(system, IXON).type("\21\23\23a").write("b").shows("").type("\21").shows("b").reads("a");
    input(system, IXON | IXANY).type("\23").write("b").type("a").shows("b").reads("a");
    input(system, 0).type("\23\21").reads("\23\21");
  }

  @OnAixAndDomain
  void ixoffStopsWhenNearlyFullAndStartsWhenNearlyEmpty(String system) {
    Guest tty = input(system, IXOFF).type("x".repeat(360)).shows("").type("xx").shows("\23");
    tty.readsOnce(260, "x".repeat(260)).shows("").readsOnce(1, "x").shows("\21");
  }

  @OnAixAndDomain
  void imaxbelRingsAndKeepsWhatIsQueued(String system) {
    Power.with(system, IMAXBEL, 0, IEXTEN)
        .type("x".repeat(512) + "yz")
        .shows("\7\7")
        .reads("x".repeat(512));
    Power.with(system, IMAXBEL, 0, IEXTEN | ICANON)
        .type("x".repeat(256) + "\n")
        .shows("\7")
        .reads("x".repeat(255) + "\n");
  }

  @OnAixAndDomain
  void withoutImaxbelAnOverflowDiscardsTheQueue(String system) {
    Power.with(system, 0, 0, IEXTEN).type("x".repeat(513) + "y").shows("").reads("y");
    Power.with(system, 0, 0, IEXTEN | ICANON).type("x".repeat(256) + "y\n").reads("y\n");
  }

  @Test
  void onlyAixTiesImaxbelToIexten() {
    input("aix", IMAXBEL).type("x".repeat(513)).shows("").reads();
    input("domain-os", IMAXBEL).type("x".repeat(513)).shows("\7").reads("x".repeat(512));
  }

  private static Guest input(String system, int iflag) {
    return Power.with(system, iflag, 0, 0);
  }
}
