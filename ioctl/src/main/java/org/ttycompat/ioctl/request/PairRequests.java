package org.ttycompat.ioctl.request;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.EnumSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.ttycompat.api.Errno;
import org.ttycompat.api.PtyMaster;
import org.ttycompat.api.PtyMaster.PeerFlag;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Option;
import org.ttycompat.profiles.abi.PairRules;
import org.ttycompat.profiles.abi.Platform;

/** The requests of a pseudo-terminal's master. On any other file they are unknown. */
final class PairRequests {
  /** The major number of /dev/pts. */
  private static final int SLAVE_MAJOR = 136;

  private static final int NAME_BYTES = 128;

  private PairRequests() {}

  static void addTo(Catalog<?> catalog) {
    catalog.onMaster(
        () -> {
          catalog.intIn("TIOCPKT", (tty, on) -> master(tty).setPacketMode(on != 0));
          catalog.intOut("TIOCGPKT", tty -> master(tty).packetMode());
          catalog.intIn("TIOCSPTLCK", (tty, on) -> master(tty).setLocked(on != 0));
          catalog.intOut("TIOCGPTLCK", tty -> master(tty).locked());
          catalog.intOut("TIOCGPTN", tty -> tty.option(Option.PTY_NUMBER));
          catalog.byValue("TIOCSIG", (tty, number) -> signal(catalog.platform(), tty, number));
          catalog.byValue("TIOCSIGNAL", (tty, number) -> signal(catalog.platform(), tty, number));
          // What grantpt, unlockpt and ptsname call on macOS and FreeBSD. There are no owners to
          // change.
          catalog.action("TIOCPTMASTER", tty -> 0);
          catalog.action("TIOCPTYGRANT", tty -> 0);
          catalog.action("TIOCPTYUNLK", tty -> master(tty).setLocked(false));
          catalog.out("TIOCPTYGNAME", Payload.text(NAME_BYTES), PairRequests::name);
        });
    PairRules.OpenFlags flags = catalog.platform().driver().pairs().openFlags();
    catalog.byValue("TIOCGPTPEER", (tty, bits) -> openPeer(tty, (int) bits, flags));
    catalog.intOut("TIOCGDEV", PairRequests::deviceNumber);
    catalog.action("TIOCVHANGUP", Tty::hangUp);
  }

  private static PtyMaster master(Tty tty) {
    return tty.master().orElseThrow();
  }

  /** The kernel reads an {@code int}, whatever the width of the argument. */
  private static int signal(Platform platform, Tty tty, long number) {
    for (Signal signal : Signal.values()) {
      if (platform.number(signal).equals(OptionalInt.of((int) number))) {
        return master(tty).signal(signal);
      }
    }
    return Result.failure(Errno.EINVAL);
  }

  private static int name(Tty tty, byte[] into) {
    byte[] name =
        String.format(Locale.ROOT, "/dev/ttys%03d", tty.option(Option.PTY_NUMBER))
            .getBytes(US_ASCII);
    System.arraycopy(name, 0, into, 0, name.length);
    return 0;
  }

  private static int openPeer(Tty tty, int bits, PairRules.OpenFlags numbers) {
    if (tty.master().isEmpty()) {
      return Result.failure(Errno.EIO);
    }
    Set<PeerFlag> flags = EnumSet.noneOf(PeerFlag.class);
    switch (bits & 3) {
      case 0 -> flags.add(PeerFlag.O_RDONLY);
      case 1 -> flags.add(PeerFlag.O_WRONLY);
      default -> {}
    }
    if ((bits & numbers.noControllingTerminal()) != 0) {
      flags.add(PeerFlag.O_NOCTTY);
    }
    if ((bits & numbers.nonBlocking()) != 0) {
      flags.add(PeerFlag.O_NONBLOCK);
    }
    if ((bits & numbers.closeOnExec()) != 0) {
      flags.add(PeerFlag.O_CLOEXEC);
    }
    return master(tty).openPeer(flags);
  }

  /**
   * Linux splits the minor number around the major, to keep the meaning of the old sixteen bits.
   */
  private static int deviceNumber(Tty tty) {
    int minor = tty.option(Option.PTY_NUMBER);
    return minor < 0 ? minor : minor & 0xff | SLAVE_MAJOR << 8 | (minor & ~0xff) << 12;
  }
}
