package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VQUIT;

import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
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
    assertEquals(8, SshModes.of(V7, Map.of(90, 1, 91, 1)).dataBits());
    assertEquals(7, SshModes.of(LINUX, Map.of(90, 1, 91, 0)).dataBits());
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
