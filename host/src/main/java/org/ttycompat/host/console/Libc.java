package org.ttycompat.host.console;

import org.jline.nativ.CLibrary;
import org.jline.terminal.Attributes;
import org.jline.terminal.impl.TermiosMapping;
import org.ttycompat.api.WindowSize;

/**
 * The real system's terminal calls, through JLine's native layer. Its portable layer would lose
 * some of the modes that have to be restored.
 */
final class Libc {
  static final int NO_GROUP = -1;

  private Libc() {}

  static void load() {
    String system = System.getProperty("os.name", "") + " on " + System.getProperty("os.arch");
    String refusal = "JLine has no native terminal calls for " + system;
    if (system.startsWith("Windows")) {
      throw new UnsupportedOperationException(refusal);
    }
    try {
      CLibrary.isatty(0);
    } catch (LinkageError failure) {
      throw new UnsupportedOperationException(refusal + ", or cannot load them", failure);
    }
  }

  static CLibrary.Termios modes(int fd) {
    CLibrary.Termios modes = new CLibrary.Termios();
    CLibrary.tcgetattr(fd, modes);
    return modes;
  }

  /** This fails only on a terminal that has hung up, whose modes matter to nobody. */
  static void setModes(int fd, CLibrary.Termios modes) {
    CLibrary.tcsetattr(fd, CLibrary.TCSANOW, modes);
  }

  /** No processing at all, on a line with the same speed and framing. */
  static CLibrary.Termios raw(CLibrary.Termios modes, boolean keepsOutputModes) {
    Attributes eachByte = new Attributes();
    eachByte.setControlChar(Attributes.ControlChar.VMIN, 1);
    eachByte.setControlChar(Attributes.ControlChar.VTIME, 0);
    byte[] characters = TermiosMapping.forCurrentPlatform().toTermios(eachByte).cc();
    CLibrary.Termios raw = new CLibrary.Termios();
    System.arraycopy(characters, 0, raw.c_cc, 0, Math.min(characters.length, raw.c_cc.length));
    raw.c_oflag = keepsOutputModes ? modes.c_oflag : 0;
    raw.c_cflag = modes.c_cflag;
    raw.c_ispeed = modes.c_ispeed;
    raw.c_ospeed = modes.c_ospeed;
    return raw;
  }

  static WindowSize windowSize(int fd) {
    CLibrary.WinSize size = new CLibrary.WinSize();
    CLibrary.ioctl(fd, CLibrary.TIOCGWINSZ, size);
    return new WindowSize(
        Short.toUnsignedInt(size.ws_row),
        Short.toUnsignedInt(size.ws_col),
        Short.toUnsignedInt(size.ws_xpixel),
        Short.toUnsignedInt(size.ws_ypixel));
  }

  /** TIOCGPGRP. */
  static int foregroundGroup(int fd) {
    int[] group = new int[1];
    long request = hasLinuxNumbers() ? 0x540f : 0x40047477;
    return CLibrary.ioctl(fd, request, group) == 0 ? group[0] : NO_GROUP;
  }

  /** A drain changes nothing, yet stops a background job: TCSBRK or TIOCDRAIN. */
  static void awaitForeground(int fd) {
    CLibrary.ioctl(fd, hasLinuxNumbers() ? 0x5409 : 0x2000745e, new int[1]);
  }

  /** The other systems that JLine supports number their requests as Berkeley did. */
  private static boolean hasLinuxNumbers() {
    return CLibrary.TIOCGWINSZ == 0x5413;
  }
}
