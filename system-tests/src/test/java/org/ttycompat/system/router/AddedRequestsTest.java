package org.ttycompat.system.router;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Errno.EAGAIN;

import org.junit.jupiter.api.Test;
import org.ttycompat.api.Result;
import org.ttycompat.ioctl.IoctlHandler;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** Requests of an emulator's own. */
class AddedRequestsTest {
  private final Caller guest = new Caller("linux-alpha");

  private int call(IoctlRouter router, long request) {
    return router.ioctl(guest.file, request, Caller.AT, guest.memory);
  }

  @Test
  void isServedByNumberAndNameByTheNewRouterOnly() {
    IoctlRouter router =
        guest.router.with(
            "TIOCBEEP",
            0x7a01,
            (tty, argument, memory) -> memory.write(argument, new byte[] {7}, 1) ? 5 : 0);

    assertEquals(5, call(router, 0x7a01));
    assertEquals(7, guest.ram[Caller.AT]);
    assertEquals(5, router.ioctl(guest.file, "TIOCBEEP", 0, guest.memory));
    assertEquals(0, router.ioctl(guest.file, "TCGETS", 0, guest.memory));
    assertEquals(-25, call(guest.router, 0x7a01));
  }

  @Test
  void itsErrorBecomesTheGuestsNumber() {
    IoctlHandler busy = (tty, argument, memory) -> Result.failure(EAGAIN);
    assertEquals(-35, call(guest.router.with("BUSY", 1, busy), 1));
  }

  @Test
  void replacesARequestOfItsNumberUnderEveryName() {
    long number = guest.request("FIONREAD").number();
    IoctlRouter router = guest.router.with("COUNT", number, (tty, argument, memory) -> 42);

    assertEquals(42, call(router, number));
    assertEquals(42, router.ioctl(guest.file, "TIOCINQ", 0, guest.memory));
    assertEquals("COUNT", router.request(number).orElseThrow().name());
  }

  @Test
  void replacesARequestOfItsNameAndFreesThatNumber() {
    IoctlRouter router = guest.router.with("TCGETS", 1, (tty, argument, memory) -> 42);
    assertEquals(42, router.ioctl(guest.file, "TCGETS", 0, guest.memory));
    assertEquals(-25, call(router, guest.request("TCGETS").number()));
  }

  @Test
  void manyFit() {
    IoctlRouter router = guest.router;
    for (int i = 1; i <= 300; i++) {
      int answer = i;
      router = router.with("OWN" + i, i << 20, (tty, argument, memory) -> answer);
    }
    for (int i = 1; i <= 300; i++) {
      assertEquals(i, call(router, i << 20));
    }
  }

  @Test
  void aNumberThatTheGuestCouldNotSendIsRefused() {
    IoctlRouter v7 = IoctlRouter.of(Profile.named("v7"));
    IoctlHandler handler = (tty, argument, memory) -> 0;
    assertEquals(
        "0x17408 is too wide for a request of v7",
        assertThrows(IllegalArgumentException.class, () -> v7.with("WIDE", 0x17408, handler))
            .getMessage());
    assertEquals(
        0x8001, v7.with("HIGH", (short) 0x8001, handler).request("HIGH").orElseThrow().number());
  }
}
