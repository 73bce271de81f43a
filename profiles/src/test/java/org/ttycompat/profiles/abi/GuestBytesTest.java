package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;

/** The codecs against bytes worked out from each platform's headers. */
class GuestBytesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      linux         | termios  | 00050000 05000000 bf000000 3b8a0000 00 031c7f15 04000100 11131a00 120f1716 000000
      linux         | termio   | 0005 0500 bf00 3b8a 00 031c7f15 04000100 00
      linux-mips    | termios  | 00000500 00000005 000000bf 00000b3b 00 031c7f15 01000000 11131a00 120f1716 04000000 000000
      linux-mips    | termio   | 0500 0005 00bf 0b3b 00 031c7f15 01000000 00000000 00000000 00000000 000000
      linux-sparc   | termios  | 00000500 00000005 000000bf 00008a3b 00 031c7f15 04000000 11131a19 120f1716 01 0000
      linux-powerpc | termios  | 00000300 00000003 00000b0f 000005cf 031c7f15 04010000 00001712 1a111316 0f0000 00 00009600 00009600
      linux-alpha   | termio   | 0003 0300 0f0b cf05 00 031c7f15 04000000 00
      aix           | termios  | 00000000 00000000 000004b7 00000000 031c0815 04000011 131a1912 0f171600
      sysv          | termio   | 0000 0000 b704 0000 00 7f1c2340 04000000 00
      solaris       | termios  | 02250000 05180000 bd000000 3b8a0000 031c7f15 04000000 11131a19 120f1716 000000 00
      freebsd       | termios  | 022b0000 03000000 004b0000 cb050000 04ffff7f 17151208 031c1a19 1113160f 010014ff 80250000 80250000
      macos         | termios  | 022b000000000000 0300000000000000 004b000000000000 cb05000000000000 04ffff7f 171512ff 031c1a19 1113160f 010014ff 00000000 8025000000000000 8025000000000000
      """)
  void aNewTerminalReadsAsOnThePlatform(String name, String structure, String hex) {
    Platform platform = ProfileFiles.bundled(name);
    Samples.assertBytes(hex, platform.codec(structure).encode(platform.initialModes(Device.PTY)));
  }

  @ParameterizedTest
  @CsvSource({
    "aix,termios,20",
    "aix,termio,13",
    "aix-ps2,termio,13",
    "sysv,termio,13",
    "solaris,termios,20",
    "linux-sparc,termios,21",
    "linux-sparc,termios2,21",
    "linux-alpha,termio,13"
  })
  void icanonSaysWhatTheSharedSlotsHold(String name, String structure, int offset) {
    ModeCodec codec = ProfileFiles.bundled(name).codec(structure);
    TtyState cooked =
        ProfileFiles.bundled(name)
            .saneModes()
            .withCharacter(ControlChar.VEOL, ';')
            .withMin(7)
            .withTime(9);
    byte[] line = codec.encode(cooked);
    byte[] raw = codec.encode(cooked.without(Mode.ICANON));
    Samples.assertBytes("04 3b", Arrays.copyOfRange(line, offset, offset + 2));
    Samples.assertBytes("07 09", Arrays.copyOfRange(raw, offset, offset + 2));

    line[offset] = 1;
    raw[offset] = 1;
    assertEquals(cooked.withCharacter(ControlChar.VEOF, 1), codec.decode(cooked, line));
    assertEquals(cooked.without(Mode.ICANON).withMin(1), codec.decode(cooked, raw));
  }

  @Test
  void alphaKeepsMinAndEofApartInTermios() {
    Platform alpha = ProfileFiles.bundled("linux-alpha");
    byte[] raw = alpha.codec("termios").encode(alpha.saneModes().without(Mode.ICANON).withMin(7));
    Samples.assertBytes("04 07", new byte[] {raw[16], raw[32]});
  }

  @ParameterizedTest
  @CsvSource({
    "linux,termios2,115200,115200,0x1002", "linux,termios2,31250,31250,0x1000",
        "linux,termios2,1200,9600,0x9000d",
    "linux,termios2,31250,9600,0x1000000d", "linux-powerpc,termios,31250,31250,0x1f",
        "linux-alpha,termios,57600,115200,0x100011",
    "linux-sparc,termios,76800,76800,0x1005", "aix,termios,300,9600,0x7000d",
        "solaris,termios,57600,57600,0x200000",
    "solaris,termios,115200,230400,0x620004", "solaris,termios,57600,9600,0x40000d",
        "macos,termios,31250,9600,0"
  })
  void speedsAreSpelledInTheControlWord(
      String name, String structure, long input, long output, long bits) {
    ModeCodec codec = ProfileFiles.bundled(name).codec(structure);
    byte[] image = codec.encode(TtyState.BLANK.withSpeeds(input, output));
    assertEquals(bits, codec.word(image, Setting.Word.CONTROL));
    TtyState decoded = codec.decode(TtyState.BLANK, image);
    assertEquals(List.of(input, output), List.of(decoded.inputSpeed(), decoded.outputSpeed()));
  }

  @Test
  void botherTakesTheNumericSpeedAndReadsBackAsSet() {
    ModeCodec codec = ProfileFiles.bundled("linux").codec("termios2");
    String hex = "00000000 00000000 00100000 00000000 00" + "00".repeat(19) + "80250000 80250000";
    TtyState state = codec.decode(TtyState.BLANK, Samples.bytes(hex));
    assertEquals(9600, state.outputSpeed());
    Samples.assertBytes(hex, codec.encode(state));
  }

  @Test
  void aSpeedWithoutACodeRoundsDownButNeverHangsUp() {
    SpeedTable speeds = ProfileFiles.bundled("sysv").encodings().speeds();
    assertEquals(
        List.of(0L, 1L, 13L, 15L), Stream.of(0, 10, 14400, 115200).map(speeds::code).toList());
    assertEquals(1, Samples.patch("sysv", "'speeds': {'B0': null}").encodings().speeds().code(60));
  }

  @Test
  void termioLeavesWhatItCannotReach() {
    Platform linux = ProfileFiles.bundled("linux");
    TtyState state =
        linux
            .codec("termio")
            .decode(linux.saneModes().with(Mode.EXTPROC, Mode.CRTSCTS), new byte[18]);
    assertTrue(state.has(Mode.EXTPROC) && state.has(Mode.CRTSCTS));
    assertFalse(state.has(Mode.ECHO));
    assertEquals(26, state.character(ControlChar.VSUSP));
    assertEquals(ControlChar.DISABLED, state.character(ControlChar.VINTR));
  }

  @Test
  void aLockKeepsItsBitsAndSlots() {
    TtyState current = ProfileFiles.bundled("linux").saneModes();
    TtyState next =
        current
            .without(Mode.ECHO, Mode.ISIG)
            .withCharacter(ControlChar.VINTR, 'x')
            .withCharacter(ControlChar.VQUIT, 'y');
    TtyState lock = TtyState.BLANK.with(Mode.ECHO).withCharacter(ControlChar.VINTR, 1);
    assertEquals(
        current.without(Mode.ISIG).withCharacter(ControlChar.VQUIT, 'y'),
        ProfileFiles.bundled("linux").codec("termios").keepLocked(current, next, lock));
  }

  @Test
  void describesFlagsAndCharactersByName() {
    assertEquals(
        "{c_iflag=ICRNL|0x8000, c_oflag=0, c_cflag=B9600|CS8, c_lflag=ECHO, c_line=0,"
            + " c_cc=[VINTR=^?, VQUIT=^\\, VERASE=#, VKILL=@, VMIN=4, VTIME=0, VEOL2=^@, VSWTCH=^@]}",
        ProfileFiles.bundled("sysv")
            .codec("termio")
            .describe(Samples.bytes("0081 0000 3d00 0800 00 7f1c2340 04000000 00")));
  }
}
