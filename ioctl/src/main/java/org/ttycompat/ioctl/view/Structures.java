package org.ttycompat.ioctl.view;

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

/** Finds a platform's structures and their views, and sets modes through them. */
public final class Structures {
  /** The order in which AIX says to save the structures. Restoring goes the other way. */
  public static final List<Structure> SAVE_ORDER =
      List.of(
          Structure.TERMIOS,
          Structure.TERMIO,
          Structure.TTY_PAGE,
          Structure.LTCHARS,
          Structure.SGTTYB,
          Structure.TCHARS,
          Structure.LOCAL_MODE);

  private Structures() {}

  /** The structures that the platform has, in the order of saving. */
  public static List<Structure> of(Profile profile) {
    return SAVE_ORDER.stream().filter(profile::has).toList();
  }

  /** The view of a structure, which the platform must have. */
  public static View<?> view(Profile profile, Structure structure) {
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

  /** Like {@link #view}, but termios is in the layout that holds the most. */
  public static View<?> fullest(Profile profile, Structure structure) {
    boolean extended =
        structure == Structure.TERMIOS
            && Platform.of(profile).encodings().layouts().containsKey("termios2");
    return extended ? Termios.view(profile, Termios.Form.TERMIOS2) : view(profile, structure);
  }

  /** What a program gets by setting the wanted modes through the platform's structures. */
  public static TtyState held(Profile profile, TtyState wanted, TtyState before) {
    List<Structure> structures =
        Stream.of(Structure.TERMIOS, Structure.TERMIO)
            .filter(profile::has)
            .findFirst()
            .map(List::of)
            .orElse(of(profile));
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
