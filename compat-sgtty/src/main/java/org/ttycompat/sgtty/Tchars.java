package org.ttycompat.sgtty;

import java.util.List;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

/**
 * {@code struct tchars}. Each member is a byte or {@link ControlChar#DISABLED}.
 *
 * @param intr {@code t_intrc}, which sends SIGINT
 * @param quit {@code t_quitc}, which sends SIGQUIT
 * @param start {@code t_startc}, which restarts output
 * @param stop {@code t_stopc}, which stops output
 * @param eof {@code t_eofc}, which ends a line unseen
 * @param brk {@code t_brkc}, which ends a line as NL does
 */
public record Tchars(int intr, int quit, int start, int stop, int eof, int brk) {
  private static final List<String> MEMBERS =
      List.of("t_intrc", "t_quitc", "t_startc", "t_stopc", "t_eofc", "t_brkc");

  /** Checks the range of each member. */
  public Tchars {
    CharactersView.check(MEMBERS, intr, quit, start, stop, eof, brk);
  }

  /**
   * The platform's tchars.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<Tchars> view(Profile profile) {
    Mapping mapping = Mapping.of(profile);
    return new CharactersView<>(
        mapping,
        "tchars",
        MEMBERS,
        Tchars::of,
        Tchars::values,
        mapping::tchars,
        mapping::withTchars);
  }

  /** Sets VINTR, VQUIT, VSTART, VSTOP, VEOF or, for {@code t_brkc}, VEOL. */
  public Tchars with(ControlChar which, int value) {
    return of(CharactersView.replace(values(), Mapping.TCHARS, which, value));
  }

  /** The members, in the manner of strace. */
  @Override
  public String toString() {
    return CharactersView.describe(MEMBERS, values());
  }

  private static Tchars of(int[] values) {
    return new Tchars(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  private int[] values() {
    return new int[] {intr, quit, start, stop, eof, brk};
  }
}
