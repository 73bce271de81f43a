package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.ctrl;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;

/** Where Linux differs between machines. The bytes are worked out from each one's headers. */
class LinuxMachinesTest {
  @ParameterizedTest
  @CsvSource({
    "linux-mips, 00000500 00000005 000000bf 00000b3b 00 031c7f15 01000000 11131a00 120f1716 04000000 000000",
    "linux-sparc, 00000500 00000005 000000bf 00008a3b 00 031c7f15 04000000 11131a19 120f1716 01 0000",
    "linux-powerpc, 00000300 00000003 00000b0f 000005cf 031c7f15 04010000 00001712 1a111316 0f0000 00 00009600 00009600",
    "linux-alpha, 00030000 03000000 0f0b0000 cf050000 0400007f 17151200 031c1a00 1113160f 010000 00 00960000 00960000"
  })
  void aNewTerminalsTermios(String profile, String bytes) {
    assertEquals(bytes.replace(" ", ""), new Caller(profile).get("TCGETS"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-powerpc", "linux-alpha"})
  void theLineFollowsTheCharactersInTermiosButNotInTermio(String profile) {
    Caller guest = new Caller(profile);
    guest.change("TCGETS", "TCSETS", 35, "07");
    guest.assertStores("TCGETA", 8, "07 03");
  }

  @Test
  void powerpcHasNoTermios2AndTakesAnySpeedInTermios() {
    Caller guest = new Caller("linux-powerpc");
    byte[] termios = HexFormat.of().parseHex(guest.get("TCGETS"));
    ByteBuffer.wrap(termios).putInt(8, 0xb1f).putInt(40, 31_250); // BOTHER
    guest.set("TCSETS", HexFormat.of().formatHex(termios));

    guest.assertStores("TCGETS", 36, "00007a12 00007a12");
    assertEquals(-25, guest.call("TCGETS2", Caller.AT));
  }

  @Test
  void powerpcsTermioHasTheFirstTenCharacters() {
    new Caller("linux-powerpc").assertStores("TCGETA", 9, "031c7f15 04010000 0000");
  }

  @Test
  void mipsCopiesEightOfItsTermiosCharacters() {
    Caller guest = new Caller("linux-mips");
    guest.assertStores("TCGETA", 9, "031c7f15 01000000" + "00".repeat(15));

    guest.change("TCGETA", "TCSETA", 13, "05060708" + "77".repeat(15));
    guest.assertStores("TCGETS", 21, "05060708 11131a00 120f1716 0400");
  }

  @Test
  void sparcKeepsMinApartBehindTheSharedSlot() {
    Caller guest = new Caller("linux-sparc");
    guest.change("TCGETS", "TCSETS", 15, "39 00 031c7f15 0502"); // ICANON off, MIN 5, TIME 2
    assertEquals(List.of(5, 2), List.of(guest.file.state().min(), guest.file.state().time()));
    guest.assertStores("TCGETS", 33, "05");
    guest.assertStores("TCGETS2", 21, "0502");
    guest.assertStores("TCGETA", 13, "0502");

    guest.change("TCGETS", "TCSETS", 15, "3b");
    assertEquals(ctrl('E'), guest.file.state().character(VEOF));
  }

  @Test
  void sparcTakesMinFromSlotSixteenWhileCanonical() {
    Caller guest = new Caller("linux-sparc");
    guest.change("TCGETS", "TCSETS", 33, "09");
    assertEquals(9, guest.file.state().min());
    guest.assertStores("TCGETS", 21, "04");
  }

  @Test
  void alphaSharesSlotsInTermioOnly() {
    Caller guest = new Caller("linux-alpha");
    guest.assertStores("TCGETA", 6, "cf05 00 031c7f15 0400");

    guest.change("TCGETA", "TCSETA", 6, "cf04 00 031c7f15 0502"); // ICANON off
    guest.assertStores("TCGETS", 16, "0400");
    guest.assertStores("TCGETS", 32, "0502");
  }

  @ParameterizedTest
  @CsvSource({
    "linux-mips, 80807f15 00000018",
    "linux-powerpc, 80807f15 0018",
    "linux-alpha, 80807f15 1800"
  })
  void sgttybHasTheLowByteOfTheBaudRate(String profile, String bytes) {
    assertEquals(bytes.replace(" ", ""), new Caller(profile, Device.SERIAL).get("TIOCGETP"));
  }

  @Test
  void tiocsetpIgnoresSpeedsAndOtherFlagsAndNeitherWaitsNorFlushes() {
    Caller guest = new Caller("linux-powerpc", Device.SERIAL);
    guest.type("typed\r");

    guest.set("TIOCSETP", "07072340 ffdd"); // All but CBREAK and RAW.

    guest.assertStores("TIOCGETP", 0, "80802340 0018");
    guest.assertStores("FIONREAD", 0, "00000006");
  }

  @ParameterizedTest
  @CsvSource({
    "0018, 00000500 00000005, 00000b3b",
    "0002, 00000000 00000000, 00000001",
    "0020, 00000000 00000000, 00000000"
  })
  void aSetOfSgttybRebuildsThreeWords(String flags, String inputAndOutput, String local) {
    Caller guest = new Caller("linux-mips");
    guest.change("TCGETS", "TCSETS", 0, "00003fff 0000ffff");

    guest.set("TIOCSETN", "00007f15 0000" + flags);

    guest.assertStores("TCGETS", 0, inputAndOutput + "000000bf" + local);
    guest.assertStores("TIOCGETP", 6, flags);
  }

  @Test
  void mipsHasLtcharsButNoTchars() {
    Caller guest = new Caller("linux-mips");
    guest.assertStores("TIOCGLTC", 0, "1a1a12001716");
    assertEquals(-25, guest.call("TIOCGETC", Caller.AT));
  }

  @Test
  void theBreakCharacterIsTheSecondEndOfLine() {
    Caller guest = new Caller("linux-alpha");
    guest.set("TIOCSETC", "031c1113041b");
    guest.assertStores("TCGETS", 16, "04001b");
  }
}
