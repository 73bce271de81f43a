package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.OCRNL;
import static org.ttycompat.system.aix.Ps2.OFDEL;
import static org.ttycompat.system.aix.Ps2.OFILL;
import static org.ttycompat.system.aix.Ps2.OLCUC;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.ONLCR;
import static org.ttycompat.system.aix.Ps2.ONLRET;
import static org.ttycompat.system.aix.Ps2.ONOCR;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.XCASE;

import org.junit.jupiter.api.Test;
import org.ttycompat.system.Guest;

/** AIX PS/2: each bit of {@code c_oflag}, and the delays that sgtty selects. */
class Ps2OutputModesTest {
  @OnBothDisciplines
  void withoutOpostNothingChanges(int line) {
    Ps2.with(line, 0, 0177776, ICANON | XCASE).write("aA\t\r\n\4\f\200").shows("aA\t\r\n\4\f\200");
  }

  @OnBothDisciplines
  void lettersAndLineEndsAreMapped(int line) {
    output(line, OLCUC).write("`az{").shows("`AZ{");
    output(line, ONLCR).write("a\n\r").shows("a\r\n\r");
    output(line, OCRNL).write("a\r\n").shows("a\n\n");
    output(line, OCRNL | ONLCR).write("a\r\n").shows("a\n\r\n");
    output(line, ONOCR).write("\ra\r\r").shows("a\r");
    output(line, ONOCR | ONLCR).write("\na\n").shows("\na\r\n");
  }

  @OnBothDisciplines
  void onlyAReturnOrOnlretZeroesTheColumn(int line) {
    output(line, 014000).write("abc\n\t|").shows("abc\n     |");
    output(line, 014000 | OCRNL).write("abc\r\t|").shows("abc\n     |");
    output(line, 014000).write("abc\r\t|").shows("abc\r        |");
    output(line, 014000 | ONLRET).write("abc\n\t|").shows("abc\n        |");
    output(line, 014000 | ONLRET | OCRNL).write("abc\r\t|").shows("abc\n        |");
  }

  @OnBothDisciplines
  void tabsExpandFromTheTrueColumn(int line) {
    output(line, 014000).write("ab\b\1\t|\t|").shows("ab\b\1       |       |");
    output(line, 014000).write("x".repeat(131) + "\t|").shows("x".repeat(131) + "     |");
  }

  @OnBothDisciplines
  void highBytesAreDataNotDelays(int line) {
    output(line, 0400).write("\200\201\377").shows("\200\201\377");
  }

  @OnBothDisciplines
  void eachDelayStopsTransmission(int line) {
    output(line, 0400).write("a\nb").shows("a\n<100>b");
    output(line, 01000).write("a\rb").shows("a\r<80>b");
    output(line, 02000).write("a\rb").shows("a\r<160>b");
    output(line, 03000).write("abcdef\r").shows("abcdef\r\177\177\177");
    output(line, 04000).write("\tabcd\t").shows("\t<230>abcd\t");
    output(line, 010000).write("\ta").shows("\t<100>a");
    output(line, 020000).write("a\bb").shows("a\bb");
    output(line, 040000).write("\13\f").shows("\13<2000>\f");
    output(line, 0100000).write("\13\f").shows("\13\f<2000>");
  }

  @OnBothDisciplines
  void onlretUsesTheReturnDelayInsteadOfTheNewlineDelay(int line) {
    output(line, ONLRET | 0400 | 02000).write("a\n").shows("a\n<160>");
    output(line, ONLCR | 0400 | 02000).write("a\n").shows("a\r<160>\n<100>");
  }

  @OnBothDisciplines
  void ofillSendsNulOrDelInstead(int line) {
    output(line, OFILL | 0400 | 01000 | 010000 | 020000)
        .write("a\n\r\t\b")
        .shows("a\n\0\0\r\0\0\t\0\b\0");
    output(line, OFILL | OFDEL | 0400).write("\n").shows("\n\177\177");
    output(line, OFILL | 0100000).write("\f").shows("\f<2000>");
  }

  @Test
  void aDelayReallyHoldsTheLine() {
    Guest tty = output(OLD, 0400);
    byte[] screen = new byte[8];
    tty.file.write(new byte[] {'a', '\n', 'b'}, 0, 3);
    assertEquals(2, tty.terminal.transmit(screen, 0, 8));
    assertEquals(0, tty.terminal.transmit(screen, 0, 8));
    assertEquals(100_000_000, tty.terminal.transmitDeadline());
  }

  @OnBothDisciplines
  void sgttySelectsTheSameDelays(int line) {
    Ps2.bsd(line, 040000, 0).write("\f\13").shows("\f<2000>\13<2000>");
    Ps2.bsd(line, 010000, 0).write("\r").shows("\r<80>");
    Ps2.bsd(line, 020000, 0).write("\r").shows("\r<160>");
    Ps2.bsd(line, 030000, 0).write("\r").shows("\r" + "\177".repeat(9));
    Ps2.bsd(line, 0400, 0).write("a\n").shows("a\n<100>");
    Ps2.bsd(line, 0400, 0).write("\n").shows("\n");
    Ps2.bsd(line, 01000 | CRMOD, 0).write("\n").shows("\r\n<100>");
    Ps2.bsd(line, 01400, 0).write("a\n").shows("a\n");
    Ps2.bsd(line, 02000, 0).write("\t").shows("\t<230>");
    Ps2.bsd(line, 06000, 0).write("a\t").shows("a       ");
    Ps2.bsd(line, 0100000, 0).write("a\b").shows("a\b");
  }

  @OnBothDisciplines
  void eotIsKeptOutOfCookedOutputOnly(int line) {
    Ps2.bsd(line, 0, 0).write("abc\4def").shows("abcdef");
    Ps2.bsd(line, CBREAK, 0).write("a\4b").shows("a\4b");
    Ps2.bsd(line, RAW, 0).write("a\4b").shows("a\4b");
  }

  private static Guest output(int line, int oflag) {
    return Ps2.with(line, 0, OPOST | oflag, 0);
  }
}
