package org.ttycompat.host;

import static org.ttycompat.api.Choice.CS7;
import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VERASE2;
import static org.ttycompat.api.ControlChar.VINTR;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.view.Structures;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.CharacterSlots;
import org.ttycompat.profiles.abi.Encodings;
import org.ttycompat.profiles.abi.Platform;

/**
 * The terminal modes that an SSH client asks for (RFC 4254, section 8, and RFC 8160), laid over a
 * profile's logged-in modes. A client cannot know the server's platform, so a mode, character or
 * speed that the platform lacks is passed over, as the protocol intends. The result is always one
 * that a program on the platform could have set.
 *
 * <p>The character 255 is disabled, and so is 0 on a platform where 0 disables. A key that the
 * client names loses any other job that it had by default. If that was to interrupt, Control-C
 * interrupts instead.
 */
public final class SshModes {
  private static final int END = 0;
  private static final int FIRST_WITHOUT_VALUE = 160;
  private static final int NO_CHARACTER = 255;
  private static final int CONTROL_C = 3;
  private static final int SEVEN_BITS = 90;
  private static final int EIGHT_BITS = 91;
  private static final int INPUT_SPEED = 128;
  private static final int OUTPUT_SPEED = 129;

  private static final Map<Integer, ControlChar> CHARACTERS =
      numbered(
          ControlChar.class,
          Map.of(
              1, "VINTR VQUIT VERASE VKILL VEOF VEOL VEOL2 VSTART VSTOP VSUSP VDSUSP VREPRINT",
              13, "VWERASE VLNEXT VDISCARD VSWTCH VSTATUS VDISCARD"));

  private static final Map<Integer, Mode> MODES =
      numbered(
          Mode.class,
          Map.of(
              30, "IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IUCLC IXON IXANY IXOFF IMAXBEL",
              42, "IUTF8",
              50, "ISIG ICANON XCASE ECHO ECHOE ECHOK ECHONL NOFLSH TOSTOP IEXTEN ECHOCTL ECHOKE",
              62, "PENDIN",
              70, "OPOST OLCUC ONLCR OCRNL ONOCR ONLRET",
              92, "PARENB PARODD"));

  private SshModes() {}

  /**
   * The modes for the encoded string of a {@code pty-req}.
   *
   * @throws IllegalArgumentException if a value is cut short, or a character is no byte
   */
  public static TtyState decode(Profile profile, byte[] encoded) {
    Map<Integer, Integer> values = new HashMap<>();
    ByteBuffer rest = ByteBuffer.wrap(encoded);
    while (rest.hasRemaining()) {
      int opcode = rest.get() & 0xff;
      if (opcode == END || opcode >= FIRST_WITHOUT_VALUE) {
        break;
      }
      if (rest.remaining() < Integer.BYTES) {
        throw new IllegalArgumentException(
            "the value of terminal mode " + opcode + " is cut short");
      }
      values.put(opcode, rest.getInt());
    }
    return of(profile, values);
  }

  /**
   * The modes for values by opcode, as an SSH library gives them.
   *
   * @throws IllegalArgumentException if a character is no byte
   */
  public static TtyState of(Profile profile, Map<Integer, Integer> values) {
    TtyState state = withKeys(profile.saneModes(), keysIn(profile, values));
    for (Map.Entry<Integer, Integer> entry : values.entrySet()) {
      Mode mode = MODES.get(entry.getKey());
      if (mode != null && profile.has(mode)) {
        state = state.with(mode, entry.getValue() != 0);
      }
    }
    // The bits of CS8 include those of CS7, so clients report an eight-bit line as both.
    if (values.getOrDefault(EIGHT_BITS, 0) != 0) {
      state = state.with(CS8);
    } else if (values.getOrDefault(SEVEN_BITS, 0) != 0) {
      state = state.with(CS7);
    }
    Encodings encodings = Platform.of(profile).encodings();
    long output = speed(encodings, values.getOrDefault(OUTPUT_SPEED, 0), state.outputSpeed());
    long input = speed(encodings, values.getOrDefault(INPUT_SPEED, 0), output);
    state = state.withSpeeds(encodings.hasTwoSpeeds() ? input : output, output);
    // Otherwise a program that only saved and restored the modes would change them.
    return Structures.held(profile, state, profile.saneModes());
  }

  /** The special characters that the client names and the platform has. */
  private static Map<ControlChar, Integer> keysIn(Profile profile, Map<Integer, Integer> values) {
    CharacterSlots slots = Platform.of(profile).encodings().slots();
    Map<ControlChar, Integer> keys = new EnumMap<>(ControlChar.class);
    // In the order of opcodes, so that VDISCARD wins over VFLUSH, its older name.
    new TreeMap<>(values)
        .forEach(
            (opcode, value) -> {
              ControlChar role = CHARACTERS.get(opcode);
              if (role != null && profile.has(role)) {
                keys.put(role, value == NO_CHARACTER ? DISABLED : slots.toCharacter(value));
              }
            });
    return keys;
  }

  /**
   * Sets the client's keys, and takes each from any other job that the platform gave it. PuTTY
   * names only DEL for erasing, which on System V would go on interrupting.
   */
  private static TtyState withKeys(TtyState loggedIn, Map<ControlChar, Integer> keys) {
    TtyState state = loggedIn;
    for (ControlChar role : ControlChar.values()) {
      int key = loggedIn.character(role);
      boolean alsoErases = role == VERASE2 && keys.getOrDefault(VERASE, DISABLED) == key;
      if (keys.containsKey(role)) {
        state = state.withCharacter(role, keys.get(role));
      } else if (key != DISABLED && keys.containsValue(key) && !alsoErases) {
        // A user must still be able to interrupt.
        boolean movesToControlC = role == VINTR && !keys.containsValue(CONTROL_C);
        state = state.withCharacter(role, movesToControlC ? CONTROL_C : DISABLED);
      }
    }
    return state;
  }

  /** Speed 0 would hang up. */
  private static long speed(Encodings encodings, int asked, long otherwise) {
    return asked > 0 && encodings.speeds().lists(asked) ? asked : otherwise;
  }

  /** Each run of names is numbered from its key upwards. */
  private static <E extends Enum<E>> Map<Integer, E> numbered(
      Class<E> type, Map<Integer, String> runs) {
    Map<Integer, E> table = new HashMap<>();
    runs.forEach(
        (first, run) -> {
          String[] names = run.split(" ");
          for (int i = 0; i < names.length; i++) {
            table.put(first + i, Enum.valueOf(type, names[i]));
          }
        });
    return Map.copyOf(table);
  }
}
