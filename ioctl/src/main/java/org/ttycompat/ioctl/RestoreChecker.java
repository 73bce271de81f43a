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
 * restore if it carries what was saved.
 */
public final class RestoreChecker {
  /** The local modes that the manual lets a program change without saving termio. */
  private static final Mode[] INDEPENDENT = {TILDE, TOSTOP, ECHOKE, ECHOCTL};

  private final IoctlRouter router;
  private final Platform platform;
  private final Tty tty;
  private final TtyState original;
  private final Map<Structure, byte[]> saved = new EnumMap<>(Structure.class);
  private final Set<Structure> owed = EnumSet.noneOf(Structure.class);
  private final Set<Structure> restored = EnumSet.noneOf(Structure.class);
  private final Map<String, Kind> unsaved = new LinkedHashMap<>();
  private final Set<Finding> misordered = new LinkedHashSet<>();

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
    unsaved.forEach((message, kind) -> findings.add(new Finding(kind, message, lost)));
    findings.addAll(misordered);
    for (Structure structure : owed) {
      if (saved.containsKey(structure) && differs(structure, tty.state())) {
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
    restored.clear();
    need(request, structure);
    boolean independent = before.without(INDEPENDENT).equals(tty.state().without(INDEPENDENT));
    if (structure != Structure.LOCAL_MODE || !independent || platform.sgtty() != SgttyStyle.AIX) {
      Ranks.beneath(platform, structure).ifPresent(lower -> need(request, lower));
    }
  }

  /** Termios holds everything, so having saved it is enough. */
  private void need(Request request, Structure structure) {
    Structure holder =
        !saved.containsKey(structure) && saved.containsKey(Structure.TERMIOS)
            ? Structure.TERMIOS
            : structure;
    owed.add(holder);
    if (!saved.containsKey(holder)) {
      unsaved.put(
          request + " changed the modes without a save of " + name(holder), Kind.MISSING_SAVE);
    }
  }

  private void noteRestore(Request request, Structure structure, TtyState before) {
    for (Structure earlier : restored) {
      boolean standsApart = earlier == Structure.LTCHARS || earlier == Structure.TTY_PAGE;
      if (Ranks.of(earlier) < Ranks.of(structure)
          && !standsApart
          && Ranks.beneath(platform, structure).isPresent()) {
        List<String> lost = new ArrayList<>(Differences.between(platform, original, tty.state()));
        lost.removeAll(Differences.between(platform, original, before));
        String message =
            "%s restored %s (rank %d) after %s (rank %d)"
                .formatted(
                    request,
                    name(structure),
                    Ranks.of(structure),
                    name(earlier),
                    Ranks.of(earlier));
        misordered.add(new Finding(Kind.WRONG_ORDER, message, lost));
        break;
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

  private static String name(Structure structure) {
    return structure == Structure.LOCAL_MODE
        ? "the local mode word"
        : structure.name().toLowerCase(Locale.ROOT);
  }
}
