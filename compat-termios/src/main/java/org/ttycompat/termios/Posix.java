package org.ttycompat.termios;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Tty.Flow.TCIOFF;
import static org.ttycompat.api.Tty.Flow.TCOOFF;
import static org.ttycompat.api.Tty.Flow.TCOON;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.LibraryRules;
import org.ttycompat.profiles.abi.Platform;

/**
 * The {@code tc} calls of one platform's C library. Like the calls of {@link Tty}, they never wait
 * and return a {@link Result}.
 */
public final class Posix {
  private final View<Termios> view;
  private final LibraryRules rules;

  /** A BSD kernel without a request for it leaves the library to write stop and start itself. */
  private final boolean writesFlowCharacters;

  private Posix(Profile profile) {
    view = Termios.view(profile);
    rules = Platform.of(profile).library();
    writesFlowCharacters =
        rules.writesFlowCharacters() && !profile.requests().containsKey("TIOCIXOFF");
  }

  /**
   * The calls of this platform.
   *
   * @throws IllegalArgumentException if it has no termios
   */
  public static Posix of(Profile profile) {
    return new Posix(profile);
  }

  /** The terminal's modes. */
  public Termios tcgetattr(Tty tty) {
    return view.get(tty);
  }

  /** Sets the terminal's modes. */
  public int tcsetattr(Tty tty, Tty.When when, Termios modes) {
    return view.set(tty, when, modes);
  }

  /** Succeeds once all output has been transmitted. */
  public int tcdrain(Tty tty) {
    return tty.drain();
  }

  /** Discards unread input, untransmitted output, or both. */
  public int tcflush(Tty tty, Tty.Queue queue) {
    return tty.flush(queue);
  }

  /** Stops or restarts output, or asks the far end to. */
  public int tcflow(Tty tty, Tty.Flow action) {
    if (!writesFlowCharacters || action == TCOOFF || action == TCOON) {
      return tty.flow(action);
    }
    int character = tty.state().character(action == TCIOFF ? VSTOP : VSTART);
    return character == DISABLED
        ? tty.check()
        : Math.min(0, tty.write(new byte[] {(byte) character}, 0, 1));
  }

  /**
   * Sends a break, for the platform's usual time if the duration is 0. AIX takes a positive
   * duration as milliseconds, and Linux rounds that up to tenths of a second. Given any duration,
   * Solaris sends no break and acts as {@link #tcdrain} does. The BSD systems ignore it.
   */
  public int tcsendbreak(Tty tty, int duration) {
    int usual = rules.breakMillis();
    return switch (rules.breakDuration()) {
      case IGNORED -> tty.sendBreak(usual);
      case MILLISECONDS -> tty.sendBreak(duration > 0 ? duration : usual);
      case TENTHS -> tty.sendBreak(duration > 0 ? roundUpToTenths(duration) : usual);
      case DRAINS -> duration == 0 ? tty.sendBreak(usual) : tty.drain();
    };
  }

  private static int roundUpToTenths(int millis) {
    return (int) Math.min((millis + 99L) / 100 * 100, Integer.MAX_VALUE);
  }
}
