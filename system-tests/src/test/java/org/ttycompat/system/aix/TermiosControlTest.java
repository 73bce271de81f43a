package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.system.aix.Power.ECHO;
import static org.ttycompat.system.aix.Power.EIGHT_BITS;
import static org.ttycompat.system.aix.Power.ICANON;
import static org.ttycompat.system.aix.Power.ICRNL;
import static org.ttycompat.system.aix.Power.IEXTEN;
import static org.ttycompat.system.aix.Power.IMAXBEL;
import static org.ttycompat.system.aix.Power.IXON;
import static org.ttycompat.system.aix.Power.OPOST;
import static org.ttycompat.system.aix.Power.termios;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Parity;
import org.ttycompat.api.TtyState;
import org.ttycompat.system.Guest;

/** AIX and Domain/OS: the initial values, {@code c_cflag}, and the actions of the tc calls. */
class TermiosControlTest {
  @Test
  void eachStartsWithItsOwnCharacters() {
    String words = "00000000 00000000 000004b7 00000000";
    new Guest("aix").has("TCGETS", words + "03 1c 08 15 04 00 00 11 13 1a 19 12 0f 17 16 00");
    new Guest("domain-os").has("TCGETS", words + "7f 1c 08 15 04 00 00 11 13 1a 19 12 0f 17 16 00");
  }

  @Test
  void eachSpellsWordEraseItsOwnWay() {
    assertTrue(describe("aix").contains("VDISCRD=^O, VWERSE=^W"));
    assertTrue(describe("domain-os").contains("VDISCRD=^O, VWERASE=^W"));
  }

  @OnAixAndDomain
  void termioReachesTheLowHalfAndLeavesTheRest(String system) {
    Guest tty = Power.with(system, IMAXBEL | ICRNL, 0, IEXTEN | ICANON);
    tty.has("TCGETA", "0100 0000 04bd 0002 00 031c081504003b11 00");
    tty.set("TCSETA", "0200 0001 04bd 0008 00 031c081501003b11 00")
        .has("TCGETS", termios(IMAXBEL | IXON, OPOST, EIGHT_BITS, IEXTEN | ECHO));
  }

  @OnAixAndDomain
  void cibaudGivesAnInputSpeedIfItDiffers(String system) {
    TtyState same = control(system, 0xf).terminal.state();
    assertEquals(List.of(38400L, 38400L), List.of(same.inputSpeed(), same.outputSpeed()));
    TtyState split =
        control(system, 0x9000d).has("TCGETS", termios(0, 0, 0x9000d, 0)).terminal.state();
    assertEquals(List.of(1200L, 9600L), List.of(split.inputSpeed(), split.outputSpeed()));
  }

  @OnAixAndDomain
  void parextTurnsOddAndEvenIntoMarkAndSpace(String system) {
    assertEquals(Parity.EVEN, control(system, 0x100).terminal.state().parity());
    assertEquals(Parity.ODD, control(system, 0x300).terminal.state().parity());
    assertEquals(Parity.SPACE, control(system, 0x100100).terminal.state().parity());
    assertEquals(Parity.MARK, control(system, 0x100300).terminal.state().parity());
  }

  @OnAixAndDomain
  void csizeAndCreadGovernTheLine(String system) {
    control(system, 0xad).type("\341").reads("a").write("\342").shows("b");
    control(system, 0x3d).type("a").reads();
  }

  @OnAixAndDomain
  void speedZeroOrALastCloseUnderHupclDropsDtr(String system) {
    control(system, 0xb0).dtr(false);
    control(system, 0x4bd).dtr(true).close().dtr(false);
    control(system, 0xbd).close().dtr(true);
  }

  @OnAixAndDomain
  void theCarrierMattersOnlyWithoutClocal(String system) {
    control(system, 0xbd).carrier(false).signals(SIGHUP).readsOnce(9, "");
    control(system, 0x8bd).carrier(false).signals().type("a").reads("a");
  }

  @OnAixAndDomain
  void theThreeSetsWaitAndFlushAsTheirActionsSay(String system) {
    String next = termios(IXON, OPOST, EIGHT_BITS, 0);
    busy(system).set("TCSETS", next).has("TCGETS", next).reads("in");
    assertEquals("waits", busy(system).ioctl("TCSETSW", next));
    assertEquals("waits", busy(system).ioctl("TCSETSF", next));
    busy(system).type("\21").set("TCSETSW", next).has("TCGETS", next).reads("in");
    busy(system).type("\21").set("TCSETSF", next).has("TCGETS", next).reads();
  }

  @OnAixAndDomain
  void tcflushSelectsAQueue(String system) {
    busy(system).call("TCFLSH", 0).reads().type("\21").shows("held");
    busy(system).call("TCFLSH", 1).shows("").has("TIOCOUTQ", "00000000").reads("in");
    busy(system).call("TCFLSH", 2).shows("").has("TIOCOUTQ", "00000000").reads();
  }

  @OnAixAndDomain
  void tcflowStopsEitherEnd(String system) {
    Guest tty =
        control(system, EIGHT_BITS)
            .call("TCXONC", 0)
            .write("a")
            .shows("")
            .call("TCXONC", 1)
            .shows("a");
    tty.call("TCXONC", 2)
        .shows("\23")
        .type("b")
        .readsOnce(9, "b")
        .shows("")
        .call("TCXONC", 3)
        .shows("\21");
  }

  @OnAixAndDomain
  void theSgttyRequestsAreUnknown(String system) {
    assertEquals("EINVAL", new Guest(system).ioctl("TIOCGETP", ""));
  }

  private static Guest control(String system, int cflag) {
    return new Guest(system).set("TCSETS", termios(0, 0, cflag, 0));
  }

  private static Guest busy(String system) {
    return Power.with(system, IXON, 0, 0).type("in\23").write("held");
  }

  private static String describe(String system) {
    Guest tty = new Guest(system);
    return tty.router.request("TCGETS").orElseThrow().describe(Guest.bytes(tty.get("TCGETS")));
  }
}
