package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CS7;
import static org.ttycompat.system.aix.Ps2.CS8;
import static org.ttycompat.system.aix.Ps2.EVENP;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.PARENB;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;

import org.junit.jupiter.api.Test;
import org.ttycompat.api.Tty;
import org.ttycompat.system.Guest;

/** AIX PS/2: where what sgtty promises meets what termio holds. */
class Ps2BetweenViewsTest {
  @OnBothDisciplines
  void lpass8SuspendsTheParityCheckWhicheverComesFirst(int line) {
    Guest tty = Ps2.bsd(line, CBREAK | EVENP, 0).parityError('a').reads();
    tty.set("TIOCLBIS", int32(LPASS8)).parityError('a').reads("a");
    tty.set("TIOCLBIC", int32(LPASS8)).parityError('a').reads();
    Ps2.bsd(line, CBREAK, LPASS8)
        .set("TIOCSETP", sgttyb(CBREAK | EVENP))
        .parityError('a')
        .reads("a");
  }

  @OnBothDisciplines
  void rawChecksNoParity(int line) {
    Ps2.bsd(line, RAW | EVENP, 0).parityError('a').reads("a");
  }

  @Test
  void inRawOnlyLpass8ItselfChangesTheFrameThatComesBack() {
    assertEquals(CS8, frameAfterRaw(0, "TIOCLBIS", LPASS8));
    assertEquals(CS8, frameAfterRaw(0, "TIOCLSET", LPASS8));
    assertEquals(CS7 | PARENB, frameAfterRaw(0, "TIOCLBIS", LCTLECH));
    assertEquals(CS7 | PARENB, frameAfterRaw(LPASS8, "TIOCLBIC", LPASS8));
  }

  @Test
  void nl2ReadsBackAndShowsInTermioAsItsOneNewlineDelay() {
    Guest tty = Ps2.bsd(OLD, 01000, 0);
    assertEquals(01000, Ps2.word(tty.get("TIOCGETP").substring(8)) & 01400);
    assertEquals(0400, Ps2.word(tty, 1) & 0400);
  }

  @OnBothDisciplines
  void belowMinNothingIsCountedSelectedOrRead(int line) {
    Guest tty = Ps2.opened().set("TIOCSETD", int32(line)).set("FIONBIO", int32(1));
    tty.type("abc").has("FIONREAD", int32(0)).ready(Tty.Readiness.READABLE, false);
    tty.readsOnce(9, "EAGAIN");
    tty.type("d").has("FIONREAD", int32(4)).ready(Tty.Readiness.READABLE, true);
    tty.readsOnce(1, "a").has("FIONREAD", int32(3)).readsOnce(9, "bcd");
  }

  @Test
  void savedTcharsInCbreakMakeAKeyWaitForTime() {
    Guest tty = Ps2.bsd(OLD, 0, 0).set("FIONBIO", int32(1));
    String saved = tty.get("TIOCGETC");
    tty.set("TIOCSETP", sgttyb(CBREAK)).set("TIOCSETC", saved).type("a");
    tty.pass(25_499).has("FIONREAD", int32(0)).readsOnce(9, "EAGAIN");
    tty.pass(1).has("FIONREAD", int32(1)).readsOnce(9, "a");
  }

  private static int frameAfterRaw(int local, String request, int bits) {
    Guest tty = Ps2.bsd(OLD, 0, local).set("TIOCSETP", sgttyb(RAW)).set(request, int32(bits));
    return Ps2.word(tty.set("TIOCSETP", sgttyb(0)), 2) & (CS8 | PARENB);
  }
}
