package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Choice.CS7;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.CRTSCTS;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.IGNPAR;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.Rig.WAITS;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Tty;

class SerialLineTest {
  private final Rig linux =
      new Rig("linux", Device.SERIAL).set(modes -> modes.without(CLOCAL, ECHO));

  @ParameterizedTest
  @CsvSource({
    "IGNBRK, '(waits)', ''",
    "BRKINT, '(waits)', SIGINT",
    "PARMRK, ff0000, ''",
    "INPCK, 00, ''"
  })
  void linuxTakesABreakAsTheModesSay(Mode mode, String input, String signals) {
    linux.set(modes -> Rig.raw(modes).with(mode)).terminal.receiveBreak();
    assertEquals(input, hex(linux.read()));
    assertEquals(signals, linux.signals());
  }

  @ParameterizedTest
  @CsvSource({"PARMRK, 41", "INPCK, 00", "INPCK PARMRK, ff0041", "INPCK IGNPAR, '(waits)'"})
  void linuxTakesAParityErrorAsTheModesSay(String names, String input) {
    Mode[] chosen = Stream.of(names.split(" ")).map(Mode::valueOf).toArray(Mode[]::new);
    linux.set(modes -> Rig.raw(modes).without(IGNPAR).with(chosen));
    linux.terminal.receiveParityError((byte) 'A');
    assertEquals(input, hex(linux.read()));
  }

  @Test
  void theCharacterSizeCutsBothWays() {
    linux.set(modes -> Rig.raw(modes).with(CS7)).write("\301");
    assertEquals("A", linux.screen());
    assertEquals("B", linux.type("\302").read());
  }

  @Test
  void withoutCreadNothingIsReceived() {
    assertEquals(WAITS, linux.set(modes -> modes.without(CREAD)).type("a\n").read());
  }

  @Test
  void aFlushDiscardsWhatTheLineHasNotTaken() {
    linux.write("abcdef");
    assertEquals(2, linux.terminal.transmit(new byte[2], 0, 2));
    assertEquals(4, linux.file.outputCount());
    assertEquals(WOULD_WAIT, linux.file.drain());
    linux.file.flush(Tty.Queue.TCOFLUSH);
    assertEquals(0, linux.file.drain());
    assertEquals("", linux.screen());
  }

  @Test
  void lowCtsHoldsOutputUnderHardwareFlowControl() {
    linux.set(modes -> modes.with(CRTSCTS)).terminal.setLine(ModemLine.CTS, false);
    linux.write("abc");
    assertEquals("", linux.screen());
    linux.terminal.setLine(ModemLine.CTS, true);
    assertEquals("abc", linux.screen());
  }

  @Test
  void aFullQueueAsksTheFarEndToStop() {
    linux.set(modes -> Rig.raw(modes).with(CRTSCTS, IXOFF)).type("x".repeat(4000));
    assertFalse(linux.terminal.isRaised(ModemLine.RTS));
    assertEquals("\023", linux.screen());
    assertEquals(4000, linux.read().length());
    assertTrue(linux.terminal.isRaised(ModemLine.RTS));
    assertEquals("\021", linux.screen());
  }

  @Test
  void aProgramDrivesOnlyItsOwnLines() {
    linux.file.changeModemLines(ModemLine.RNG.bit(), ModemLine.DTR.bit() | ModemLine.CTS.bit());
    assertEquals(
        ModemLine.RTS.bit() | ModemLine.CTS.bit() | ModemLine.CAR.bit() | ModemLine.DSR.bit(),
        linux.file.modemLines());
    assertEquals("ENOTTY", Rig.show(new Rig("linux").file.modemLines()));
    assertThrows(IllegalArgumentException.class, () -> linux.terminal.setLine(ModemLine.DTR, true));
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void speedZeroDropsTheLine(String profile) {
    Rig rig = new Rig(profile, Device.SERIAL);
    assertFalse(rig.set(modes -> modes.withSpeeds(0, 0)).terminal.isRaised(ModemLine.DTR));
    assertTrue(rig.set(modes -> modes.withSpeeds(300, 300)).terminal.isRaised(ModemLine.DTR));
  }

  @ParameterizedTest
  @CsvSource({
    "linux, SIGHUP SIGCONT, '', EIO",
    "macos, SIGHUP, '', EIO",
    "bsd43, SIGHUP SIGCONT, EIO, EIO",
    "sysv, SIGHUP, '', 0",
    "v7, SIGHUP, '', 0"
  })
  void losingTheCarrierHangsUp(String profile, String signals, String read, String write) {
    Rig rig = new Rig(profile, Device.SERIAL).set(modes -> modes.without(CLOCAL)).type("lost\n");
    Call<Integer> drain = new Call<>(rig.file.blocking()::drain).asleepOn(rig.terminal);
    rig.terminal.setLine(ModemLine.CAR, false);
    assertNotEquals(WOULD_WAIT, drain.result());
    assertEquals(List.of(signals, read, write), List.of(rig.signals(), rig.read(), rig.write("x")));
    assertTrue(rig.file.isReady(Tty.Readiness.HUNG_UP));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "sysv", "aix"})
  void aLocalLineIgnoresTheCarrier(String profile) {
    Rig rig = new Rig(profile, Device.SERIAL).set(modes -> modes.with(CLOCAL));
    rig.terminal.setLine(ModemLine.CAR, false);
    assertEquals("kept\n", rig.type("kept\n").read());
    assertEquals("", rig.signals());
  }

  @Test
  void aDrainTimesOutAfreshEachTime() {
    Rig rig = new Rig("macos", Device.SERIAL);
    rig.file.setOption(Tty.Option.DRAIN_TIMEOUT, 2);
    rig.write("given up");
    assertEquals(WOULD_WAIT, rig.file.drain());
    rig.screen();
    rig.pass(5000).write("stuck");
    assertEquals(WOULD_WAIT, rig.file.drain());
    assertEquals(7_000_000_000L, rig.file.deadline());
    assertEquals("EIO", Rig.show(rig.pass(2000).file.drain()));
  }

  private static String hex(String read) {
    return read.equals(WAITS) ? read : HexFormat.of().formatHex(Rig.bytes(read));
  }
}
