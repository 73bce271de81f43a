package org.ttycompat.examples.readme;

import java.util.HexFormat;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** Answers a VAX guest's TIOCGETP, and prints the result and the bytes stored. */
public final class Emulating {
  private Emulating() {}

  public static void main(String[] arguments) {
    byte[] ram = new byte[4096];
    Profile vax = Profile.named("bsd43");
    IoctlRouter router = IoctlRouter.of(vax);
    OpenFile tty = Terminal.builder(vax).modes(vax.saneModes()).build().open();
    int result = router.ioctl(tty, 0x40067408, 0x100, GuestMemory.of(ram)); // TIOCGETP
    System.out.println(result + " " + HexFormat.of().formatHex(ram, 0x100, 0x106));
  }
}
