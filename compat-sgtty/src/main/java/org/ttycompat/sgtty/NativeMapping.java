package org.ttycompat.sgtty;

import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.INPCK;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.XCASE;
import static org.ttycompat.sgtty.LocalFlag.LLITOUT;
import static org.ttycompat.sgtty.LocalFlag.LNOHANG;
import static org.ttycompat.sgtty.LocalFlag.LPASS8;
import static org.ttycompat.sgtty.SgttyFlag.ANYP;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.LCASE;
import static org.ttycompat.sgtty.SgttyFlag.RAW;
import static org.ttycompat.sgtty.SgttyFlag.TANDEM;

import org.ttycompat.api.Residue;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SgttyStyle;

/**
 * V7 and 4.3BSD, where sgtty is the driver's own state and so loses nothing. The history holds what
 * the modes cannot show: flags that RAW overrides, "neither parity", and bits without a meaning.
 */
final class NativeMapping extends Mapping {
  private static final long HIDDEN_CBREAK = 1;
  private static final long HIDDEN_LITOUT = 2;
  private static final long HIDDEN_PASS8 = 4;
  private static final long NEITHER_PARITY = 8;
  private static final int INPUT_CODE_SHIFT = 8;
  private static final int OUTPUT_CODE_SHIFT = 16;
  private static final int UNNAMED_LOCAL_SHIFT = 24;

  /** The interface decodes four bits of a speed code; the others are only stored. */
  private static final int DECODED = 0x0f;

  private final boolean berkeley;

  NativeMapping(Platform platform) {
    super(platform);
    berkeley = platform.sgtty() == SgttyStyle.BSD43;
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    Flags<SgttyFlag> flags =
        CommonFlags.read(this, state).plus(CBREAK, hides(state, HIDDEN_CBREAK));
    boolean neither = (history(state) & NEITHER_PARITY) != 0 && !state.has(INPCK);
    return neither ? flags : CommonFlags.plusParity(flags, state);
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    boolean raw = flags.has(RAW);
    TtyState result =
        turn(state, !raw, BRKINT, IXON, ISIG)
            .with(IEXTEN, berkeley && !raw)
            .with(ICANON, !raw && !flags.has(CBREAK))
            .with(IXOFF, flags.has(TANDEM))
            .with(ECHO, flags.has(SgttyFlag.ECHO))
            .with(ONLCR, flags.has(CRMOD))
            .with(ICRNL, flags.has(CRMOD) && !raw)
            .with(IUCLC, flags.has(LCASE) && !(raw && berkeley));
    result = turn(result, flags.has(LCASE), OLCUC, XCASE);
    result = CommonFlags.withDelays(this, CommonFlags.withParity(result, flags), flags);
    result = remember(result, HIDDEN_CBREAK, raw && flags.has(CBREAK) ? -1 : 0);
    result = remember(result, NEITHER_PARITY, flags.touches(ANYP) ? 0 : -1);
    return withDataPath(result, literalOutput(state), passesEightBits(state));
  }

  @Override
  Tty.When timing(TtyState state, Flags<SgttyFlag> flags, Tty.When asked) {
    return berkeley && (CommonFlags.isRaw(state) || flags.has(RAW)) ? Tty.When.TCSAFLUSH : asked;
  }

  @Override
  Flags<LocalFlag> local(TtyState state) {
    return localOf(super.local(state).bits() | history(state) >>> UNNAMED_LOCAL_SHIFT)
        .plus(LLITOUT, literalOutput(state))
        .plus(LPASS8, passesEightBits(state))
        .plus(LNOHANG, state.has(CLOCAL));
  }

  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    Flags<LocalFlag> unnamed = local;
    for (LocalFlag flag : LocalFlag.values()) {
      unnamed = unnamed.without(flag);
    }
    TtyState result = super.withLocal(state, local).with(CLOCAL, local.has(LNOHANG));
    result = remember(result, -1L << UNNAMED_LOCAL_SHIFT, unnamed.bits() << UNNAMED_LOCAL_SHIFT);
    return withDataPath(result, local.has(LLITOUT), local.has(LPASS8));
  }

  @Override
  int inputCode(TtyState state) {
    return super.inputCode(state) | (int) (history(state) >> INPUT_CODE_SHIFT) & 0xff;
  }

  @Override
  int outputCode(TtyState state) {
    return super.outputCode(state) | (int) (history(state) >> OUTPUT_CODE_SHIFT) & 0xff;
  }

  @Override
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    long undecoded =
        (input & ~DECODED) << INPUT_CODE_SHIFT | (output & ~DECODED) << OUTPUT_CODE_SHIFT;
    TtyState result = super.withSpeedCodes(state, input & DECODED, output & DECODED);
    return remember(result, 0xffffL << INPUT_CODE_SHIFT, undecoded);
  }

  private static TtyState withDataPath(TtyState state, boolean literalOutput, boolean pass8) {
    boolean raw = CommonFlags.isRaw(state);
    TtyState result =
        CommonFlags.withFrame(state, raw || literalOutput || pass8)
            .with(OPOST, !raw && !literalOutput)
            .with(ISTRIP, !raw && !pass8);
    long hidden = (literalOutput ? HIDDEN_LITOUT : 0) | (pass8 ? HIDDEN_PASS8 : 0);
    return remember(result, HIDDEN_LITOUT | HIDDEN_PASS8, raw ? hidden : 0);
  }

  private boolean literalOutput(TtyState state) {
    return berkeley && (CommonFlags.isRaw(state) ? hides(state, HIDDEN_LITOUT) : !state.has(OPOST));
  }

  private boolean passesEightBits(TtyState state) {
    return berkeley && (CommonFlags.isRaw(state) ? hides(state, HIDDEN_PASS8) : !state.has(ISTRIP));
  }

  private static boolean hides(TtyState state, long flag) {
    return CommonFlags.isRaw(state) && (history(state) & flag) != 0;
  }

  private static long history(TtyState state) {
    return state.residue(Residue.SGTTY_HISTORY);
  }

  private static TtyState remember(TtyState state, long mask, long bits) {
    return state.withResidue(Residue.SGTTY_HISTORY, history(state) & ~mask | bits & mask);
  }
}
