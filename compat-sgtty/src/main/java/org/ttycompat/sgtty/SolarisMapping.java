package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Mode.CSTOPB;

import java.util.List;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Platform;

/**
 * Solaris and illumos. Every request goes through a {@link TtcompatView}, so every set rebuilds all
 * of termios, even one that names only characters.
 */
final class SolarisMapping extends Mapping {
  /** B38400, which stands for every higher speed too. */
  private static final int HIGHEST_CODE = 15;

  private static final int TWO_STOP_BITS_BAUD = 110;

  /** {@code sg_flags} has 32 bits. A get puts the local word in the upper half. */
  private static final int HALF = 16;

  private static final long LOW_HALF = 0xffff;

  SolarisMapping(Platform platform) {
    super(platform);
  }

  @Override
  Flags<SgttyFlag> flags(TtyState state) {
    TtcompatView view = load(state);
    long both = view.flags.bits() | view.local.bits() << HALF;
    return flagsOf(both & layout("sgttyb").member("sg_flags").mask());
  }

  @Override
  TtyState withFlags(TtyState state, Flags<SgttyFlag> flags) {
    TtcompatView view = load(state);
    view.flags = flagsOf(flags.bits() & LOW_HALF);
    return rebuilt(view);
  }

  @Override
  TtyState withSgttyb(TtyState state, Sgttyb sgttyb) {
    TtcompatView view = load(state);
    view.flags = flagsOf(sgttyb.flags() & LOW_HALF);
    view.setCharacters(List.of(VERASE, VKILL), sgttyb.erase(), sgttyb.kill());
    return withSpeedCodes(view.rebuilt(), sgttyb.inputCode(), sgttyb.outputCode());
  }

  @Override
  Flags<LocalFlag> local(TtyState state) {
    return load(state).local;
  }

  @Override
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    TtcompatView view = load(state);
    view.local = local;
    return rebuilt(view);
  }

  @Override
  int[] tchars(TtyState state) {
    return load(state).characters(TCHARS);
  }

  @Override
  TtyState withTchars(TtyState state, int[] values) {
    return withSome(state, TCHARS, values);
  }

  @Override
  TtyState withLtchars(TtyState state, int[] values) {
    return withSome(state, LTCHARS, values);
  }

  @Override
  TtyState afterFlagsRead(TtyState state) {
    return load(state).afterGet();
  }

  @Override
  TtyState afterLocalRead(TtyState state) {
    return afterFlagsRead(state);
  }

  @Override
  TtyState afterCharactersRead(TtyState state) {
    return afterFlagsRead(state);
  }

  /** NUL disables a character only when it reaches termios; the view reports it as it is. */
  @Override
  int toCharacter(int guestByte) {
    return guestByte == 0xff ? DISABLED : guestByte;
  }

  @Override
  int inputCode(TtyState state) {
    return Math.min(HIGHEST_CODE, code(inputSpeed(state)));
  }

  @Override
  int outputCode(TtyState state) {
    return Math.min(HIGHEST_CODE, code(state.outputSpeed()));
  }

  /** An input speed of 0 hangs up, whatever the output speed. */
  @Override
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    long in = speedAfter(inputSpeed(state), input);
    long out = input == 0 ? 0 : speedAfter(state.outputSpeed(), output);
    boolean chosen = state.has(CSTOPB) && inputSpeed(state) != TWO_STOP_BITS_BAUD;
    return state
        .withSpeeds(in == 0 ? out : in, out)
        .with(CSTOPB, chosen || input == code(TWO_STOP_BITS_BAUD));
  }

  /** The local flags that are another name for one mode. */
  Flags<LocalFlag> plainLocal(TtyState state) {
    return super.local(state);
  }

  TtyState withPlainLocal(TtyState state, Flags<LocalFlag> local) {
    return super.withLocal(state, local);
  }

  private TtcompatView load(TtyState state) {
    return new TtcompatView(this, state);
  }

  private TtyState withSome(TtyState state, List<ControlChar> order, int[] values) {
    TtcompatView view = load(state);
    view.setCharacters(order, values);
    return rebuilt(view);
  }

  /** Even a set that names no speed gives 110 baud its second stop bit. */
  private static TtyState rebuilt(TtcompatView view) {
    TtyState state = view.rebuilt();
    return inputSpeed(state) == TWO_STOP_BITS_BAUD ? state.with(CSTOPB) : state;
  }

  /** The code is a signed byte, of which termios takes four bits and whether it is above 15. */
  private long speedAfter(long before, int code) {
    if (code == HIGHEST_CODE && code(before) > HIGHEST_CODE) {
      return before;
    }
    int extension = (byte) code > HIGHEST_CODE ? HIGHEST_CODE + 1 : 0;
    return Math.max(0, baud(extension | code & HIGHEST_CODE));
  }

  private static long inputSpeed(TtyState state) {
    return state.inputSpeed() == 0 ? state.outputSpeed() : state.inputSpeed();
  }
}
