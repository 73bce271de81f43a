package org.ttycompat.sgtty;

import org.ttycompat.api.Residue;
import org.ttycompat.api.TtyState;

/**
 * What Solaris's {@code ttcompat} module keeps from one request to the next, because termios cannot
 * always tell it. All of it starts at 0.
 *
 * @param local the bits of LCTLECH, LLITOUT and LPASS8
 * @param parity the bits of EVENP and ODDP
 * @param eof {@code t_eofc}, as the guest's byte
 * @param brk {@code t_brkc}, likewise
 * @param noSignals whether ISIG is to stay off outside RAW
 * @param noPost whether OPOST is to stay off outside RAW and LLITOUT
 */
record TtcompatMemory(
    long local, long parity, int eof, int brk, boolean noSignals, boolean noPost) {
  private static final long WORD = 0xffff;
  private static final int PARITY_SHIFT = 16;
  private static final int EOF_SHIFT = 32;
  private static final int BRK_SHIFT = 40;
  private static final long NO_SIGNALS = 1L << 48;
  private static final long NO_POST = 1L << 49;

  static TtcompatMemory of(TtyState state) {
    long bits = state.residue(Residue.SGTTY_HISTORY);
    return new TtcompatMemory(
        bits & WORD,
        bits >>> PARITY_SHIFT & WORD,
        (int) (bits >>> EOF_SHIFT) & 0xff,
        (int) (bits >>> BRK_SHIFT) & 0xff,
        (bits & NO_SIGNALS) != 0,
        (bits & NO_POST) != 0);
  }

  /** The state with this as its history; the same object if it has it already. */
  TtyState storedIn(TtyState state) {
    long bits = local & WORD | (parity & WORD) << PARITY_SHIFT;
    bits |= (long) eof << EOF_SHIFT | (long) brk << BRK_SHIFT;
    bits |= (noSignals ? NO_SIGNALS : 0) | (noPost ? NO_POST : 0);
    return bits == state.residue(Residue.SGTTY_HISTORY)
        ? state
        : state.withResidue(Residue.SGTTY_HISTORY, bits);
  }
}
