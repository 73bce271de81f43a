package org.ttycompat.api;

/** A mode that is on or off. Each platform has some of them, under bit values of its own. */
public enum Mode implements Setting {
  /** Ignore a break. */
  IGNBRK(Word.INPUT),
  /** A break interrupts. */
  BRKINT(Word.INPUT),
  /** Drop damaged bytes. */
  IGNPAR(Word.INPUT),
  /** Deliver a damaged byte behind 0377, 0. */
  PARMRK(Word.INPUT),
  /** Check input parity. */
  INPCK(Word.INPUT),
  /** Strip input to seven bits. */
  ISTRIP(Word.INPUT),
  /** Read NL as CR. */
  INLCR(Word.INPUT),
  /** Drop CR. */
  IGNCR(Word.INPUT),
  /** Read CR as NL. */
  ICRNL(Word.INPUT),
  /** Lower capitals on input. */
  IUCLC(Word.INPUT),
  /** The stop and start characters control output. */
  IXON(Word.INPUT),
  /** Any character restarts output. */
  IXANY(Word.INPUT),
  /** Send stop and start as the input queue fills and empties. */
  IXOFF(Word.INPUT),
  /** Ring when the input queue is full. */
  IMAXBEL(Word.INPUT),
  /** Erase whole UTF-8 sequences. */
  IUTF8(Word.INPUT),
  /** AIX PS/2: enhanced editing from ASCII keyboards. Stored only. */
  ASCEDIT(Word.INPUT),
  /** Process output. */
  OPOST(Word.OUTPUT),
  /** Raise small letters on output. */
  OLCUC(Word.OUTPUT),
  /** Send NL as CR NL. */
  ONLCR(Word.OUTPUT),
  /** Send CR as NL. */
  OCRNL(Word.OUTPUT),
  /** Send no CR in column 0. */
  ONOCR(Word.OUTPUT),
  /** NL also returns the carriage. */
  ONLRET(Word.OUTPUT),
  /** Send fill characters in place of timed delays. */
  OFILL(Word.OUTPUT),
  /** Fill with DEL rather than NUL. */
  OFDEL(Word.OUTPUT),
  /** Expand tabs. The state uses {@link Choice#TAB3} where the two are the same bit. */
  OXTABS(Word.OUTPUT),
  /** Drop EOT on output. */
  ONOEOT(Word.OUTPUT),
  /** Send a tilde as a grave accent (LTILDE). */
  TILDE(Word.OUTPUT),
  /** Two stop bits. */
  CSTOPB(Word.CONTROL),
  /** The receiver is on. */
  CREAD(Word.CONTROL),
  /** Frames carry a parity bit. */
  PARENB(Word.CONTROL),
  /** Odd parity. */
  PARODD(Word.CONTROL),
  /** Mark or space parity, as Linux spells it. */
  CMSPAR(Word.CONTROL),
  /** Mark or space parity, as AIX and Solaris spell it. */
  PAREXT(Word.CONTROL),
  /** Hang up on the last close. */
  HUPCL(Word.CONTROL),
  /** Ignore the carrier. */
  CLOCAL(Word.CONTROL),
  /** Flow control by CTS and RTS, where one bit selects both. */
  CRTSCTS(Word.CONTROL),
  /** CTS controls output. */
  CCTS_OFLOW(Word.CONTROL),
  /** RTS controls input. */
  CRTS_IFLOW(Word.CONTROL),
  /** The carrier controls output. */
  MDMBUF(Word.CONTROL),
  /** A set leaves the control word and the speeds alone. */
  CIGNORE(Word.CONTROL),
  /** Linux: RS-485 address bit. No modelled device accepts it. */
  ADDRB(Word.CONTROL),
  /** Special characters send signals. */
  ISIG(Word.LOCAL),
  /** Input is edited and read by the line. */
  ICANON(Word.LOCAL),
  /** Backslash escapes stand for what an upper-case terminal lacks. */
  XCASE(Word.LOCAL),
  /** Echo input. */
  ECHO(Word.LOCAL),
  /** Erasing rubs the character out. */
  ECHOE(Word.LOCAL),
  /** Echo NL after the kill character. */
  ECHOK(Word.LOCAL),
  /** Echo NL even without ECHO. */
  ECHONL(Word.LOCAL),
  /** Signal characters flush nothing. */
  NOFLSH(Word.LOCAL),
  /** Background writers are stopped. */
  TOSTOP(Word.LOCAL),
  /** Echo control characters as ^X. */
  ECHOCTL(Word.LOCAL),
  /** Print erased characters between slashes. */
  ECHOPRT(Word.LOCAL),
  /** The kill character rubs the line out. */
  ECHOKE(Word.LOCAL),
  /** Erasing backs the cursor up (LCRTBS). */
  CRTBS(Word.LOCAL),
  /** Output is being discarded. */
  FLUSHO(Word.LOCAL),
  /** The unfinished line is to be taken in again. */
  PENDIN(Word.LOCAL),
  /** The characters beyond POSIX are special. */
  IEXTEN(Word.LOCAL),
  /** The far end does the editing. */
  EXTPROC(Word.LOCAL),
  /** Word erase stops between letters and other characters. */
  ALTWERASE(Word.LOCAL),
  /** The status character prints nothing. */
  NOKERNINFO(Word.LOCAL),
  /** AIX PS/2: scan code processing. Stored only. */
  XSCAN(Word.LOCAL),
  /** LETXACK, which no system implemented. Stored only. */
  ETXACK(Word.LOCAL);

  private final Word word;

  Mode(Word word) {
    this.word = word;
  }

  @Override
  public Word word() {
    return word;
  }
}
