package org.ttycompat.sgtty;

import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Residue.SGTTY_HISTORY;

import org.ttycompat.api.Choice;
import org.ttycompat.api.TtyState;

/** The character frame that AIX sets aside while RAW has the line carry eight bits. */
final class RawFrame {
  /** The history when no frame is held, but sgtty has chosen eight bits without a parity check. */
  static final int UNCHECKED = 32;

  private static final int SIZE = 3;
  private static final int HAD_PARITY = 4;
  private static final int HAD_ISTRIP = 8;
  private static final int HELD = 16;

  private RawFrame() {}

  /** What LPASS8 reports. */
  static boolean passesEightBits(TtyState state) {
    return state.has(CS8) && !state.has(PARENB) && !state.has(ISTRIP);
  }

  /** A frame that termio has chosen since wins over the one set aside. */
  static boolean isHeld(TtyState state) {
    return (state.residue(SGTTY_HISTORY) & HELD) != 0
        && CommonFlags.isRaw(state)
        && passesEightBits(state);
  }

  static TtyState hold(TtyState state) {
    int frame =
        HELD
            | state.dataBits() - 5
            | (state.has(PARENB) ? HAD_PARITY : 0)
            | (state.has(ISTRIP) ? HAD_ISTRIP : 0);
    return CommonFlags.withFrame(state, true).without(ISTRIP).withResidue(SGTTY_HISTORY, frame);
  }

  /** Puts back the frame that is held, if one is. */
  static TtyState release(TtyState state) {
    int frame = (int) state.residue(SGTTY_HISTORY);
    TtyState result = state.withResidue(SGTTY_HISTORY, 0);
    return !isHeld(state)
        ? result
        : result
            .with(Choice.Field.CSIZE.choices().get(frame & SIZE))
            .with(PARENB, (frame & HAD_PARITY) != 0)
            .with(ISTRIP, (frame & HAD_ISTRIP) != 0);
  }
}
