package org.ttycompat.host;

import java.util.Set;
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;

/**
 * The constants of a V7 or 4BSD program, for one static import in place of its {@code #include}
 * lines. Each is the very object that its own type declares.
 *
 * <pre>{@code
 * import static org.ttycompat.host.SgttyHeaders.*;
 * }</pre>
 *
 * <p>As in C, this and {@link TermioHeaders} give different meanings to names such as {@code ECHO}.
 */
public final class SgttyHeaders extends Headers {
  /** A flag of {@code sg_flags}. */
  public static final SgttyFlag TANDEM = SgttyFlag.TANDEM,
      CBREAK = SgttyFlag.CBREAK,
      LCASE = SgttyFlag.LCASE,
      ECHO = SgttyFlag.ECHO,
      CRMOD = SgttyFlag.CRMOD,
      RAW = SgttyFlag.RAW,
      ODDP = SgttyFlag.ODDP,
      EVENP = SgttyFlag.EVENP,
      ANYP = SgttyFlag.ANYP,
      HUPCL = SgttyFlag.HUPCL,
      NOAL = SgttyFlag.NOAL,
      NL1 = SgttyFlag.NL1,
      NL2 = SgttyFlag.NL2,
      NL3 = SgttyFlag.NL3,
      TAB1 = SgttyFlag.TAB1,
      TAB2 = SgttyFlag.TAB2,
      XTABS = SgttyFlag.XTABS,
      CR1 = SgttyFlag.CR1,
      CR2 = SgttyFlag.CR2,
      CR3 = SgttyFlag.CR3,
      FF1 = SgttyFlag.FF1,
      BS1 = SgttyFlag.BS1;

  /** A flag of the local mode word. */
  public static final LocalFlag LCRTBS = LocalFlag.LCRTBS,
      LPRTERA = LocalFlag.LPRTERA,
      LCRTERA = LocalFlag.LCRTERA,
      LTILDE = LocalFlag.LTILDE,
      LMDMBUF = LocalFlag.LMDMBUF,
      LLITOUT = LocalFlag.LLITOUT,
      LTOSTOP = LocalFlag.LTOSTOP,
      LFLUSHO = LocalFlag.LFLUSHO,
      LNOHANG = LocalFlag.LNOHANG,
      LETXACK = LocalFlag.LETXACK,
      LCRTKIL = LocalFlag.LCRTKIL,
      LPASS8 = LocalFlag.LPASS8,
      LCTLECH = LocalFlag.LCTLECH,
      LPENDIN = LocalFlag.LPENDIN,
      LDECCTQ = LocalFlag.LDECCTQ,
      LNOFLSH = LocalFlag.LNOFLSH;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Sgttyb> TIOCGETP = Ioctl.TIOCGETP;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Sgttyb> TIOCSETP = Ioctl.TIOCSETP, TIOCSETN = Ioctl.TIOCSETN;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Tchars> TIOCGETC = Ioctl.TIOCGETC;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Tchars> TIOCSETC = Ioctl.TIOCSETC;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Ltchars> TIOCGLTC = Ioctl.TIOCGLTC;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Ltchars> TIOCSLTC = Ioctl.TIOCSLTC;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<LocalMode> TIOCLGET = Ioctl.TIOCLGET;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<LocalMode> TIOCLSET = Ioctl.TIOCLSET;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Set<LocalFlag>> TIOCLBIS = Ioctl.TIOCLBIS,
      TIOCLBIC = Ioctl.TIOCLBIC;

  private SgttyHeaders() {}
}
