package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.Mode.CIGNORE;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.PENDIN;

import org.ttycompat.api.Residue;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.profiles.abi.Encodings;

/** What a set keeps of the modes that it is given. It never refuses them. */
final class ModeFilter {
  private static final Setting.Word[] WORDS = Setting.Word.values();
  private static final long SLOWEST_PTY = 50;
  private static final long FASTEST_PTY = 115_200;

  private final LineState line;
  private final Encodings encodings;

  ModeFilter(LineState line, Encodings encodings) {
    this.line = line;
    this.encodings = encodings;
  }

  static long inputSpeed(TtyState modes) {
    return modes.inputSpeed() == 0 ? modes.outputSpeed() : modes.inputSpeed();
  }

  TtyState granted(TtyState asked) {
    TtyState next = withoutUnsupported(asked);
    if (next.has(CIGNORE)) {
      TtyState old = line.modes();
      return withSpeeds(
          next.withWord(Setting.Word.CONTROL, old), old.inputSpeed(), old.outputSpeed());
    }
    if (line.device.isHardware()) {
      return withSpeeds(next, inputSpeed(next), next.outputSpeed());
    }
    return withSpeeds(
        next.has(CREAD) ? next : next.with(CREAD),
        ptySpeed(inputSpeed(next)),
        ptySpeed(next.outputSpeed()));
  }

  /** Of the bits that mean nothing here, only those that the platform has a name for stay. */
  private TtyState withoutUnsupported(TtyState asked) {
    TtyState next =
        asked.has(EXTPROC) || asked.has(PENDIN) ? asked.without(EXTPROC, PENDIN) : asked;
    for (Setting.Word word : WORDS) {
      long stored = next.residue(Residue.of(word));
      if (stored != 0) {
        long named = encodings.flags(word).values().values().stream().reduce(0L, (a, b) -> a | b);
        next = next.withResidue(Residue.of(word), stored & named);
      }
    }
    return next;
  }

  private static long ptySpeed(long asked) {
    return Math.max(SLOWEST_PTY, Math.min(FASTEST_PTY, asked));
  }

  /** Most sets leave the speeds alone, and so need no new state. */
  private static TtyState withSpeeds(TtyState modes, long input, long output) {
    boolean same = input == modes.inputSpeed() && output == modes.outputSpeed();
    return same ? modes : modes.withSpeeds(input, output);
  }
}
