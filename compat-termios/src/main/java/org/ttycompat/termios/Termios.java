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

  private Termios(Platform platform, Form form, byte[] bytes) {
    super(platform, form.structure(), bytes);
    this.platform = platform;
    this.form = form;
  }

  /** The layouts that one kernel may accept. */
  public enum Form {
    /** The usual one. */
    TERMIOS,
    /** Linux's, with the speeds in baud. */
    TERMIOS2,
    /** That of a 32-bit process on macOS. */
    TERMIOS32;

    private String structure() {
      return name().toLowerCase(Locale.ROOT);
    }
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
    return new ModeView<>(profile, form.structure(), bytes -> new Termios(platform, form, bytes));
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

  /** Sets the input speed; 0 means the output speed. A platform with one speed sets that. */
  public Termios cfsetispeed(long baud) {
    if (baud == 0) {
      return cfsetspeed(outputSpeed());
    }
    return withSpeeds(baud, platform.encodings().hasTwoSpeeds() ? outputSpeed() : baud);
  }

  /** Sets the output speed; 0 hangs up. A platform with one speed sets that. */
  public Termios cfsetospeed(long baud) {
    boolean apart = platform.encodings().hasTwoSpeeds() && inputSpeed() != 0;
    return withSpeeds(apart ? inputSpeed() : baud, baud);
  }

  /** Sets both speeds. */
  public Termios cfsetspeed(long baud) {
    return withSpeeds(baud, baud);
  }

  @Override
  protected Termios withBytes(byte[] bytes) {
    return new Termios(platform, form, bytes);
  }
}
