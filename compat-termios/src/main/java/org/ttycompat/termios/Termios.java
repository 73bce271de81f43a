package org.ttycompat.termios;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNBRK;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.TOSTOP;

import java.util.Locale;
import org.ttycompat.api.View;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.ModeView;
import org.ttycompat.profiles.abi.Platform;

/**
 * {@code struct termios}, as one platform's kernel lays it out. The C library's helpers are methods
 * that return the changed structure.
 */
public final class Termios extends ModeStructure<Termios> {
  private final Platform platform;
  private final Form form;
  private final InputSpeed input;

  private Termios(Platform platform, Form form, byte[] bytes, InputSpeed input) {
    super(platform, form.structure, bytes);
    this.platform = platform;
    this.form = form;
    this.input = input;
  }

  /**
   * What {@link #cfsetispeed} has asked for. It spells equal speeds in one way, so that structures
   * with the same effect are equal, and the bytes therefore cannot tell {@link #cfsetospeed} this.
   */
  private enum InputSpeed {
    AS_FOUND,
    FOLLOWS,
    CHOSEN
  }

  /** The layouts that one kernel may accept. */
  public enum Form {
    /** The usual one. */
    TERMIOS,
    /** Linux's, with the speeds in baud. */
    TERMIOS2,
    /** That of a 32-bit process on macOS. */
    TERMIOS32;

    private final String structure = name().toLowerCase(Locale.ROOT);
  }

  /**
   * The platform's termios.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<Termios> view(Profile profile) {
    return view(profile, Form.TERMIOS);
  }

  /**
   * One of the platform's termios layouts.
   *
   * @throws IllegalArgumentException if it lacks that one
   */
  public static View<Termios> view(Profile profile, Form form) {
    Platform platform = Platform.of(profile);
    return new ModeView<>(
        profile, form.structure, bytes -> new Termios(platform, form, bytes, InputSpeed.AS_FOUND));
  }

  /** Eight-bit input and output without any processing, as the platform's C library chooses it. */
  public Termios cfmakeraw() {
    Termios raw =
        without(IGNBRK, BRKINT, PARMRK, ISTRIP, INLCR, IGNCR, ICRNL, IXON, OPOST, PARENB)
            .without(ECHO, ECHONL, ICANON, ISIG, IEXTEN)
            .with(CS8)
            .withMin(1)
            .withTime(0);
    if (!platform.library().berkeleyRaw()) {
      return raw;
    }
    return raw.without(IMAXBEL, IXOFF, INPCK, IGNPAR, ECHOE, ECHOK, NOFLSH, TOSTOP, PENDIN)
        .with(IGNBRK, CREAD);
  }

  /** The input speed in baud. */
  public long cfgetispeed() {
    return inputSpeed();
  }

  /** The output speed in baud. */
  public long cfgetospeed() {
    return outputSpeed();
  }

  /**
   * Sets the input speed. 0 means the output speed, even one that a later {@link #cfsetospeed}
   * sets. A platform with one speed sets that.
   */
  public Termios cfsetispeed(long baud) {
    if (baud == 0) {
      return cfsetspeed(outputSpeed()).withInputSpeed(InputSpeed.FOLLOWS);
    }
    long output = platform.encodings().hasTwoSpeeds() ? outputSpeed() : baud;
    return withSpeeds(baud, output).withInputSpeed(InputSpeed.CHOSEN);
  }

  /**
   * Sets the output speed; 0 hangs up. Except on the BSD systems, that sets the input speed too,
   * unless it differed from the output speed or {@link #cfsetispeed} has chosen it.
   */
  public Termios cfsetospeed(long baud) {
    return withSpeeds(inputFollowsOutput() ? baud : inputSpeed(), baud);
  }

  /** Sets both speeds. */
  public Termios cfsetspeed(long baud) {
    return withSpeeds(baud, baud).withInputSpeed(InputSpeed.AS_FOUND);
  }

  @Override
  protected Termios withBytes(byte[] bytes) {
    return new Termios(platform, form, bytes, input);
  }

  private Termios withInputSpeed(InputSpeed asked) {
    return new Termios(platform, form, toBytes(), asked);
  }

  private boolean inputFollowsOutput() {
    if (!platform.encodings().hasTwoSpeeds() || inputSpeed() == 0) {
      return true;
    }
    return inputSpeed() == outputSpeed()
        && switch (input) {
          case FOLLOWS -> true;
          case CHOSEN -> false;
          case AS_FOUND -> platform.library().outputSpeedSetsBoth() || holdsZeroInputSpeed();
        };
  }

  /** A structure that came as bytes may say "the same" with a 0 in {@code c_ispeed}. */
  private boolean holdsZeroInputSpeed() {
    return platform.encodings().flags("cflag").value("CBAUD") == 0
        && equals(withSpeeds(0, outputSpeed()));
  }
}
