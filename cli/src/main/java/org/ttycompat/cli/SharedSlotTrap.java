package org.ttycompat.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.Request;

/**
 * Watches for tchars that land on MIN and TIME. Where those share the slots of EOF and EOL, setting
 * the tchars of cooked mode in CBREAK makes MIN 4. A program that is only on its way out of CBREAK
 * does no harm by that, so the warning is held back until it reads, or ends.
 */
final class SharedSlotTrap {
  private @Nullable TtyState trapped;

  /** Notes a step, with the request that it made, if any. */
  void note(@Nullable Request request, TtyState before, TtyState after) {
    if (!hasSameTerms(before, after)) {
      boolean byTchars = request != null && request.name().equals("TIOCSETC");
      trapped = byTchars && after.min() > 1 ? after : null;
    }
  }

  /** The warning that is due, once. */
  Optional<String> takeWarning() {
    Optional<TtyState> modes = Optional.ofNullable(trapped);
    trapped = null;
    return modes.map(
        state ->
            "TIOCSETC without ICANON made MIN %d and TIME %d, so one key no longer ends a read"
                .formatted(state.min(), state.time()));
  }

  private static boolean hasSameTerms(TtyState one, TtyState other) {
    return one.has(Mode.ICANON) == other.has(Mode.ICANON)
        && one.min() == other.min()
        && one.time() == other.time();
  }
}
