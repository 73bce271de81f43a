package org.ttycompat.host;

import java.util.Set;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Signal;
import org.ttycompat.api.WindowSize;

/**
 * The constants that {@link SgttyHeaders} and {@link TermioHeaders} share: what C has in {@code
 * <signal.h>}, {@code <errno.h>} and {@code <sys/ioctl.h>}. Import one of those two.
 */
public abstract sealed class Headers permits SgttyHeaders, TermioHeaders {
  /** The end of input. */
  public static final int EOF = Unix.EOF;

  /** A signal. */
  public static final Signal SIGHUP = Signal.SIGHUP,
      SIGINT = Signal.SIGINT,
      SIGQUIT = Signal.SIGQUIT,
      SIGTSTP = Signal.SIGTSTP,
      SIGCONT = Signal.SIGCONT,
      SIGTTIN = Signal.SIGTTIN,
      SIGTTOU = Signal.SIGTTOU,
      SIGIO = Signal.SIGIO,
      SIGWINCH = Signal.SIGWINCH,
      SIGINFO = Signal.SIGINFO,
      SIGALRM = Signal.SIGALRM,
      SIGTERM = Signal.SIGTERM,
      SIGPIPE = Signal.SIGPIPE;

  /** The default action, and ignoring a signal. */
  public static final SignalHandler SIG_DFL = SignalHandler.SIG_DFL,
      SIG_IGN = SignalHandler.SIG_IGN;

  /** How {@code sigprocmask} changes the mask. */
  public static final SignalMask.How SIG_BLOCK = SignalMask.How.SIG_BLOCK,
      SIG_UNBLOCK = SignalMask.How.SIG_UNBLOCK,
      SIG_SETMASK = SignalMask.How.SIG_SETMASK;

  /** An error. */
  public static final Errno EPERM = Errno.EPERM,
      ESRCH = Errno.ESRCH,
      EINTR = Errno.EINTR,
      EIO = Errno.EIO,
      ENXIO = Errno.ENXIO,
      EBADF = Errno.EBADF,
      EAGAIN = Errno.EAGAIN,
      EACCES = Errno.EACCES,
      EFAULT = Errno.EFAULT,
      EBUSY = Errno.EBUSY,
      ENODEV = Errno.ENODEV,
      EINVAL = Errno.EINVAL,
      ENOTTY = Errno.ENOTTY,
      ENOENT = Errno.ENOENT,
      ENOSPC = Errno.ENOSPC,
      EPIPE = Errno.EPIPE;

  /** A special character. */
  public static final ControlChar VINTR = ControlChar.VINTR,
      VQUIT = ControlChar.VQUIT,
      VERASE = ControlChar.VERASE,
      VKILL = ControlChar.VKILL,
      VEOF = ControlChar.VEOF,
      VEOL = ControlChar.VEOL,
      VEOL2 = ControlChar.VEOL2,
      VSWTCH = ControlChar.VSWTCH,
      VSTART = ControlChar.VSTART,
      VSTOP = ControlChar.VSTOP,
      VSUSP = ControlChar.VSUSP,
      VDSUSP = ControlChar.VDSUSP,
      VREPRINT = ControlChar.VREPRINT,
      VDISCARD = ControlChar.VDISCARD,
      VWERASE = ControlChar.VWERASE,
      VLNEXT = ControlChar.VLNEXT,
      VSTATUS = ControlChar.VSTATUS,
      VERASE2 = ControlChar.VERASE2;

  /** The value that turns a special character off. */
  public static final int DISABLED = ControlChar.DISABLED;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<WindowSize> TIOCGWINSZ = Ioctl.TIOCGWINSZ;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<WindowSize> TIOCSWINSZ = Ioctl.TIOCSWINSZ;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Integer> TIOCGETD = Ioctl.TIOCGETD,
      TIOCGPGRP = Ioctl.TIOCGPGRP,
      FIONREAD = Ioctl.FIONREAD,
      TIOCOUTQ = Ioctl.TIOCOUTQ;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Integer> TIOCSETD = Ioctl.TIOCSETD,
      TIOCSPGRP = Ioctl.TIOCSPGRP,
      FIONBIO = Ioctl.FIONBIO,
      FIOASYNC = Ioctl.FIOASYNC,
      TIOCSTI = Ioctl.TIOCSTI,
      TIOCFLUSH = Ioctl.TIOCFLUSH,
      TCSBRK = Ioctl.TCSBRK;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Getter<Set<ModemLine>> TIOCMGET = Ioctl.TIOCMGET;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Setter<Set<ModemLine>> TIOCMSET = Ioctl.TIOCMSET,
      TIOCMBIS = Ioctl.TIOCMBIS,
      TIOCMBIC = Ioctl.TIOCMBIC;

  /** A request; see {@link Ioctl}. */
  public static final Ioctl.Command TIOCSTOP = Ioctl.TIOCSTOP,
      TIOCSTART = Ioctl.TIOCSTART,
      TIOCHPCL = Ioctl.TIOCHPCL,
      TIOCEXCL = Ioctl.TIOCEXCL,
      TIOCNXCL = Ioctl.TIOCNXCL,
      TIOCSBRK = Ioctl.TIOCSBRK,
      TIOCCBRK = Ioctl.TIOCCBRK,
      TIOCSDTR = Ioctl.TIOCSDTR,
      TIOCCDTR = Ioctl.TIOCCDTR,
      TIOCNOTTY = Ioctl.TIOCNOTTY;

  Headers() {}
}
