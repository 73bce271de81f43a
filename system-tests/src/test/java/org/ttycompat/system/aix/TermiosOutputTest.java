package org.ttycompat.system.aix;

import static org.ttycompat.system.aix.Power.BS1;
import static org.ttycompat.system.aix.Power.CR1;
import static org.ttycompat.system.aix.Power.CR2;
import static org.ttycompat.system.aix.Power.CR3;
import static org.ttycompat.system.aix.Power.FF1;
import static org.ttycompat.system.aix.Power.NL1;
import static org.ttycompat.system.aix.Power.OCRNL;
import static org.ttycompat.system.aix.Power.OFDEL;
import static org.ttycompat.system.aix.Power.OFILL;
import static org.ttycompat.system.aix.Power.OLCUC;
import static org.ttycompat.system.aix.Power.ONLCR;
import static org.ttycompat.system.aix.Power.ONLRET;
import static org.ttycompat.system.aix.Power.ONOCR;
import static org.ttycompat.system.aix.Power.OPOST;
import static org.ttycompat.system.aix.Power.TAB1;
import static org.ttycompat.system.aix.Power.TAB2;
import static org.ttycompat.system.aix.Power.TAB3;
import static org.ttycompat.system.aix.Power.VT1;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX and Domain/OS: each bit of {@code c_oflag}, with the delays and fill counts. */
class TermiosOutputTest {
  @OnAixAndDomain
  void withoutOpostNothingChanges(String system) {
    Power.with(system, 0, 0xfffe, 0).write("a\r\n\t\b\f").shows("a\r\n\t\b\f");
  }

  @OnAixAndDomain
  void charactersAreMapped(String system) {
    output(system, OLCUC | ONLCR).write("a\4\n").shows("A\4\r\n");
    output(system, OCRNL).write("\r").shows("\n");
    output(system, ONOCR).write("\ra\n\r\r").shows("a\n\r");
    output(system, ONOCR | ONLRET).write("a\n\r").shows("a\n");
    output(system, TAB3 | OFILL).write("abc\t|").shows("abc     |");
  }

  @OnAixAndDomain
  void theDelaysLastAsTheManualsSay(String system) {
    output(system, NL1).write("\n").shows("\n<100>");
    output(system, CR2).write("\r").shows("\r<100>");
    output(system, CR3).write("\r").shows("\r<150>");
    output(system, TAB2).write("\t").shows("\t<100>");
    output(system, BS1).write("\b").shows("\b<50>");
    output(system, VT1).write("\13\f").shows("\13<2000>\f");
    output(system, FF1).write("\13\f").shows("\13\f<2000>");
  }

  @OnAixAndDomain
  void cr1AndTab1DependOnTheColumn(String system) {
    output(system, CR1)
        .write("\ra\r")
        .shows("\ra\r<200>")
        .write("x".repeat(96))
        .write("\r")
        .shows("\r<250>");
    output(system, TAB1).write("\tabc\tabcd\t").shows("\t<230>abc\t<180>abcd\t");
  }

  @OnAixAndDomain
  void onlyOnlretGivesANewlineTheReturnDelay(String system) {
    output(system, ONLRET | NL1 | CR3).write("\n").shows("\n<150>");
    output(system, ONLRET | NL1).write("\n").shows("\n");
    output(system, ONLCR | NL1 | CR3).write("\n").shows("\r<150>\n<100>");
  }

  @OnAixAndDomain
  void theFillCountsAreAsTheManualsSay(String system) {
    output(system, OFILL | NL1).write("\n").shows("\n\0\0");
    output(system, OFILL | CR1).write("a\r").shows("a\r\0\0");
    output(system, OFILL | CR2).write("a\r").shows("a\r\0\0\0\0");
    output(system, OFILL | TAB1).write("abcdefg\t").shows("abcdefg\t\0\0");
    output(system, OFILL | TAB2).write("\t").shows("\t\0\0");
    output(system, OFILL | OFDEL | BS1).write("\b").shows("\b\177");
  }

  @OnAixAndDomain
  void aDelayWithoutAFillCountStaysTimed(String system) {
    output(system, OFILL | CR3 | VT1 | FF1)
        .write("\r\13\f\n\t")
        .shows("\r<150>\13<2000>\f<2000>\n\t");
  }

  @Test
  void onlyAixHasOxtabsAndOnoeot() {
    output("aix", 0x40000 | 0x80000).write("a\4\t").shows("a       ");
    output("domain-os", 0x40000 | 0x80000).write("a\4\t").shows("a\4\t");
  }

  private static Guest output(String system, int oflag) {
    return Power.with(system, 0, OPOST | oflag, 0);
  }
}
