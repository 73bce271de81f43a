package org.ttycompat.examples.ports;

import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.host.SgttyHeaders.*;

import java.util.Set;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Structure;
import org.ttycompat.host.Ioctl;
import org.ttycompat.host.Unix;
import org.ttycompat.ioctl.Views;

/**
 * AIX PS/2: reads a raw key three times. The BSD structures are only mapped onto termio there, so
 * restoring them alone loses modes; termio has to be saved first and restored last.
 */
public final class Restore {
  private Restore() {}

  /** Shows what each way of restoring loses. It takes no arguments. */
  public static void main(String[] arguments) {
    Port.withoutArguments("restore", arguments, "aix-ps2", Restore::run);
  }

  static int run(Unix unix) {
    var login = unix.ioctl(0, Ioctl.TCGETA);
    // A user's own tastes, of which sgttyb knows nothing.
    unix.ioctl(0, Ioctl.TCSETAW, login.without(BRKINT).withCharacter(VEOF, 1));
    report(unix, "In AIX's order", () -> inOrder(unix));
    report(unix, "With SavedModes", () -> withSavedModes(unix));
    report(unix, "As on 4.3BSD", () -> asOnBsd(unix));
    unix.ioctl(0, Ioctl.TCSETAW, login);
    return 0;
  }

  private static void inOrder(Unix unix) {
    var termio = unix.ioctl(0, Ioctl.TCGETA);
    var sgttyb = unix.gtty(0);
    var local = unix.ioctl(0, TIOCLGET);
    readRawKey(unix);
    unix.ioctl(0, TIOCLSET, local);
    unix.stty(0, sgttyb);
    unix.ioctl(0, Ioctl.TCSETAW, termio);
  }

  private static void withSavedModes(Unix unix) {
    var saved = unix.saveModes(0, Structure.SGTTYB, Structure.LOCAL_MODE);
    try (saved) {
      readRawKey(unix);
    }
  }

  private static void asOnBsd(Unix unix) {
    var sgttyb = unix.gtty(0);
    var local = unix.ioctl(0, TIOCLGET);
    readRawKey(unix);
    unix.ioctl(0, TIOCLSET, local);
    unix.stty(0, sgttyb);
  }

  private static void readRawKey(Unix unix) {
    unix.stty(0, unix.gtty(0).with(RAW).without(ECHO));
    unix.ioctl(0, TIOCLBIS, Set.of(LCTLECH));
    unix.printf("press a key: ");
    int key = unix.getchar();
    unix.printf("%s\r\n", key == EOF ? "none" : ControlChar.describe(key));
  }

  private static void report(Unix unix, String way, Runnable program) {
    var before = unix.terminal().state();
    unix.printf("%s, ", way);
    program.run();
    var lost = Views.differences(unix.terminal().profile(), before, unix.terminal().state());
    unix.printf("  lost: %s\n", lost.isEmpty() ? "nothing" : String.join(", ", lost));
  }
}
