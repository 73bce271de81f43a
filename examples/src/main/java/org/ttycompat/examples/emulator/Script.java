package org.ttycompat.examples.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A Linux program that does what {@code script} does. It runs a {@link Cat} on the slave of a new
 * pair, relays between its own terminal and the master, and records what is shown. It knows only
 * its own numbers and addresses.
 */
final class Script {
  private static final long TCGETS = 0x5401;
  private static final long TCSETS = 0x5402;
  private static final long TIOCGWINSZ = 0x5413;
  private static final long TIOCSWINSZ = 0x5414;
  private static final long TIOCSPTLCK = 0x40045431;
  private static final long TIOCGPTPEER = 0x5441;
  private static final int READ_WRITE_NO_CTTY = 0x102;
  private static final int POLLIN_OR_POLLHUP = 0x11;
  private static final int SIGWINCH = 28;
  private static final int CONSOLE = 0;

  private static final int ZERO = 0x00;
  private static final int WINDOW = 0x10;
  private static final int SAVED = 0x40;
  private static final int RAW = 0x80;
  private static final int KEYS = 0x100;
  private static final int OUTPUT = 0x200;
  private static final int BUFFER_SIZE = 0x100;

  private final byte[] ram = new byte[0x300];
  private final StringBuilder typescript = new StringBuilder();
  private final Kernel kernel;
  private final int pid;
  private final int master;
  private final Cat child;
  private final Relay inward;
  private final Relay outward;
  private boolean running = true;

  /** Runs the program up to its loop. */
  Script(Kernel kernel) {
    this.kernel = kernel;
    pid = kernel.login();
    master = checked(kernel.open(pid, "/dev/ptmx"));
    ioctl(master, TIOCSPTLCK, ZERO);
    int slave = ioctl(master, TIOCGPTPEER, READ_WRITE_NO_CTTY);
    ioctl(CONSOLE, TCGETS, SAVED);
    ioctl(slave, TCSETS, SAVED);
    copyWindow();
    child = new Cat(kernel, kernel.fork(pid), master, slave);
    kernel.close(pid, slave); // Or the child's exit would not be the slave's last close.
    makeConsoleRaw();
    inward = new Relay(CONSOLE, master, KEYS);
    outward = new Relay(master, CONSOLE, OUTPUT);
  }

  /** Gives this process and its child a turn each, and says whether either got anywhere. */
  boolean step() {
    boolean childRan = child.step();
    return running && (takeSignal() || outward.step() || inward.step()) || childRan;
  }

  /** All that the child's terminal has shown. */
  String typescript() {
    return typescript.toString();
  }

  /** The slave echoes, edits and signals, so the console must pass every byte untouched. */
  private void makeConsoleRaw() {
    ioctl(CONSOLE, TCGETS, RAW);
    ByteBuffer memory = ByteBuffer.wrap(ram).order(ByteOrder.LITTLE_ENDIAN);
    memory.putInt(RAW, 0).putInt(RAW + 4, 0).putInt(RAW + 12, 0); // c_iflag, c_oflag and c_lflag
    ioctl(CONSOLE, TCSETS, RAW);
  }

  private void copyWindow() {
    ioctl(CONSOLE, TIOCGWINSZ, WINDOW);
    ioctl(master, TIOCSWINSZ, WINDOW);
  }

  private boolean takeSignal() {
    int signal = kernel.takeSignal(pid);
    if (signal == SIGWINCH) {
      copyWindow();
    } else if (signal != 0) {
      exit();
    }
    return signal != 0;
  }

  /** Closing the master hangs up a child that is still there. */
  private void exit() {
    kernel.ioctl(pid, CONSOLE, TCSETS, SAVED, ram); // It fails if the console has hung up.
    kernel.exit(pid);
    running = false;
  }

  private int ioctl(int fd, long request, int argument) {
    return checked(kernel.ioctl(pid, fd, request, argument, ram));
  }

  static int checked(int result) {
    if (result < 0) {
      throw new IllegalStateException("a system call of the guest gave " + result);
    }
    return result;
  }

  /** One direction. It reads no more until it has written all that it holds. */
  private final class Relay {
    private final int from;
    private final int to;
    private final int buffer;
    private int held;
    private int written;

    Relay(int from, int to, int buffer) {
      this.from = from;
      this.to = to;
      this.buffer = buffer;
    }

    boolean step() {
      if (written == held && (kernel.poll(pid, from) & POLLIN_OR_POLLHUP) == 0) {
        return false;
      }
      int result = written < held ? write() : read();
      if (result <= 0 && result != WOULD_WAIT) {
        exit(); // The master gives EIO once the child has closed the slave.
      }
      return result != WOULD_WAIT;
    }

    private int read() {
      int count = kernel.read(pid, from, ram, buffer, BUFFER_SIZE);
      held = Math.max(0, count);
      written = 0;
      if (from == master) {
        typescript.append(new String(ram, buffer, held, ISO_8859_1));
      }
      return count;
    }

    private int write() {
      int count = kernel.write(pid, to, ram, buffer + written, held - written);
      written += Math.max(0, count);
      return count;
    }
  }
}
