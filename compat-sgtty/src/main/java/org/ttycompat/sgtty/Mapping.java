package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VDSUSP;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VLNEXT;
import static org.ttycompat.api.ControlChar.VQUIT;
import static org.ttycompat.api.ControlChar.VREPRINT;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.ControlChar.VSUSP;
import static org.ttycompat.api.ControlChar.VWERASE;
import static org.ttycompat.api.Mode.CRTBS;
import static org.ttycompat.api.Mode.ECHOCTL;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ECHOKE;
import static org.ttycompat.api.Mode.ECHOPRT;
import static org.ttycompat.api.Mode.ETXACK;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.IXANY;
import static org.ttycompat.api.Mode.MDMBUF;
import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.TOSTOP;

import java.util.List;
import java.util.Map;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Platform;

/**
 * How one family of systems ties the sgtty structures to the state. The defaults are the usual way.
 */
abstract class Mapping {
  static final List<ControlChar> TCHARS = List.of(VINTR, VQUIT, VSTART, VSTOP, VEOF, VEOL);
  static final List<ControlChar> LTCHARS =
      List.of(VSUSP, VDSUSP, VREPRINT, VDISCARD, VWERASE, VLNEXT);

  /** The local flags that are another name for one mode. */
  private static final Map<LocalFlag, Mode> SAME_AS =
      Map.ofEntries(
          Map.entry(LocalFlag.LCRTBS, CRTBS),
          Map.entry(LocalFlag.LPRTERA, ECHOPRT),
          Map.entry(LocalFlag.LCRTERA, ECHOE),
          Map.entry(LocalFlag.LTILDE, TILDE),
          Map.entry(LocalFlag.LMDMBUF, MDMBUF),
          Map.entry(LocalFlag.LTOSTOP, TOSTOP),
          Map.entry(LocalFlag.LFLUSHO, FLUSHO),
          Map.entry(LocalFlag.LETXACK, ETXACK),
          Map.entry(LocalFlag.LCRTKIL, ECHOKE),
          Map.entry(LocalFlag.LCTLECH, ECHOCTL),
          Map.entry(LocalFlag.LPENDIN, PENDIN),
          Map.entry(LocalFlag.LNOFLSH, NOFLSH));

  final Platform platform;

  Mapping(Platform platform) {
    this.platform = platform;
  }

  static Mapping of(Profile profile) {
    Platform platform = Platform.of(profile);
    return switch (platform.sgtty()) {
      case V7, BSD43 -> new NativeMapping(platform);
      case SYSV -> new SystemVMapping(platform);
      case BSD44 -> new Bsd44Mapping(platform);
      case LINUX -> new LinuxMapping(platform);
      case SOLARIS -> new SolarisMapping(platform);
      case AIX, BORROWED -> new AixMapping(platform);
      case NONE ->
          throw new IllegalArgumentException(
              profile + " has no sgtty structures; see Profile.borrowing");
    };
  }

  /** The {@code sg_flags} that a get reports. */
  abstract Flags<SgttyFlag> flags(TtyState state);

  /** The state after a set of {@code sg_flags}. */
  abstract TtyState withFlags(TtyState state, Flags<SgttyFlag> flags);

  /** The state after a set of the whole {@code sgttyb}. */
  TtyState withSgttyb(TtyState state, Sgttyb sgttyb) {
    TtyState flagged = withFlags(state, sgttyb.flagWord());
    return withSpeedCodes(flagged, sgttyb.inputCode(), sgttyb.outputCode())
        .withCharacter(ControlChar.VERASE, sgttyb.erase())
        .withCharacter(ControlChar.VKILL, sgttyb.kill());
  }

  TtyState afterFlagsRead(TtyState state) {
    return state;
  }

  Tty.When timing(TtyState state, Flags<SgttyFlag> flags, Tty.When asked) {
    return asked;
  }

  /** Whether this set discards unread input even when it does not wait. */
  boolean losesInput(TtyState state, Flags<SgttyFlag> flags) {
    return false;
  }

  /** The local flags that need no context. */
  Flags<LocalFlag> local(TtyState state) {
    Flags<LocalFlag> local = localOf(0).plus(LocalFlag.LDECCTQ, !state.has(IXANY));
    for (Map.Entry<LocalFlag, Mode> link : SAME_AS.entrySet()) {
      local = local.plus(link.getKey(), state.has(link.getValue()));
    }
    return local;
  }

  /** Applies the local flags that need no context. */
  TtyState withLocal(TtyState state, Flags<LocalFlag> local) {
    TtyState result = state.with(IXANY, !local.has(LocalFlag.LDECCTQ));
    for (Map.Entry<LocalFlag, Mode> link : SAME_AS.entrySet()) {
      if (local.knows(link.getKey()) && platform.has(link.getValue())) {
        result = result.with(link.getValue(), local.has(link.getKey()));
      }
    }
    return result;
  }

  TtyState afterLocalRead(TtyState state) {
    return state;
  }

  /** The 16 local flags as an {@code int}. */
  long widenLocal(long bits) {
    return bits;
  }

  int inputCode(TtyState state) {
    return code(state.inputSpeed());
  }

  int outputCode(TtyState state) {
    return code(state.outputSpeed());
  }

  boolean acceptsSpeed(int code) {
    return true;
  }

  /** A speed survives its own code, even one that rounds it, and a code that means nothing. */
  TtyState withSpeedCodes(TtyState state, int input, int output) {
    return state.withSpeeds(
        input == inputCode(state) || baud(input) < 0 ? state.inputSpeed() : baud(input),
        output == outputCode(state) || baud(output) < 0 ? state.outputSpeed() : baud(output));
  }

  int code(long baud) {
    return (int) platform.encodings().sgttySpeeds().code(baud);
  }

  long baud(int code) {
    return platform.encodings().sgttySpeeds().baud(code);
  }

  TtyState afterCharactersRead(TtyState state) {
    return state;
  }

  int[] tchars(TtyState state) {
    return characters(state, TCHARS);
  }

  TtyState withTchars(TtyState state, int[] values) {
    return withCharacters(state, TCHARS, values);
  }

  int[] ltchars(TtyState state) {
    return characters(state, LTCHARS);
  }

  TtyState withLtchars(TtyState state, int[] values) {
    return withCharacters(state, LTCHARS, values);
  }

  /** Old programs disable a character with 0377, whatever termios uses. */
  int toCharacter(int guestByte) {
    return guestByte == 0xff ? DISABLED : platform.encodings().slots().toCharacter(guestByte);
  }

  int toByte(int character) {
    return character == DISABLED ? 0xff : character;
  }

  final Layout layout(String structure) {
    return platform.encodings().layout(structure);
  }

  final Flags<SgttyFlag> flagsOf(long bits) {
    return new Flags<>(platform.encodings().flags("sg_flags"), bits);
  }

  final Flags<LocalFlag> localOf(long bits) {
    return new Flags<>(platform.encodings().flags("localMode"), bits);
  }

  final boolean sameAbiAs(Mapping other) {
    return platform.name().equals(other.platform.name());
  }

  final void checkOwns(Mapping origin) {
    if (!sameAbiAs(origin)) {
      throw new IllegalArgumentException(
          "this structure is of "
              + origin.platform
              + ", not of "
              + platform
              + "; translate it first");
    }
  }

  static int[] characters(TtyState state, List<ControlChar> order) {
    int[] values = new int[order.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = state.character(order.get(i));
    }
    return values;
  }

  final TtyState withCharacters(TtyState state, List<ControlChar> order, int[] values) {
    TtyState result = state;
    for (int i = 0; i < values.length; i++) {
      if (platform.has(order.get(i))) {
        result = result.withCharacter(order.get(i), values[i]);
      }
    }
    return result;
  }

  /** The state with these flag words zeroed. */
  static TtyState cleared(TtyState state, Setting.Word... words) {
    TtyState result = state;
    for (Setting.Word word : words) {
      result = result.withWord(word, TtyState.BLANK);
    }
    return result;
  }

  static TtyState turn(TtyState state, boolean on, Mode... modes) {
    return on ? state.with(modes) : state.without(modes);
  }
}
