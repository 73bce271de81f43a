package org.ttycompat.termio;

import org.ttycompat.api.View;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.ModeView;

/**
 * {@code struct termio}, as one platform lays it out. Its words have 16 bits, so setting it leaves
 * the higher flags and the later characters of termios as they were.
 */
public final class Termio extends ModeStructure<Termio> {
  private static final String STRUCTURE = "termio";

  private final Profile profile;

  private Termio(Profile profile, byte[] bytes) {
    super(profile, STRUCTURE, bytes);
    this.profile = profile;
  }

  /**
   * The platform's termio.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<Termio> view(Profile profile) {
    return new ModeView<>(profile, STRUCTURE, bytes -> new Termio(profile, bytes));
  }

  @Override
  protected Termio withBytes(byte[] bytes) {
    return new Termio(profile, bytes);
  }
}
