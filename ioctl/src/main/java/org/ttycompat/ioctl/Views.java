package org.ttycompat.ioctl;

import static org.ttycompat.api.Mode.HUPCL;

import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termio.Termio;
import org.ttycompat.termio.TtyPage;
import org.ttycompat.termios.Termios;

/** The views of a platform, by the name of their structure. */
public final class Views {
  private Views() {}

  /** The structures that the platform has, in the order in which AIX says to save them. */
  public static List<Structure> structures(Profile profile) {
    return Ranks.SAVE_ORDER.stream().filter(profile::has).toList();
  }

  /**
   * The view of a structure.
   *
   * @throws IllegalArgumentException if the platform lacks it
   */
  public static View<?> of(Profile profile, Structure structure) {
    return switch (structure) {
      case TERMIOS -> Termios.view(profile);
      case TERMIO -> Termio.view(profile);
      case SGTTYB -> Sgttyb.view(profile);
      case TCHARS -> Tchars.view(profile);
      case LTCHARS -> Ltchars.view(profile);
      case LOCAL_MODE -> LocalMode.view(profile);
      case TTY_PAGE -> TtyPage.view(profile);
    };
  }

  /**
   * What a program on this platform could see to have changed between two states, one line each,
   * such as {@code "ECHO: on -> off"}. PENDIN, which the driver sets for itself, is left out.
   */
  public static List<String> differences(Profile profile, TtyState before, TtyState after) {
    return Differences.between(Platform.of(profile), before, after);
  }

  /** Like {@link #of}, but termios is in the layout that holds the most. */
  static View<?> fullest(Profile profile, Structure structure) {
    boolean extended =
        structure == Structure.TERMIOS
            && Platform.of(profile).encodings().layouts().containsKey("termios2");
    return extended ? Termios.view(profile, Termios.Form.TERMIOS2) : of(profile, structure);
  }

  /** What a program gets by setting the wanted modes through the platform's structures. */
  static TtyState held(Profile profile, TtyState wanted, TtyState before) {
    List<Structure> structures =
        Stream.of(Structure.TERMIOS, Structure.TERMIO)
            .filter(profile::has)
            .findFirst()
            .map(List::of)
            .orElse(structures(profile));
    // Where no structure reaches these two, TIOCSETD and TIOCHPCL do.
    TtyState held = before.withDiscipline(wanted.discipline()).with(HUPCL, wanted.has(HUPCL));
    for (Structure structure : structures) {
      held = copy(fullest(profile, structure), wanted, held);
    }
    return held;
  }

  private static <S> TtyState copy(View<S> view, TtyState wanted, TtyState held) {
    return view.apply(held, view.read(wanted));
  }
}
