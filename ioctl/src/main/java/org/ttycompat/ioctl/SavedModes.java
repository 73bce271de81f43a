package org.ttycompat.ioctl;

import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.termio.TtyPage;

/**
 * The modes that a program is about to change, saved so that closing restores them in AIX's order:
 * the local mode word, then tchars and sgttyb, then ltchars, paging and termio.
 *
 * <pre>{@code
 * try (SavedModes saved = SavedModes.save(profile, tty, Structure.SGTTYB)) {
 *   // TIOCSETP and the like
 * }
 * }</pre>
 */
public final class SavedModes implements AutoCloseable {
  private final List<Structure> structures;
  private final Deque<IntSupplier> restores = new ArrayDeque<>();

  private SavedModes(Profile profile, Tty tty, List<Structure> structures) {
    this.structures = structures;
    for (Structure structure : structures) {
      if (structure == Structure.TTY_PAGE) {
        keep(tty, TtyPage.view(profile), TtyPage::restoring);
      } else {
        keep(tty, Views.fullest(profile, structure), UnaryOperator.identity());
      }
    }
  }

  /**
   * Saves the structures that the program will touch, or all if none is named, and the lower rank
   * that they are mapped onto. One that the platform lacks cannot be touched, and is passed over.
   */
  public static SavedModes save(Profile profile, Tty tty, Structure... touched) {
    Set<Structure> wanted = EnumSet.noneOf(Structure.class);
    for (Structure structure : touched.length == 0 ? Structure.values() : touched) {
      if (profile.has(structure)) {
        wanted.add(structure);
        Ranks.beneath(Platform.of(profile), structure).ifPresent(wanted::add);
      }
    }
    return new SavedModes(
        profile, tty, Ranks.SAVE_ORDER.stream().filter(wanted::contains).toList());
  }

  /** What was saved, in the order of saving. */
  public List<Structure> structures() {
    return structures;
  }

  /**
   * Restores what has not been restored yet, and returns a {@link Result}. After "would wait",
   * which 4.3BSD answers when RAW changes with output queued, call it again.
   */
  public int restore() {
    while (!restores.isEmpty()) {
      int result = restores.getFirst().getAsInt();
      if (result != 0) {
        return result;
      }
      restores.removeFirst();
    }
    return 0;
  }

  /**
   * Restores the modes. A terminal that has hung up needs none.
   *
   * @throws IllegalStateException if a set fails in another way, or would wait
   */
  @Override
  public void close() {
    int result = restore();
    if (result != 0 && result != Result.failure(Errno.EIO)) {
      throw new IllegalStateException(
          "the modes are not restored: "
              + (result == WOULD_WAIT
                  ? "a set would wait; call restore until it succeeds"
                  : Result.errno(result)));
    }
  }

  private <S> void keep(Tty tty, View<S> view, UnaryOperator<S> asSet) {
    S saved = asSet.apply(view.get(tty));
    restores.addFirst(() -> view.set(tty, Tty.When.TCSANOW, saved));
  }
}
