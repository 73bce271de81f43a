package org.ttycompat.system.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.EnumSource.Mode.MATCH_NONE;

import java.util.Map;
import java.util.function.Predicate;
import org.apache.sshd.common.channel.PtyMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.SshModes;
import org.ttycompat.profiles.Profile;

/** Our numbers for SSH's modes and characters, against Apache MINA's. */
class SshOpcodesTest {
  @ParameterizedTest
  @EnumSource(mode = MATCH_NONE, names = "TTY_OP_.*|CS.")
  void eachOpcodeChangesWhatItNames(PtyMode opcode) {
    if (opcode.name().startsWith("V")) {
      ControlChar character = ControlChar.valueOf(opcode.name().replace("VFLUSH", "VDISCARD"));
      Profile profile = first(any -> any.has(character));
      assertEquals(profile.saneModes().withCharacter(character, 'x'), ask(profile, opcode, 'x'));
    } else {
      Mode mode = Mode.valueOf(opcode.name());
      Profile profile = first(any -> any.has(mode));
      assertEquals(profile.saneModes().with(mode), ask(profile, opcode, 1));
      assertEquals(profile.saneModes().without(mode), ask(profile, opcode, 0));
    }
  }

  private static Profile first(Predicate<Profile> test) {
    return Profile.names().stream()
        .map(Profile::named)
        .filter(profile -> profile.has(Structure.TERMIOS)) // Which can hold each mode by itself.
        .filter(test)
        .findFirst()
        .orElseThrow();
  }

  private static TtyState ask(Profile profile, PtyMode opcode, int value) {
    return SshModes.of(profile, Map.of(opcode.toInt(), value));
  }
}
