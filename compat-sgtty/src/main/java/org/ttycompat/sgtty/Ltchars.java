package org.ttycompat.sgtty;

import java.util.List;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

/**
 * {@code struct ltchars}. Each member is a byte or {@link ControlChar#DISABLED}.
 *
 * @param susp {@code t_suspc}, which sends SIGTSTP
 * @param dsusp {@code t_dsuspc}, which sends SIGTSTP when it is read
 * @param rprnt {@code t_rprntc}, which retypes the input
 * @param flush {@code t_flushc}, which discards output
 * @param werase {@code t_werasc}, which erases a word
 * @param lnext {@code t_lnextc}, which quotes the next character
 */
public record Ltchars(int susp, int dsusp, int rprnt, int flush, int werase, int lnext) {
  private static final List<String> MEMBERS =
      List.of("t_suspc", "t_dsuspc", "t_rprntc", "t_flushc", "t_werasc", "t_lnextc");

  /** Checks the range of each member. */
  public Ltchars {
    CharactersView.check(MEMBERS, susp, dsusp, rprnt, flush, werase, lnext);
  }

  /**
   * The platform's ltchars.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<Ltchars> view(Profile profile) {
    Mapping mapping = Mapping.of(profile);
    return new CharactersView<>(
        mapping,
        "ltchars",
        MEMBERS,
        Ltchars::of,
        Ltchars::values,
        mapping::ltchars,
        mapping::withLtchars);
  }

  /** Sets VSUSP, VDSUSP, VREPRINT, VDISCARD, VWERASE or VLNEXT. */
  public Ltchars with(ControlChar which, int value) {
    return of(CharactersView.replace(values(), Mapping.LTCHARS, which, value));
  }

  /** The members, in the manner of strace. */
  @Override
  public String toString() {
    return CharactersView.describe(MEMBERS, values());
  }

  private static Ltchars of(int[] values) {
    return new Ltchars(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  private int[] values() {
    return new int[] {susp, dsusp, rprnt, flush, werase, lnext};
  }
}
