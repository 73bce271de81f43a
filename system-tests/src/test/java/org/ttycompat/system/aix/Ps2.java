package org.ttycompat.system.aix;

import static org.ttycompat.system.Guest.int16;
import static org.ttycompat.system.Guest.int32;

import org.ttycompat.system.Guest;

/** The numbers of the AIX PS/2 manual, copied from it and not from the profile. */
final class Ps2 {
  static final int OLD = 0;
  static final int NEW = 2;

  /** INTR, QUIT, ERASE, KILL, EOF and EOL as a terminal starts. */
  static final String KEYS = "7f 16 08 15 04 00";

  /** The same with MIN 1 and TIME 0. */
  static final String BY_BYTE = "7f 16 08 15 01 00";

  static final int IGNBRK = 01;
  static final int BRKINT = 02;
  static final int IGNPAR = 04;
  static final int PARMRK = 010;
  static final int INPCK = 020;
  static final int ISTRIP = 040;
  static final int INLCR = 0100;
  static final int IGNCR = 0200;
  static final int ICRNL = 0400;
  static final int IUCLC = 01000;
  static final int IXON = 02000;
  static final int IXANY = 04000;
  static final int IXOFF = 010000;
  static final int ASCEDIT = 020000;

  static final int OPOST = 01;
  static final int OLCUC = 02;
  static final int ONLCR = 04;
  static final int OCRNL = 010;
  static final int ONOCR = 020;
  static final int ONLRET = 040;
  static final int OFILL = 0100;
  static final int OFDEL = 0200;

  static final int B1200 = 011;
  static final int B9600 = 015;
  static final int CS7 = 040;
  static final int CS8 = 060;
  static final int CSTOPB = 0100;
  static final int CREAD = 0200;
  static final int PARENB = 0400;
  static final int PARODD = 01000;
  static final int HUPCL = 02000;
  static final int CLOCAL = 04000;

  static final int ISIG = 01;
  static final int ICANON = 02;
  static final int XCASE = 04;
  static final int ECHO = 010;
  static final int ECHOE = 020;
  static final int ECHOK = 040;
  static final int ECHONL = 0100;
  static final int NOFLSH = 0200;
  static final int XSCAN = 0400;

  static final int TANDEM = 01;
  static final int CBREAK = 02;
  static final int LCASE = 04;
  static final int CRMOD = 020;
  static final int RAW = 040;
  static final int ODDP = 0100;
  static final int EVENP = 0200;

  static final int LCRTBS = 01;
  static final int LPRTERA = 02;
  static final int LCRTERA = 04;
  static final int LTILDE = 010;
  static final int LMDMBUF = 020;
  static final int LLITOUT = 040;
  static final int LTOSTOP = 0100;
  static final int LFLUSHO = 0200;
  static final int LNOHANG = 0400;
  static final int LETXACK = 01000;
  static final int LCRTKIL = 02000;
  static final int LPASS8 = 04000;
  static final int LCTLECH = 010000;
  static final int LPENDIN = 020000;
  static final int LDECCTQ = 040000;
  static final int LNOFLSH = 0100000;

  static final int EIGHT_BITS = B9600 | CS8 | CREAD | HUPCL;

  private Ps2() {}

  static Guest opened() {
    return new Guest("aix-ps2");
  }

  /** A terminal set by termio; without ICANON it is read by the byte. */
  static Guest with(int line, int iflag, int oflag, int lflag) {
    String keys = (lflag & ICANON) == 0 ? BY_BYTE : KEYS;
    return opened().set("TCSETA", termio(iflag, oflag, EIGHT_BITS, lflag, line, keys));
  }

  /** A terminal set as a BSD program would set it. */
  static Guest bsd(int line, int flags, int local) {
    return opened()
        .set("TIOCSETD", int32(line))
        .set("TIOCSETP", sgttyb(flags))
        .set("TIOCLSET", int32(local));
  }

  static String termio(int iflag, int oflag, int cflag, int lflag, int line, String keys) {
    String words = int16(iflag) + int16(oflag) + int16(cflag) + int16(lflag);
    return words + "%02x".formatted(line) + keys + "000000";
  }

  /** At 9600 baud, with the usual erase and kill. */
  static String sgttyb(int flags) {
    return "0d0d0815" + int16(flags);
  }

  /** A flag word of termio: 0 for the input modes, up to 3 for the local ones. */
  static int word(Guest guest, int index) {
    return word(guest.get("TCGETA").substring(4 * index));
  }

  static int local(Guest guest) {
    return word(guest.get("TIOCLGET"));
  }

  static int word(String hex) {
    return Integer.parseInt(hex.substring(2, 4) + hex.substring(0, 2), 16);
  }
}
