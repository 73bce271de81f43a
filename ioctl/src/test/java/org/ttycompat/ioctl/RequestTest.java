package org.ttycompat.ioctl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.profiles.Profile;

class RequestTest {
  private static Request request(String profile, String name) {
    return IoctlRouter.of(Profile.named(profile)).request(name).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "v7, TIOCGETP, 0x7408, OUT, sgttyb, 6",
    "v7, TIOCGETD, 0x7400, OUT, int, 2",
    "bsd43, TIOCLBIS, 0x8004747f, IN, int, 4",
    "sysv, TCSBRK, 0x5405, VALUE, '', 0",
    "macos, TIOCGETA, 0x40487413, OUT, termios, 72",
    "linux, TCSETS2, 0x402c542b, IN, termios2, 44",
    "linux, TIOCEXCL, 0x540c, NONE, '', 0",
    "linux, TIOCLINUX, 0x541c, UNKNOWN, '', 0"
  })
  void saysWhatItsArgumentIs(
      String profile, String name, long number, Request.Argument argument, String type, int size) {
    Request request = IoctlRouter.of(Profile.named(profile)).request(number).orElseThrow();
    assertEquals(
        List.of(name, argument, type, size),
        List.of(request.name(), request.argument(), request.type(), request.size()));
  }

  /** Berkeley's numbers carry the direction and the size, which checks both independently. */
  @ParameterizedTest
  @ValueSource(strings = {"bsd43", "macos", "freebsd"})
  void agreesWithWhatTheNumberEncodes(String profile) {
    IoctlRouter router = IoctlRouter.of(Profile.named(profile));
    for (long number : router.profile().requests().values()) {
      Request request = router.request(number).orElseThrow();
      if (request.size() > 0) {
        assertEquals(number >> 16 & 0x1fff, request.size(), request.name());
        assertEquals(
            number >> 30, request.argument() == Request.Argument.IN ? 2 : 1, request.name());
      }
    }
  }

  @Test
  void describesArguments() {
    HexFormat hex = HexFormat.of();
    assertEquals(
        "{ws_row=24, ws_col=80, ws_xpixel=0, ws_ypixel=0}",
        request("linux-mips", "TIOCSWINSZ").describe(hex.parseHex("0018005000000000")));
    assertEquals("[-1]", request("linux", "TIOCSPGRP").describe(hex.parseHex("ffffffff")));
    assertEquals("[^C]", request("linux", "TIOCSTI").describe(new byte[] {3}));
    assertEquals("TCIOFLUSH", request("linux", "TCFLSH").describe(2));
    assertEquals("9", request("linux", "TCFLSH").describe(9));
  }

  @Test
  void refusesToDescribeTheWrongLength() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> request("linux", "TCGETS").describe(new byte[60]));
    assertEquals("TCGETS takes 36 bytes, not 60", refusal.getMessage());
  }

  @Test
  void aSynonymIsTheSameRequest() {
    assertEquals("FIONREAD", request("linux", "TIOCINQ").name());
  }
}
