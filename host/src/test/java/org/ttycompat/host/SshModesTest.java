package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VDISCARD;
import static org.ttycompat.api.ControlChar.VEOL;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VQUIT;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.Profile;

/** The encoded terminal modes of SSH. */
class SshModesTest {
  private static final Profile LINUX = Profile.named("linux");
  private static final Profile V7 = Profile.named("v7");

  @Test
  void modesAreLaidOverTheLoggedInOnes() {
    TtyState expected =
        LINUX
            .saneModes()
            .withCharacter(VERASE, 8)
            .withCharacter(VQUIT, DISABLED)
            .without(Mode.ECHO)
            .with(Mode.IUTF8)
            .withSpeeds(9600, 9600);
    assertEquals(
        expected, decode("0300000008 02000000ff 3500000000 2a00000001 8000002580 8100002580 00"));
  }

  @Test
  void theListEndsAtZeroOrAtAnOpcodeWithoutAKnownLength() {
    assertEquals(LINUX.saneModes(), decode(""));
    assertEquals(LINUX.saneModes(), decode("00 3500000000"));
    assertEquals(LINUX.saneModes(), decode("a0 35"));
    assertEquals(LINUX.saneModes().without(Mode.ECHO), decode("9f00000001 3500000000"));
  }

  @Test
  void whatThePlatformLacksIsPassedOver() {
    assertEquals(
        V7.saneModes(), SshModes.of(V7, Map.of(10, 26, 60, 1, 128, 115_200, 129, 115_200)));
    assertEquals(V7.saneModes(), SshModes.of(V7, Map.of(128, 0, 129, 0)));
    assertEquals(300, SshModes.of(V7, Map.of(129, 300)).inputSpeed());
  }

  @Test
  void eightBitsWinOverSeven() {
    assertEquals(8, SshModes.of(LINUX, Map.of(90, 1, 91, 1)).dataBits());
    assertEquals(7, SshModes.of(LINUX, Map.of(90, 1, 91, 0)).dataBits());
  }

  @Test
  void zeroDisablesWhereItDoesOnThePlatform() {
    assertEquals(DISABLED, SshModes.of(LINUX, Map.of(6, 0)).character(VEOL));
    assertEquals(0, SshModes.of(Profile.named("macos"), Map.of(6, 0)).character(VEOL));
    assertEquals("a\0b\n", read(LINUX, Map.of(1, 0, 6, 0, 7, 0), "a\0b\r"));
  }

  @Test
  void flushIsAnOlderNameOfDiscard() {
    assertEquals('f', SshModes.of(LINUX, Map.of(15, (int) 'f')).character(VDISCARD));
    assertEquals('d', SshModes.of(LINUX, Map.of(15, (int) 'f', 18, (int) 'd')).character(VDISCARD));
  }

  @Test
  void theClientsKeyWinsOverThePlatforms() {
    Profile sysv = Profile.named("sysv");
    Map<Integer, Integer> putty = Map.of(3, 127, 42, 1, 128, 38400, 129, 38400);
    assertEquals("ab\n", read(sysv, putty, "ax\177b\r"));
    assertEquals("ab\n", read(V7, putty, "ax\177b\r"));
    assertEquals(3, SshModes.of(sysv, putty).character(VINTR));
    assertEquals(DISABLED, SshModes.of(V7, Map.of(3, 127, 4, 3)).character(VINTR));
    assertEquals(DISABLED, SshModes.of(LINUX, Map.of(3, 034)).character(VQUIT));
  }

  @Test
  void v7StripsTheEighthBitWhateverTheClientSays() {
    assertEquals("C)\n", read(V7, Map.of(33, 0, 90, 1, 91, 1, 92, 0), "\303\251\r"));
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void savingAndRestoringChangesNothing(String name) {
    Profile profile = Profile.named(name);
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Map<Integer, Integer> values = new HashMap<>();
      for (int opcode = 1; opcode <= 93; opcode++) {
        if (random.nextBoolean()) {
          values.put(opcode, random.nextInt(opcode < 30 && random.nextBoolean() ? 256 : 2));
        }
      }
      TtyState modes = SshModes.of(profile, values);
      assertEquals(modes, Stty.parse(profile).applyTo(modes), values::toString);
    }
  }

  private static String read(Profile profile, Map<Integer, Integer> values, String keys) {
    InputStream keyboard = new ByteArrayInputStream(keys.getBytes(ISO_8859_1));
    try (Unix unix =
        Unix.over(
            profile, SshModes.of(profile, values), keyboard, OutputStream.nullOutputStream())) {
      byte[] line = new byte[100];
      return new String(line, 0, unix.read(0, line), ISO_8859_1);
    }
  }

  @Test
  void damageIsRefused() {
    Exception cut = assertThrows(IllegalArgumentException.class, () -> decode("350000"));
    assertEquals("the value of terminal mode 53 is cut short", cut.getMessage());
    Exception wide = assertThrows(IllegalArgumentException.class, () -> decode("0300000100"));
    assertTrue(wide.getMessage().contains("VERASE"));
  }

  private static TtyState decode(String hex) {
    return SshModes.decode(LINUX, HexFormat.of().parseHex(hex.replace(" ", "")));
  }
}
