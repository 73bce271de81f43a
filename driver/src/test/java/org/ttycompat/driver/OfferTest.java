package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.driver.Rig.WAITS;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OfferTest {
  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void losesNoLineOfALongPaste(String profile) {
    String paste = ("a".repeat(59) + "\n").repeat(200);
    assertEquals(paste, pasted(new Rig(profile).set(modes -> modes.without(ECHO)), paste));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void losesNoByteWithoutIcanon(String profile) {
    String paste = "0123456789".repeat(1000);
    assertEquals(paste, pasted(new Rig(profile).set(Rig::raw), paste));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void leavesRoomForTheInterruptKey(String profile) {
    Rig rig = new Rig(profile).set(modes -> modes.without(ECHO));
    byte[] lines = Rig.bytes("a\n".repeat(5000));
    assertTrue(rig.terminal.offer(lines, 0, lines.length) < lines.length);
    assertEquals(
        "SIGINT", rig.type(Character.toString(rig.file.state().character(VINTR))).signals());
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void takesALineThatNoReadCouldMakeRoomFor(String profile) {
    byte[] line = Rig.bytes("a".repeat(9000));
    assertEquals(line.length, new Rig(profile).terminal.offer(line, 0, line.length));
  }

  private static String pasted(Rig rig, String paste) {
    StringBuilder read = new StringBuilder();
    byte[] bytes = Rig.bytes(paste);
    for (int at = 0; at < bytes.length; ) {
      int taken = rig.terminal.offer(bytes, at, bytes.length - at);
      assertTrue(taken > 0);
      at += taken;
      for (String piece; !(piece = rig.read()).equals(WAITS); ) {
        read.append(piece);
      }
    }
    return read.toString();
  }
}
