package org.ttycompat.ioctl.restore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.termio.TtyPage;

/** Saved structures, as the sets that will put them back. */
public final class RestorePlan {
  private final List<Structure> structures;
  private final Deque<IntSupplier> restores = new ArrayDeque<>();

  private RestorePlan(Profile profile, Tty tty, List<Structure> structures) {
    this.structures = structures;
    for (Structure structure : structures) {
      if (structure == Structure.TTY_PAGE) {
        keep(tty, TtyPage.view(profile), TtyPage::restoring);
      } else {
        keep(tty, Structures.fullest(profile, structure), UnaryOperator.identity());
      }
    }
  }

  /** Saves the structures named, or all if none is, and those that lie beneath them. */
  public static RestorePlan save(Profile profile, Tty tty, Structure... touched) {
    Set<Structure> wanted = EnumSet.noneOf(Structure.class);
    for (Structure structure : touched.length == 0 ? Structure.values() : touched) {
      if (profile.has(structure)) {
        wanted.add(structure);
        Ranks.beneath(Platform.of(profile), structure).ifPresent(wanted::add);
      }
    }
    return new RestorePlan(
        profile, tty, Structures.SAVE_ORDER.stream().filter(wanted::contains).toList());
  }

  /** What was saved, in the order of saving. */
  public List<Structure> structures() {
    return structures;
  }

  /** Makes the remaining sets, and returns the result of the first that does not succeed. */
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

  private <S> void keep(Tty tty, View<S> view, UnaryOperator<S> asSet) {
    S saved = asSet.apply(view.get(tty));
    // The last saved is the first restored, so that the lowest rank has the last word.
    restores.addFirst(() -> view.set(tty, Tty.When.TCSANOW, saved));
  }
}
