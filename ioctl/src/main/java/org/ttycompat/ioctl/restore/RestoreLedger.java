package org.ttycompat.ioctl.restore;

import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.TOSTOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.ioctl.view.Differences;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SgttyStyle;
import org.ttycompat.termio.TtyPage;

/** The record of what one program has saved, changed and restored, and of its breaches. */
public final class RestoreLedger {
  /** The local modes that the manual lets a program change without saving termio. */
  private static final Mode[] INDEPENDENT = {TILDE, TOSTOP, ECHOKE, ECHOCTL};

  private static final List<Structure> WHOLE = List.of(Structure.TERMIOS, Structure.TERMIO);

  private final Platform platform;
  private final Tty tty;
  private final TtyState original;

  /** The bytes that a set must carry to count as a restore. */
  private final Map<Structure, byte[]> saved = new EnumMap<>(Structure.class);

  /** Saved and since changed, and so due to be restored. */
  private final Set<Structure> owed = EnumSet.noneOf(Structure.class);

  /** Restored since the last change. */
  private final Set<Structure> restored = EnumSet.noneOf(Structure.class);

  private final Set<String> unsaved = new LinkedHashSet<>();
  private final Map<String, Breach> misordered = new LinkedHashMap<>();

  /** Wrong orders since the last change, by the lower rank whose next restore makes them good. */
  private final Map<Structure, Breach> overtaken = new EnumMap<>(Structure.class);

  /** Opens the record; the terminal's present modes are the ones to be restored. */
  public RestoreLedger(Platform platform, Tty tty) {
    this.platform = platform;
    this.tty = tty;
    original = tty.state();
  }

  /**
   * One breach of the order.
   *
   * @param message what the program did
   * @param lost how the modes differ from those at the start
   */
  public record Breach(String message, List<String> lost) {}

  /** Notes a get that returned these bytes when the modes were as given. */
  public void noteGet(Structure structure, byte[] bytes, TtyState before) {
    // A get after a change saves the changed modes, which is no help in restoring.
    if (!differs(structure, before)) {
      saved.put(structure, structure == Structure.TTY_PAGE ? pageRestore(bytes) : bytes);
    }
  }

  /** Notes a set that the named request has just made with these bytes. */
  public void noteSet(String request, Structure structure, byte[] bytes, TtyState before) {
    // TIOCLBIS and TIOCLBIC carry a mask, which may equal the saved word by chance.
    if (!request.startsWith("TIOCLBI") && Arrays.equals(bytes, saved.get(structure))) {
      noteRestore(request, structure, before);
    } else if (!Differences.between(platform, before, tty.state()).isEmpty()) {
      noteChange(request, structure, before);
    }
  }

  /** The changes that were made without a save. */
  public List<Breach> missingSaves() {
    List<String> lost = lostSoFar();
    return unsaved.stream().map(message -> new Breach(message, lost)).toList();
  }

  /** The restores of a higher rank that came after a lower one's. */
  public List<Breach> wrongOrders() {
    Map<String, Breach> orders = new LinkedHashMap<>(misordered);
    overtaken.values().forEach(breach -> orders.put(breach.message(), breach));
    return List.copyOf(orders.values());
  }

  /** The saved structures that still differ from what was saved. */
  public List<Breach> missingRestores() {
    List<String> lost = lostSoFar();
    return owed.stream()
        .filter(structure -> differs(structure, tty.state()))
        .map(structure -> new Breach(name(structure) + " was saved but not restored", lost))
        .toList();
  }

  private List<String> lostSoFar() {
    return Differences.between(platform, original, tty.state());
  }

  private void noteChange(String request, Structure structure, TtyState before) {
    // A change ends a round of restores, so what that round got wrong can no longer be made good.
    overtaken.values().forEach(breach -> misordered.put(breach.message(), breach));
    overtaken.clear();
    restored.clear();
    // A saved termio or termios that would undo the change is all that it needs.
    for (Structure whole : WHOLE) {
      if (saved.containsKey(whole) && undoes(Structures.fullest(platform, whole), before)) {
        owed.add(whole);
        return;
      }
    }
    need(request, structure);
    boolean independent = before.without(INDEPENDENT).equals(tty.state().without(INDEPENDENT));
    if (structure != Structure.LOCAL_MODE || !independent || platform.sgtty() != SgttyStyle.AIX) {
      Ranks.beneath(platform, structure).ifPresent(lower -> need(request, lower));
    }
  }

  private <S> boolean undoes(View<S> view, TtyState before) {
    TtyState undone = view.apply(tty.state(), view.read(before));
    return Differences.between(platform, before, undone).isEmpty();
  }

  private void need(String request, Structure structure) {
    if (saved.containsKey(structure)) {
      owed.add(structure);
    } else {
      unsaved.add(request + " changed the modes without a save of " + name(structure));
    }
  }

  private void noteRestore(String request, Structure structure, TtyState before) {
    overtaken.remove(structure);
    for (Structure earlier : restored) {
      if (Ranks.disturbs(platform, structure, earlier)) {
        // Blame this restore only for the differences that it brought about.
        List<String> lost = new ArrayList<>(lostSoFar());
        lost.removeAll(Differences.between(platform, original, before));
        String message = request + " restored " + ranked(structure) + " after " + ranked(earlier);
        Breach known = overtaken.get(earlier);
        if (known == null || known.lost().isEmpty() && !lost.isEmpty()) {
          overtaken.put(earlier, new Breach(message, lost));
        }
      }
    }
    restored.add(structure);
    owed.remove(structure);
  }

  /** PENDIN is left out, because the driver sets it for itself. */
  private boolean differs(Structure structure, TtyState state) {
    View<?> view = Structures.view(platform, structure);
    return !view.read(state.without(PENDIN)).equals(view.read(original.without(PENDIN)));
  }

  /** What TCGLEN returned does not restore paging as it stands, so programs set this instead. */
  private byte[] pageRestore(byte[] got) {
    View<TtyPage> view = TtyPage.view(platform);
    return view.encode(view.decode(got).restoring());
  }

  private static String ranked(Structure structure) {
    return name(structure) + " (rank " + Ranks.of(structure) + ")";
  }

  private static String name(Structure structure) {
    return structure == Structure.LOCAL_MODE
        ? "the local mode word"
        : structure.name().toLowerCase(Locale.ROOT);
  }
}
