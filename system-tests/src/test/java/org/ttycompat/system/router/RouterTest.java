package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Errno.EAGAIN;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.View;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.termios.Termios;

class RouterTest {
  @ParameterizedTest
  @CsvSource({"v7, -25", "bsd43, -25", "sysv, -22", "solaris, -22", "macos, -25", "linux, -25"})
  void anUnknownRequestGetsThePlatformsError(String profile, int result) {
    Caller guest = new Caller(profile);
    assertEquals(result, guest.router.ioctl(guest.file, 0x7a7a, Caller.AT, guest.memory));
    assertEquals(result, guest.call("NOSUCH", Caller.AT));
    assertEquals(Optional.empty(), guest.router.request(0x7a7a));
  }

  @Test
  void systemVAcceptsAnyRequestOfTheDisciplinesGroup() {
    Caller guest = new Caller("sysv");
    assertEquals(0, guest.router.ioctl(guest.file, 0x4477, 0, guest.memory));
  }

  @Test
  void aSignExtendedRequestIsTheSameRequest() {
    Caller guest = new Caller("linux");
    assertEquals(0, guest.router.ioctl(guest.file, 0xffffffff802c542aL, Caller.AT, guest.memory));
  }

  @ParameterizedTest
  @CsvSource({
    "linux, 18005000 00000000, 03000000",
    "linux-sparc, 00180050 00000000, 00000003",
    "aix, 00180050 00000000, 00000003"
  })
  void numbersAreInTheGuestsByteOrder(String profile, String window, String count) {
    Caller guest = new Caller(profile);
    guest.file.update(TCSANOW, state -> guest.router.profile().saneModes());
    guest.set("TIOCSWINSZ", window);
    guest.type("ab\r");

    assertEquals(new WindowSize(24, 80), guest.file.windowSize());
    guest.assertStores("TIOCGWINSZ", 0, window);
    guest.assertStores("FIONREAD", 0, count);
  }

  @ParameterizedTest
  @CsvSource({"linux, -11", "linux-alpha, -35", "bsd43, -35", "macos, -35"})
  void resultsAreInTheGuestsErrnoNumbers(String profile, int wouldBlock) {
    Caller guest = new Caller(profile);
    guest.set("FIONBIO", "01000000");

    assertEquals(wouldBlock, guest.router.toGuest(guest.file.read(new byte[1], 0, 1)));
    assertEquals(Optional.of(EAGAIN), guest.router.errno(wouldBlock));
    assertEquals(Optional.empty(), guest.router.errno(0));
    assertEquals(WOULD_WAIT, guest.router.toGuest(WOULD_WAIT));
  }

  @Test
  void aSetThatMustDrainWouldWaitAndCanBeRepeated() {
    Caller guest = new Caller("linux", Device.SERIAL);
    String quiet = new StringBuilder(guest.get("TCGETS")).replace(24, 26, "33").toString();
    guest.write("x");

    assertEquals(WOULD_WAIT, guest.send("TCSETSW", quiet));
    assertTrue(guest.file.state().has(ECHO));
    guest.terminal.transmit(new byte[8], 0, 8);
    assertEquals(0, guest.send("TCSETSW", quiet));
    assertFalse(guest.file.state().has(ECHO));
  }

  @ParameterizedTest
  @CsvSource({"linux, 42000000, 66010000, 60010000", "linux-mips, 00000102, 00000546, 00000540"})
  void modemLinesHaveTheGuestsBits(String profile, String dtrAndCar, String up, String down) {
    Caller guest = new Caller(profile, Device.SERIAL);
    guest.assertStores("TIOCMGET", 0, up);
    guest.set("TIOCMSET", "00000000");
    guest.assertStores("TIOCMGET", 0, down);
    guest.set("TIOCMBIS", dtrAndCar);
    assertTrue(guest.terminal.isRaised(ModemLine.DTR));
    assertFalse(guest.terminal.isRaised(ModemLine.RTS));
    guest.set("TIOCMBIC", dtrAndCar);
    guest.assertStores("TIOCMGET", 0, down);
  }

  @Test
  void aLockedBitOrCharacterSurvivesASet() {
    Caller guest = new Caller("linux");
    guest.change("TIOCGLCKTRMIOS", "TIOCSLCKTRMIOS", 12, "08000000 00 01");
    guest.change("TCGETS", "TCSETS", 12, "00000000 00 0102");
    guest.assertStores("TCGETS", 12, "08000000 00 0302");
  }

  /** The router remembers recent gets and sets, which must never show. */
  @Property(seed = "1", tries = 30)
  void oneRouterServesManyTerminals(@ForAll Random random) {
    Caller first = new Caller("linux");
    View<Termios> view = Termios.view(first.router.profile());
    List<OpenFile> files = List.of(first.file, Terminal.of(first.router.profile()).open());
    for (int step = 0; step < 200; step++) {
      OpenFile file = files.get(random.nextInt(2));
      byte[] set = view.get(file).withCharacter(VKILL, 1 + random.nextInt(12)).toBytes();
      byte[] got = new byte[set.length];

      assertEquals(0, first.router.ioctl(file, "TCSETS", 0, GuestMemory.of(set)));
      assertEquals(0, first.router.ioctl(file, "TCGETS", 0, GuestMemory.of(got)));
      assertArrayEquals(set, got);
      assertArrayEquals(set, view.get(file).toBytes());
    }
  }
}
