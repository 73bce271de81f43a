package org.ttycompat.ioctl;

import java.util.List;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.translate.Translator;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;

/**
 * A state carried from one platform to another. Read it through any of the target's views.
 *
 * @param state the nearest state that the target can be in
 * @param lost what the target lacks, cannot hold, or stores without acting on; one line each
 */
public record Translation(TtyState state, List<String> lost) {
  /** Copies the list. */
  public Translation {
    lost = List.copyOf(lost);
  }

  /** Translates a whole state. */
  public static Translation of(Profile from, TtyState state, Profile to) {
    Translator translator = new Translator(Platform.of(from), state, Platform.of(to));
    TtyState translated = translator.translate();
    return new Translation(translated, translator.lost());
  }

  /** Translates the state that setting this structure gives a logged-in terminal of the source. */
  public static <S> Translation of(Profile from, View<S> view, S structure, Profile to) {
    return of(from, view.apply(view.afterRead(from.saneModes()), structure), to);
  }
}
