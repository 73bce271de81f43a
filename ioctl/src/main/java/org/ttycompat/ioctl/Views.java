package org.ttycompat.ioctl;

import java.util.List;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.view.Differences;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/** The views of a platform, by the name of their structure. */
public final class Views {
  private Views() {}

  /** The structures that the platform has, in the order in which AIX says to save them. */
  public static List<Structure> structures(Profile profile) {
    return Structures.of(profile);
  }

  /**
   * The view of a structure.
   *
   * @throws IllegalArgumentException if the platform lacks it
   */
  public static View<?> of(Profile profile, Structure structure) {
    return Structures.view(profile, structure);
  }

  /**
   * What a program on this platform could see to have changed between two states, one line each,
   * such as {@code "ECHO: on -> off"}. PENDIN, which the driver sets for itself, is left out.
   */
  public static List<String> differences(Profile profile, TtyState before, TtyState after) {
    return Differences.between(Platform.of(profile), before, after);
  }
}
