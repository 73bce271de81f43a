package org.ttycompat.host.console;

import static org.ttycompat.api.Setting.Word.CONTROL;
import static org.ttycompat.api.Setting.Word.INPUT;
import static org.ttycompat.api.Setting.Word.LOCAL;
import static org.ttycompat.api.Setting.Word.OUTPUT;

import java.util.List;
import java.util.stream.Stream;
import org.jline.nativ.CLibrary;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;

/**
 * Carries modes between a program's terminal and the real one, by the numbers in the real system's
 * own profile. Speed and framing never cross: they describe a wire that the program does not have.
 */
final class HostModes {
  private final ModeCodec codec = Platform.of(Profile.named(hostProfile())).codec("termios");

  /** The slots of c_cc that the real system has. */
  private final List<String> slots =
      Stream.concat(Stream.of(ControlChar.values()).map(Enum::name), Stream.of("VMIN", "VTIME"))
          .filter(codec::holds)
          .toList();

  /** What a real termios says. */
  TtyState read(CLibrary.Termios real) {
    byte[] image = codec.encode(TtyState.BLANK);
    codec.changeWord(image, INPUT, any -> real.c_iflag);
    codec.changeWord(image, OUTPUT, any -> real.c_oflag);
    codec.changeWord(image, LOCAL, any -> real.c_lflag);
    for (String slot : slots) {
      image[codec.offsetOf(slot)] = real.c_cc[codec.slots().slotOf(slot)];
    }
    return codec.decode(TtyState.BLANK, image);
  }

  /** As much of the modes as the real system can hold, on the line that {@code real} describes. */
  CLibrary.Termios write(TtyState modes, CLibrary.Termios real) {
    byte[] image = codec.encode(modes);
    CLibrary.Termios result = new CLibrary.Termios();
    result.c_iflag = codec.word(image, INPUT);
    result.c_oflag = codec.word(image, OUTPUT);
    result.c_lflag = codec.word(image, LOCAL);
    result.c_cflag = real.c_cflag;
    result.c_ispeed = real.c_ispeed;
    result.c_ospeed = real.c_ospeed;
    System.arraycopy(real.c_cc, 0, result.c_cc, 0, real.c_cc.length);
    for (String slot : slots) {
      result.c_cc[codec.slots().slotOf(slot)] = image[codec.offsetOf(slot)];
    }
    return result;
  }

  /**
   * Makes in {@code modes} the changes that lead from one real state to another. Copying the whole
   * would lose whatever the real system could not hold.
   */
  static TtyState withChanges(TtyState modes, TtyState before, TtyState after) {
    TtyState result = modes;
    for (Mode mode : Mode.values()) {
      if (differs(mode, before, after)) {
        result = result.with(mode, after.has(mode));
      }
    }
    for (Choice choice : Choice.values()) {
      if (differs(choice, before, after) && after.has(choice)) {
        result = result.with(choice);
      }
    }
    for (ControlChar key : ControlChar.values()) {
      if (before.character(key) != after.character(key)) {
        result = result.withCharacter(key, after.character(key));
      }
    }
    if (before.min() != after.min() || before.time() != after.time()) {
      result = result.withMin(after.min()).withTime(after.time());
    }
    return result;
  }

  private static boolean differs(Setting setting, TtyState before, TtyState after) {
    return setting.word() != CONTROL && before.has(setting) != after.has(setting);
  }

  private static String hostProfile() {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Linux")) {
      return System.getProperty("os.arch", "").startsWith("ppc") ? "linux-powerpc" : "linux";
    }
    return system.startsWith("Mac") ? "macos" : "freebsd";
  }
}
