package org.ttycompat.host;

import java.util.Set;
import java.util.function.BiFunction;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty.Flow;
import org.ttycompat.api.Tty.Queue;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termio.Termio;
import org.ttycompat.termio.TtyPage;

/**
 * The requests of {@link Unix#ioctl}, each typed with what it carries. One that the platform lacks
 * fails as an unknown request did there. Any other request can be made by its number.
 */
public abstract sealed class Ioctl {
  /** Gets the sgttyb. */
  public static final Getter<Sgttyb> TIOCGETP = new Getter<>("TIOCGETP", Argument.SGTTYB);

  /** Sets the sgttyb once output has drained, and discards unread input. */
  public static final Setter<Sgttyb> TIOCSETP = new Setter<>("TIOCSETP", Argument.SGTTYB);

  /** Sets the sgttyb at once. */
  public static final Setter<Sgttyb> TIOCSETN = new Setter<>("TIOCSETN", Argument.SGTTYB);

  /** Gets the tchars. */
  public static final Getter<Tchars> TIOCGETC = new Getter<>("TIOCGETC", Argument.TCHARS);

  /** Sets the tchars. */
  public static final Setter<Tchars> TIOCSETC = new Setter<>("TIOCSETC", Argument.TCHARS);

  /** Gets the ltchars. */
  public static final Getter<Ltchars> TIOCGLTC = new Getter<>("TIOCGLTC", Argument.LTCHARS);

  /** Sets the ltchars. */
  public static final Setter<Ltchars> TIOCSLTC = new Setter<>("TIOCSLTC", Argument.LTCHARS);

  /** Gets the local mode word. */
  public static final Getter<LocalMode> TIOCLGET = new Getter<>("TIOCLGET", Argument.LOCAL);

  /** Sets the local mode word. */
  public static final Setter<LocalMode> TIOCLSET = new Setter<>("TIOCLSET", Argument.LOCAL);

  /** Sets these flags of the local mode word. */
  public static final Setter<Set<LocalFlag>> TIOCLBIS =
      new Setter<>("TIOCLBIS", Argument::encodeLocalFlags);

  /** Clears these flags of the local mode word. */
  public static final Setter<Set<LocalFlag>> TIOCLBIC =
      new Setter<>("TIOCLBIC", Argument::encodeLocalFlags);

  /** Gets the termio. */
  public static final Getter<Termio> TCGETA = new Getter<>("TCGETA", Argument.TERMIO);

  /** Sets the termio at once. */
  public static final Setter<Termio> TCSETA = new Setter<>("TCSETA", Argument.TERMIO);

  /** Sets the termio once output has drained. */
  public static final Setter<Termio> TCSETAW = new Setter<>("TCSETAW", Argument.TERMIO);

  /** Sets the termio once output has drained, and discards unread input. */
  public static final Setter<Termio> TCSETAF = new Setter<>("TCSETAF", Argument.TERMIO);

  /** Gets AIX's paging. */
  public static final Getter<TtyPage> TCGLEN = new Getter<>("TCGLEN", Argument.PAGE);

  /** Changes AIX's paging. */
  public static final Setter<TtyPage> TCSLEN = new Setter<>("TCSLEN", Argument.PAGE);

  /** Gets the window size. */
  public static final Getter<WindowSize> TIOCGWINSZ = new Getter<>("TIOCGWINSZ", Argument.WINSIZE);

  /** Sets the window size. */
  public static final Setter<WindowSize> TIOCSWINSZ = new Setter<>("TIOCSWINSZ", Argument.WINSIZE);

  /** Gets the number of the line discipline. */
  public static final Getter<Integer> TIOCGETD = new Getter<>("TIOCGETD", Argument.INT);

  /** Switches the line discipline. */
  public static final Setter<Integer> TIOCSETD = new Setter<>("TIOCSETD", Argument.INT);

  /** Gets the foreground process group. */
  public static final Getter<Integer> TIOCGPGRP = new Getter<>("TIOCGPGRP", Argument.INT);

  /** Sets the foreground process group. */
  public static final Setter<Integer> TIOCSPGRP = new Setter<>("TIOCSPGRP", Argument.INT);

  /** Counts the bytes that reads could return now. */
  public static final Getter<Integer> FIONREAD = new Getter<>("FIONREAD", Argument.INT);

  /** Counts the bytes that wait to be transmitted. */
  public static final Getter<Integer> TIOCOUTQ = new Getter<>("TIOCOUTQ", Argument.INT);

  /** Turns non-blocking calls on with 1 and off with 0. */
  public static final Setter<Integer> FIONBIO = new Setter<>("FIONBIO", Argument.INT);

  /** Turns SIGIO on with 1 and off with 0. */
  public static final Setter<Integer> FIOASYNC = new Setter<>("FIOASYNC", Argument.INT);

  /** Takes a byte as if it had been typed. */
  public static final Setter<Integer> TIOCSTI = new Setter<>("TIOCSTI", Argument.CHAR);

  /** Discards input for 1 (FREAD), output for 2 (FWRITE), both for 0. V7 always discards both. */
  public static final Setter<Integer> TIOCFLUSH = new Setter<>("TIOCFLUSH", Argument.INT);

  /** Discards queued bytes. */
  public static final Setter<Queue> TCFLSH = new Setter<>("TCFLSH", Argument::encodeConstant);

  /** Stops or restarts output, or asks the far end to. */
  public static final Setter<Flow> TCXONC = new Setter<>("TCXONC", Argument::encodeConstant);

  /** Waits for output to drain; then, for 0, sends a break. */
  public static final Setter<Integer> TCSBRK = new Setter<>("TCSBRK", Argument.INT);

  /** Gets the modem lines that are raised. */
  public static final Getter<Set<ModemLine>> TIOCMGET = new Getter<>("TIOCMGET", Argument.LINES);

  /** Raises these of DTR and RTS, and lowers the other. */
  public static final Setter<Set<ModemLine>> TIOCMSET = new Setter<>("TIOCMSET", Argument.LINES);

  /** Raises these of DTR and RTS. */
  public static final Setter<Set<ModemLine>> TIOCMBIS = new Setter<>("TIOCMBIS", Argument.LINES);

  /** Lowers these of DTR and RTS. */
  public static final Setter<Set<ModemLine>> TIOCMBIC = new Setter<>("TIOCMBIC", Argument.LINES);

  /** Stops output. */
  public static final Command TIOCSTOP = new Command("TIOCSTOP");

  /** Restarts output. */
  public static final Command TIOCSTART = new Command("TIOCSTART");

  /** Hangs up on the last close. */
  public static final Command TIOCHPCL = new Command("TIOCHPCL");

  /** Refuses further opens, except by the superuser. */
  public static final Command TIOCEXCL = new Command("TIOCEXCL");

  /** Allows further opens. */
  public static final Command TIOCNXCL = new Command("TIOCNXCL");

  /** Begins a break. */
  public static final Command TIOCSBRK = new Command("TIOCSBRK");

  /** Ends a break. */
  public static final Command TIOCCBRK = new Command("TIOCCBRK");

  /** Raises DTR. */
  public static final Command TIOCSDTR = new Command("TIOCSDTR");

  /** Lowers DTR. */
  public static final Command TIOCCDTR = new Command("TIOCCDTR");

  /** Gives up the controlling terminal. */
  public static final Command TIOCNOTTY = new Command("TIOCNOTTY");

  private final String name;

  private Ioctl(String name) {
    this.name = name;
  }

  /**
   * A request that returns what C's would store.
   *
   * @param <T> the type of that
   */
  public static final class Getter<T> extends Ioctl {
    final Argument<T> argument;

    private Getter(String name, Argument<T> argument) {
      super(name);
      this.argument = argument;
    }
  }

  /**
   * A request that takes what C's would be given, or be pointed to.
   *
   * @param <T> the type of that
   */
  public static final class Setter<T> extends Ioctl {
    final BiFunction<Platform, T, byte[]> encoder;

    private Setter(String name, Argument<T> argument) {
      this(name, argument::encode);
    }

    private Setter(String name, BiFunction<Platform, T, byte[]> encoder) {
      super(name);
      this.encoder = encoder;
    }
  }

  /** A request without an argument. */
  public static final class Command extends Ioctl {
    private Command(String name) {
      super(name);
    }
  }

  /** The request's name. */
  @Override
  public final String toString() {
    return name;
  }
}
