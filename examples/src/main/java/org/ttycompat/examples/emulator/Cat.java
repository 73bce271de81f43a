package org.ttycompat.examples.emulator;

import static org.ttycompat.api.Result.WOULD_WAIT;

/** The child of {@link Script}: it copies each line of its terminal back, until end of file. */
final class Cat {
  private static final long TIOCSCTTY = 0x540e;
  private static final int SIGWINCH = 28;

  private final byte[] ram = new byte[0x100];
  private final Kernel kernel;
  private final int pid;
  private final int tty;
  private int held;
  private int written;
  private boolean running = true;

  /** Moves from its parent's terminal to the slave, as login_tty does. */
  Cat(Kernel kernel, int pid, int master, int slave) {
    this.kernel = kernel;
    this.pid = pid;
    kernel.close(pid, 0);
    kernel.close(pid, master);
    kernel.setsid(pid);
    Script.checked(kernel.ioctl(pid, slave, TIOCSCTTY, 0, ram));
    tty = Script.checked(kernel.open(pid, "/dev/tty"));
  }

  /** Makes one system call, and says whether it returned. Any signal but SIGWINCH is fatal. */
  boolean step() {
    if (!running) {
      return false;
    }
    int signal = kernel.takeSignal(pid);
    if (signal == SIGWINCH) {
      return true;
    }
    int result = signal == 0 ? copy() : 0;
    if (result <= 0 && result != WOULD_WAIT) {
      kernel.exit(pid);
      running = false;
    }
    return result != WOULD_WAIT;
  }

  private int copy() {
    if (written < held) {
      int count = kernel.write(pid, tty, ram, written, held - written);
      written += Math.max(0, count);
      return count;
    }
    int count = kernel.read(pid, tty, ram, 0, ram.length);
    held = Math.max(0, count);
    written = 0;
    return count;
  }
}
