package org.ttycompat.host;

import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Tty;
import org.ttycompat.termio.Termio;
import org.ttycompat.termio.TtyPage;

/**
 * The constants of a System V or POSIX program, for one static import in place of its {@code
 * #include} lines. Each is the very object that its own type declares.
 *
 * <pre>{@code
 * import static org.ttycompat.host.TermioHeaders.*;
 * }</pre>
 */
public final class TermioHeaders extends Headers {
  /** A flag of termio or termios. */
  public static final Mode IGNBRK = Mode.IGNBRK,
      BRKINT = Mode.BRKINT,
      IGNPAR = Mode.IGNPAR,
      PARMRK = Mode.PARMRK,
      INPCK = Mode.INPCK,
      ISTRIP = Mode.ISTRIP,
      INLCR = Mode.INLCR,
      IGNCR = Mode.IGNCR,
      ICRNL = Mode.ICRNL,
      IUCLC = Mode.IUCLC,
      IXON = Mode.IXON,
      IXANY = Mode.IXANY,
      IXOFF = Mode.IXOFF,
      IMAXBEL = Mode.IMAXBEL,
      IUTF8 = Mode.IUTF8,
      ASCEDIT = Mode.ASCEDIT,
      OPOST = Mode.OPOST,
      OLCUC = Mode.OLCUC,
      ONLCR = Mode.ONLCR,
      OCRNL = Mode.OCRNL,
      ONOCR = Mode.ONOCR,
      ONLRET = Mode.ONLRET,
      OFILL = Mode.OFILL,
      OFDEL = Mode.OFDEL,
      OXTABS = Mode.OXTABS,
      ONOEOT = Mode.ONOEOT,
      TILDE = Mode.TILDE,
      CSTOPB = Mode.CSTOPB,
      CREAD = Mode.CREAD,
      PARENB = Mode.PARENB,
      PARODD = Mode.PARODD,
      CMSPAR = Mode.CMSPAR,
      PAREXT = Mode.PAREXT,
      HUPCL = Mode.HUPCL,
      CLOCAL = Mode.CLOCAL,
      CRTSCTS = Mode.CRTSCTS,
      CCTS_OFLOW = Mode.CCTS_OFLOW,
      CRTS_IFLOW = Mode.CRTS_IFLOW,
      MDMBUF = Mode.MDMBUF,
      CIGNORE = Mode.CIGNORE,
      ADDRB = Mode.ADDRB,
      ISIG = Mode.ISIG,
      ICANON = Mode.ICANON,
      XCASE = Mode.XCASE,
      ECHO = Mode.ECHO,
      ECHOE = Mode.ECHOE,
      ECHOK = Mode.ECHOK,
      ECHONL = Mode.ECHONL,
      NOFLSH = Mode.NOFLSH,
      TOSTOP = Mode.TOSTOP,
      ECHOCTL = Mode.ECHOCTL,
      ECHOPRT = Mode.ECHOPRT,
      ECHOKE = Mode.ECHOKE,
      CRTBS = Mode.CRTBS,
      FLUSHO = Mode.FLUSHO,
      PENDIN = Mode.PENDIN,
      IEXTEN = Mode.IEXTEN,
      EXTPROC = Mode.EXTPROC,
      ALTWERASE = Mode.ALTWERASE,
      NOKERNINFO = Mode.NOKERNINFO,
      XSCAN = Mode.XSCAN,
      ETXACK = Mode.ETXACK;

  /** A character size or a delay. */
  public static final Choice CS5 = Choice.CS5,
      CS6 = Choice.CS6,
      CS7 = Choice.CS7,
      CS8 = Choice.CS8,
      NL0 = Choice.NL0,
      NL1 = Choice.NL1,
      NL2 = Choice.NL2,
      NL3 = Choice.NL3,
      CR0 = Choice.CR0,
      CR1 = Choice.CR1,
      CR2 = Choice.CR2,
      CR3 = Choice.CR3,
      TAB0 = Choice.TAB0,
      TAB1 = Choice.TAB1,
      TAB2 = Choice.TAB2,
      TAB3 = Choice.TAB3,
      BS0 = Choice.BS0,
      BS1 = Choice.BS1,
      VT0 = Choice.VT0,
      VT1 = Choice.VT1,
      FF0 = Choice.FF0,
      FF1 = Choice.FF1;

  /** When {@code tcsetattr} acts. */
  public static final Tty.When TCSANOW = Tty.When.TCSANOW,
      TCSADRAIN = Tty.When.TCSADRAIN,
      TCSAFLUSH = Tty.When.TCSAFLUSH;

  /** What {@code tcflush} discards. */
  public static final Tty.Queue TCIFLUSH = Tty.Queue.TCIFLUSH,
      TCOFLUSH = Tty.Queue.TCOFLUSH,
      TCIOFLUSH = Tty.Queue.TCIOFLUSH;

  /** What {@code tcflow} does. */
  public static final Tty.Flow TCOOFF = Tty.Flow.TCOOFF,
      TCOON = Tty.Flow.TCOON,
      TCIOFF = Tty.Flow.TCIOFF,
      TCION = Tty.Flow.TCION;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Termio> TCGETA = Ioctl.TCGETA;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Termio> TCSETA = Ioctl.TCSETA,
      TCSETAW = Ioctl.TCSETAW,
      TCSETAF = Ioctl.TCSETAF;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<TtyPage> TCGLEN = Ioctl.TCGLEN;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<TtyPage> TCSLEN = Ioctl.TCSLEN;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Tty.Queue> TCFLSH = Ioctl.TCFLSH;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Tty.Flow> TCXONC = Ioctl.TCXONC;

  private TermioHeaders() {}
}
