package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Choice.CR2;
import static org.ttycompat.api.Mode.CSTOPB;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Tty;

class PacingTest {
  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void aPacedLineSendsTenBitsForEachByte(String profile) {
    Rig rig = paced(profile);
    rig.pass(60_000).write("x".repeat(70));
    assertEquals(1, rig.screen().length());
    assertEquals(60_033_333_333L, rig.terminal.transmitDeadline());
    assertEquals(30, rig.pass(1000).screen().length());
    assertEquals(39, rig.pass(9000).screen().length());
    assertEquals(Tty.NO_DEADLINE, rig.terminal.transmitDeadline());
  }

  @Test
  void parityAndASecondStopBitTakeTime() {
    Rig rig = paced("linux").set(modes -> modes.with(PARENB, CSTOPB));
    rig.write("x".repeat(70));
    assertEquals(1 + 25, rig.pass(1000).screen().length());
  }

  @Test
  void stoppedTimeEarnsNoCredit() {
    Rig rig = paced("linux");
    rig.write("x".repeat(70));
    rig.file.flow(Tty.Flow.TCOOFF);
    assertEquals("", rig.pass(60_000).screen());
    rig.file.flow(Tty.Flow.TCOON);
    assertEquals("x", rig.screen());
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "bsd43", "sysv", "aix", "aix-ps2"})
  void aDelayHoldsWhatFollowsForItsLength(String profile) {
    Rig skipped = delayed(profile);
    Rig served = delayed(profile);
    int millis = skipped.terminal.skipPause();
    assertEquals("b", skipped.screen());
    assertEquals(millis * 1_000_000L, served.terminal.transmitDeadline());
    assertEquals("", served.pass(millis - 1).screen());
    assertEquals(WOULD_WAIT, served.file.drain());
    assertEquals("b", served.pass(1).screen());
    assertEquals(0, served.file.drain());
  }

  private static Rig paced(String profile) {
    return new Rig(profile, builder -> builder.device(Device.SERIAL).paced(true))
        .set(modes -> Rig.raw(modes).without(CSTOPB).withSpeeds(300, 300));
  }

  private static Rig delayed(String profile) {
    Rig rig = new Rig(profile).set(modes -> modes.with(CR2));
    rig.write("a\rb");
    assertEquals("a\r", rig.screen());
    return rig;
  }
}
