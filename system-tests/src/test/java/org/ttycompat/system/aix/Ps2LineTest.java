package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGWINCH;
import static org.ttycompat.api.Tty.Readiness.READABLE;
import static org.ttycompat.system.aix.Ps2.B9600;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CLOCAL;
import static org.ttycompat.system.aix.Ps2.CREAD;
import static org.ttycompat.system.aix.Ps2.CS7;
import static org.ttycompat.system.aix.Ps2.CS8;
import static org.ttycompat.system.aix.Ps2.CSTOPB;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.HUPCL;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LMDMBUF;
import static org.ttycompat.system.aix.Ps2.LNOHANG;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.PARENB;
import static org.ttycompat.system.aix.Ps2.PARODD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import org.junit.jupiter.api.Test;
import org.ttycompat.api.Parity;
import org.ttycompat.api.Result;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** AIX PS/2: {@code c_cflag}, "Line Control and Breaks", opening and closing. */
class Ps2LineTest {
  @Test
  void theSpeedCodesAreTheSameInTermioAndSgtty() {
    int[] bauds = {0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200};
    for (int code = 0; code < bauds.length; code++) {
      Guest tty = control(OLD, code | CS8).has("TIOCGETP", "%02x%<02x0815c200".formatted(code));
      assertEquals(bauds[code], tty.terminal.state().outputSpeed());
    }
    control(OLD, 017 | CS8).has("TIOCGETP", "0f0f0815c200");
  }

  @Test
  void impossibleSpeedChangesAreIgnored() {
    Guest tty = Ps2.bsd(OLD, CBREAK, 0);
    tty.set("TIOCSETN", "10100815c200").has("TIOCGETP", "0d0d0815c200");
    tty.set("TIOCSETN", "090d0815c200").has("TIOCGETP", "0d0d0815c200");
  }

  @OnBothDisciplines
  void speedZeroDropsDtr(int line) {
    control(line, EIGHT_BITS).dtr(true).set("TCSETA", termio(0, 0, CS8, 0, line, KEYS)).dtr(false);
    Ps2.bsd(line, 0, 0)
        .set("TIOCSETP", "000008150000")
        .dtr(false)
        .set("TIOCSETP", sgttyb(0))
        .dtr(true);
  }

  @OnBothDisciplines
  void csizeHoldsInBothDirections(int line) {
    for (int size = 0; size < 4; size++) {
      String widest = String.valueOf((char) ((32 << size) - 1));
      control(line, B9600 | CREAD | size << 4)
          .type("\377")
          .reads(widest)
          .write("\377")
          .shows(widest);
    }
  }

  @OnBothDisciplines
  void withoutCreadNothingIsReceived(int line) {
    control(line, B9600 | CS8).type("a").lineBreak().reads();
  }

  @Test
  void parenbAndParoddChooseTheParity() {
    assertEquals(Parity.NONE, control(OLD, PARODD).terminal.state().parity());
    assertEquals(Parity.EVEN, control(OLD, PARENB).terminal.state().parity());
    assertEquals(Parity.ODD, control(OLD, PARENB | PARODD).terminal.state().parity());
  }

  @Test
  void stopBitsAndParityLengthenTheFrame() {
    Guest tty = new Guest(Terminal.builder(Profile.named("aix-ps2")).paced(true));
    tty.set("TCSETA", termio(0, 0, 03 | CS7 | PARENB | CSTOPB, 0, OLD, KEYS));
    tty.write("ab").shows("a").pass(99).shows("").pass(1).shows("b"); // Eleven bits at 110 baud.
  }

  @OnBothDisciplines
  void hupclOrTiochpclDropsDtrOnTheLastClose(int line) {
    control(line, EIGHT_BITS).close().dtr(false);
    control(line, EIGHT_BITS & ~HUPCL).close().dtr(true);
    control(line, EIGHT_BITS & ~HUPCL).call("TIOCHPCL", 0).close().dtr(false);
  }

  @OnBothDisciplines
  void losingCarrierHangsUpAndReadsEndOfFile(int line) {
    Guest tty = Ps2.with(line, 0, 0, ICANON).type("a\n").carrier(false).signals(SIGHUP);
    tty.readsOnce(9, "").type("b\n").readsOnce(9, "").ready(READABLE, true);
    assertEquals("EIO", tty.tryWrite("c"));
  }

  @OnBothDisciplines
  void clocalIgnoresTheCarrierUntilItIsCleared(int line) {
    Guest tty = control(line, EIGHT_BITS | CLOCAL).carrier(false).signals().type("a").reads("a");
    tty.set("TCSETA", termio(0, 0, EIGHT_BITS, 0, line, KEYS)).signals(SIGHUP);
  }

  @OnBothDisciplines
  void lnohangSuppressesTheSignal(int line) {
    Ps2.bsd(line, 0, LNOHANG).carrier(false).signals();
    control(line, EIGHT_BITS & ~HUPCL).carrier(false).signals();
  }

  @Test
  void lmdmbufMakesTheCarrierStopAndStartOutput() {
    Ps2.bsd(NEW, 0, LMDMBUF).carrier(false).signals().write("a").shows("").carrier(true).shows("a");
    Ps2.bsd(OLD, 0, LMDMBUF).carrier(false).signals(SIGHUP);
  }

  @OnBothDisciplines
  void aBreakIsNulInRawAndOtherwiseInterrupts(int line) {
    Ps2.bsd(line, RAW, 0).lineBreak().signals().reads("\0");
    Ps2.bsd(line, CBREAK, 0).lineBreak().signals(SIGINT).reads();
    Ps2.bsd(line, 0, 0).lineBreak().signals(SIGINT);
  }

  @OnBothDisciplines
  void theBreakBitAndDtrCanBeSetAndCleared(int line) {
    Guest tty = control(line, EIGHT_BITS);
    assertTrue(tty.call("TIOCSBRK", 0).terminal.isBreaking());
    assertFalse(tty.call("TIOCCBRK", 0).terminal.isBreaking());
    tty.call("TIOCCDTR", 0).dtr(false).call("TIOCSDTR", 0).dtr(true);
  }

  @Test
  void anOpenWaitsForAConnection() {
    Guest tty = Ps2.opened().close().carrier(false);
    OpenFile file = tty.terminal.newFile(1);
    assertEquals(Result.WOULD_WAIT, file.open());
    tty.carrier(true);
    assertEquals(0, file.open());
  }

  @OnBothDisciplines
  void theWindowSizeSignalsOnAChangeAndIsZeroedOnTheLastClose(int line) {
    String size = "1800 5000 8002 e001";
    Guest tty =
        control(line, EIGHT_BITS)
            .set("TIOCSWINSZ", size)
            .signals(SIGWINCH)
            .set("TIOCSWINSZ", size)
            .signals();
    tty.terminal.open().close();
    tty.has("TIOCGWINSZ", size).reopen().has("TIOCGWINSZ", "0000 0000 0000 0000");
  }

  private static Guest control(int line, int cflag) {
    return Ps2.opened().set("TCSETA", termio(0, 0, cflag, ISIG, line, "ff ff 08 15 01 00"));
  }
}
