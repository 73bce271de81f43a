package org.ttycompat.ioctl.restore;

import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TCHARS;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TERMIOS;
import static org.ttycompat.api.Structure.TTY_PAGE;

import java.util.Optional;
import java.util.stream.Stream;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SgttyStyle;

/** AIX's order of the structures: a higher rank is only mapped onto the lower ones. */
final class Ranks {
  private Ranks() {}

  static int of(Structure structure) {
    return switch (structure) {
      case TERMIOS, TERMIO, TTY_PAGE, LTCHARS -> 1;
      case SGTTYB, TCHARS -> 2;
      case LOCAL_MODE -> 3;
    };
  }

  /** Whether setting the one structure can spoil a restore of the other. */
  static boolean disturbs(Platform platform, Structure higher, Structure lower) {
    boolean standsApart = lower == LTCHARS || lower == TTY_PAGE;
    return of(lower) < of(higher) && !standsApart && beneath(platform, higher).isPresent();
  }

  /** The structure that holds whatever a change to this one can disturb, if another does. */
  static Optional<Structure> beneath(Platform platform, Structure structure) {
    // Linux's ltchars overwrite a character that they cannot report; Solaris's rebuild termios.
    boolean ltcharsReachFurther =
        platform.sgtty() == SgttyStyle.LINUX || platform.sgtty() == SgttyStyle.SOLARIS;
    if (of(structure) == 1 && !(structure == LTCHARS && ltcharsReachFurther)) {
      return Optional.empty();
    }
    return switch (platform.sgtty()) {
      case NONE, V7, BSD43 -> Optional.empty();
      case AIX, SYSV -> Stream.of(TERMIO, TERMIOS).filter(platform::has).findFirst();
      case BSD44, LINUX, SOLARIS, BORROWED ->
          Stream.of(TERMIOS, TERMIO).filter(platform::has).findFirst();
    };
  }
}
