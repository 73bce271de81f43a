package org.ttycompat.system.aix;

import org.ttycompat.system.Guest;

/** The numbers of AIX on POWER, which Domain/OS is assumed to share. */
final class Power {
  static final int IGNBRK = 0x1;
  static final int BRKINT = 0x2;
  static final int IGNPAR = 0x4;
  static final int PARMRK = 0x8;
  static final int INPCK = 0x10;
  static final int ISTRIP = 0x20;
  static final int INLCR = 0x40;
  static final int IGNCR = 0x80;
  static final int ICRNL = 0x100;
  static final int IXON = 0x200;
  static final int IXOFF = 0x400;
  static final int IUCLC = 0x800;
  static final int IXANY = 0x1000;
  static final int IMAXBEL = 0x10000;

  static final int OPOST = 0x1;
  static final int OLCUC = 0x2;
  static final int ONLCR = 0x4;
  static final int OCRNL = 0x8;
  static final int ONOCR = 0x10;
  static final int ONLRET = 0x20;
  static final int OFILL = 0x40;
  static final int OFDEL = 0x80;
  static final int CR1 = 0x100;
  static final int CR2 = 0x200;
  static final int CR3 = 0x300;
  static final int TAB1 = 0x400;
  static final int TAB2 = 0x800;
  static final int TAB3 = 0xc00;
  static final int BS1 = 0x1000;
  static final int FF1 = 0x2000;
  static final int NL1 = 0x4000;
  static final int VT1 = 0x8000;

  static final int ISIG = 0x1;
  static final int ICANON = 0x2;
  static final int XCASE = 0x4;
  static final int ECHO = 0x8;
  static final int ECHOE = 0x10;
  static final int ECHOK = 0x20;
  static final int ECHONL = 0x40;
  static final int NOFLSH = 0x80;
  static final int TOSTOP = 0x10000;
  static final int ECHOCTL = 0x20000;
  static final int ECHOPRT = 0x40000;
  static final int ECHOKE = 0x80000;
  static final int FLUSHO = 0x100000;
  static final int IEXTEN = 0x200000;
  static final int PENDIN = 0x20000000;

  /** B9600, CS8, CREAD and HUPCL. */
  static final int EIGHT_BITS = 0x4bd;

  private Power() {}

  static Guest with(String profile, int iflag, int oflag, int lflag) {
    return new Guest(profile).set("TCSETS", termios(iflag, oflag, EIGHT_BITS, lflag));
  }

  /** With AIX's initial characters, but semicolon as EOL2; without ICANON, read by the byte. */
  static String termios(int iflag, int oflag, int cflag, int lflag) {
    return "%08x%08x%08x%08x 031c0815 %s 3b 1113 1a19120f1716 00"
        .formatted(iflag, oflag, cflag, lflag, (lflag & ICANON) == 0 ? "0100" : "0400");
  }
}
