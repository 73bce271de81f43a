package org.ttycompat.ioctl;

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
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SgttyStyle;
import org.ttycompat.termio.TtyPage;

/**
 * Watches one program's ioctls for breaches of AIX's save and restore order. Make the program's
 * calls through {@link #ioctl}, and ask for the {@link #findings} when it ends. Not thread-safe.
 *
 * <p>A get counts as a save if the structure still reads as it did at the start. A set counts as a
 * restore if it carries what was saved. A change needs no save of its own if a saved termio or
 * termios would undo it.
 */
public final class RestoreChecker {
  /** The local modes that the manual lets a program change without saving termio. */
  private static final Mode[] INDEPENDENT = {TILDE, TOSTOP, ECHOKE, ECHOCTL};

  private static final List<Structure> WHOLE = List.of(Structure.TERMIOS, Structure.TERMIO);

  private final IoctlRouter router;
  private final Platform platform;
  private final Tty tty;
  private final TtyState original;
  private final Map<Structure, byte[]> saved = new EnumMap<>(Structure.class);
  private final Set<Structure> owed = EnumSet.noneOf(Structure.class);
  private final Set<Structure> restored = EnumSet.noneOf(Structure.class);
  private final Set<String> unsaved = new LinkedHashSet<>();
  private final Map<String, Finding> misordered = new LinkedHashMap<>();

  /** Wrong orders since the last change, by the lower rank whose next restore makes them good. */
  private final Map<Structure, Finding> overtaken = new EnumMap<>(Structure.class);

  /** Starts watching; the terminal's present modes are the ones to be restored. */
  public RestoreChecker(IoctlRouter router, Tty tty) {
    this.router = router;
    this.tty = tty;
    platform = Platform.of(router.profile());
    original = tty.state();
  }

  /** The breaches. */
  public enum Kind {
    /** A structure, or the lower rank beneath it, was changed without having been saved. */
    MISSING_SAVE,
    /** A higher rank was restored after a lower one. */
    WRONG_ORDER,
    /** A structure was saved and changed, but not restored. */
    MISSING_RESTORE
  }

  /**
   * One breach.
   *
   * @param kind which rule it breaks
   * @param message what the program did
   * @param lost how the modes differ from those at the start; empty if the program got away with it
   */
  public record Finding(Kind kind, String message, List<String> lost) {
    /** Copies the list. */
    public Finding {
      lost = List.copyOf(lost);
    }

    @Override
    public String toString() {
      return message
          + (lost.isEmpty() ? "; nothing was lost this time" : "; lost " + String.join(", ", lost));
    }
  }

  /**
   * Serves a request as {@link IoctlRouter#ioctl(Tty, long, long, GuestMemory)} does, and notes it.
   */
  public int ioctl(long number, long argument, GuestMemory memory) {
    TtyState before = tty.state();
    int result = router.ioctl(tty, number, argument, memory);
    Request request = router.request(number).orElse(null);
    if (result == 0 && request != null && request.structure().isPresent()) {
      byte[] bytes = new byte[request.size()];
      memory.read(argument, bytes, bytes.length);
      note(request, request.structure().get(), bytes, before);
    }
    return result;
  }

  /** The breaches so far, with what they would lose if the program ended now. */
  public List<Finding> findings() {
    List<String> lost = Differences.between(platform, original, tty.state());
    List<Finding> findings = new ArrayList<>();
    unsaved.forEach(message -> findings.add(new Finding(Kind.MISSING_SAVE, message, lost)));
    Map<String, Finding> orders = new LinkedHashMap<>(misordered);
    overtaken.values().forEach(finding -> orders.put(finding.message(), finding));
    findings.addAll(orders.values());
    for (Structure structure : owed) {
      if (differs(structure, tty.state())) {
        findings.add(
            new Finding(
                Kind.MISSING_RESTORE, name(structure) + " was saved but not restored", lost));
      }
    }
    return List.copyOf(findings);
  }

  private void note(Request request, Structure structure, byte[] bytes, TtyState before) {
    if (request.argument() == Request.Argument.OUT) {
      if (!differs(structure, before)) {
        saved.put(structure, structure == Structure.TTY_PAGE ? pageRestore(bytes) : bytes);
      }
    } else if (!request.name().startsWith("TIOCLBI")
        && Arrays.equals(bytes, saved.get(structure))) {
      noteRestore(request, structure, before);
    } else if (!Differences.between(platform, before, tty.state()).isEmpty()) {
      noteChange(request, structure, before);
    }
  }

  private void noteChange(Request request, Structure structure, TtyState before) {
    overtaken.values().forEach(finding -> misordered.put(finding.message(), finding));
    overtaken.clear();
    restored.clear();
    for (Structure whole : WHOLE) {
      if (saved.containsKey(whole) && undoes(Views.fullest(platform, whole), before)) {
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

  private void need(Request request, Structure structure) {
    if (saved.containsKey(structure)) {
      owed.add(structure);
    } else {
      unsaved.add(request + " changed the modes without a save of " + name(structure));
    }
  }

  private void noteRestore(Request request, Structure structure, TtyState before) {
    overtaken.remove(structure);
    for (Structure earlier : restored) {
      if (Ranks.disturbs(platform, structure, earlier)) {
        List<String> lost = new ArrayList<>(Differences.between(platform, original, tty.state()));
        lost.removeAll(Differences.between(platform, original, before));
        String message = request + " restored " + ranked(structure) + " after " + ranked(earlier);
        Finding known = overtaken.get(earlier);
        if (known == null || known.lost().isEmpty() && !lost.isEmpty()) {
          overtaken.put(earlier, new Finding(Kind.WRONG_ORDER, message, lost));
        }
      }
    }
    restored.add(structure);
    owed.remove(structure);
  }

  private boolean differs(Structure structure, TtyState state) {
    View<?> view = Views.of(platform, structure);
    return !view.read(state.without(PENDIN)).equals(view.read(original.without(PENDIN)));
  }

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
