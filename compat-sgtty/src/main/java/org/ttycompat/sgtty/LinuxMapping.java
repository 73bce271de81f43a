package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL2;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOK;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.sgtty.SgttyFlag.CBREAK;
import static org.ttycompat.sgtty.SgttyFlag.CRMOD;
import static org.ttycompat.sgtty.SgttyFlag.RAW;

import java.util.List;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;

/** The four flags that Linux understands on Alpha, MIPS and PowerPC. It has no speed codes. */
final class LinuxMapping extends Mapping {
  private static final List<ControlChar> OLD = List.of(VINTR, VQUIT, VSTART, VSTOP, VEOF, VEOL2);

  /** Linux has no delayed suspend, and takes the flush character for the second end of line. */
  private static final List<ControlChar> READ =
      List.of(VSUSP, VSUSP, VREPRINT, VEOL2, VWERASE, VLNEXT);

  private static final List<ControlChar> WRITTEN =
      List.of(VSUSP, VEOL2, VREPRINT, VEOL2, VWERASE, VLNEXT);

  LinuxMapping(Platform platform) {
    super(platform);
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    return flagsOf(0)
        .plus(state.has(ISIG) ? CBREAK : RAW, !state.has(ICANON))
        .plus(SgttyFlag.ECHO, state.has(ECHO))
        .plus(CRMOD, state.has(OPOST) && state.has(ONLCR));
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    TtyState result = cleared(state, Setting.Word.INPUT, Setting.Word.OUTPUT, Setting.Word.LOCAL);
    result = turn(result, flags.has(SgttyFlag.ECHO), ECHO, ECHOE, ECHOK, ECHOCTL, ECHOKE, IEXTEN);
    result = turn(result, flags.has(CRMOD), OPOST, ONLCR).with(ISIG, !flags.has(RAW));
    boolean cooked = !flags.has(RAW) && !flags.has(CBREAK);
    return cooked ? result.with(ICRNL, IXON, ICANON) : result.withMin(1).withTime(0);
  }

  @Override
  Tty.When timing(TtyState state, Flags<SgttyFlag> flags, Tty.When asked) {
    return Tty.When.TCSANOW;
  }

  @Override
  int code(long baud) {
    return (int) baud & 0xff;
  }

  @Override
  long baud(int code) {
    return -1;
  }

  @Override
  int[] tchars(TtyState state) {
    return characters(state, OLD);
  }

  @Override
  TtyState withTchars(TtyState state, int[] values) {
    return withCharacters(state, OLD, values);
  }

  @Override
  int[] ltchars(TtyState state) {
    return characters(state, READ);
  }

  @Override
  TtyState withLtchars(TtyState state, int[] values) {
    return withCharacters(state, WRITTEN, values);
  }

  @Override
  int toCharacter(int guestByte) {
    return platform.encodings().slots().toCharacter(guestByte);
  }

  @Override
  int toByte(int character) {
    return platform.encodings().slots().toByte(character);
  }
}
