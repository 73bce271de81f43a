package org.ttycompat.examples.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Signal.SIGWINCH;

import org.ttycompat.api.Errno;
import org.ttycompat.api.WindowSize;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Ioctl;
import org.ttycompat.host.Unix;

/** The program that a client meets: it repeats each line. It knows nothing of SSH. */
final class Parrot {
  private Parrot() {}

  static void run(Unix unix) {
    boolean hasWindows = unix.terminal().profile().requests().containsKey("TIOCGWINSZ");
    Runnable prompt = hasWindows ? () -> promptWithSize(unix) : () -> unix.printf("> ");
    if (unix.terminal().profile().number(SIGWINCH).isPresent()) {
      onEachResize(unix, prompt);
    }
    prompt.run();
    byte[] line = new byte[4096];
    for (int count; (count = read(unix, line)) > 0; prompt.run()) {
      unix.printf("[%s]\n", new String(line, 0, count, UTF_8).strip());
    }
  }

  /** On System V and its heirs, a read fails when a handler has run. */
  private static int read(Unix unix, byte[] line) {
    while (true) {
      try {
        return unix.read(0, line);
      } catch (ErrnoException failure) {
        if (failure.errno() != Errno.EINTR) {
          throw failure;
        }
      }
    }
  }

  /** There too, a handler lasts for only one signal. */
  private static void onEachResize(Unix unix, Runnable prompt) {
    unix.signal(
        SIGWINCH,
        signal -> {
          onEachResize(unix, prompt);
          prompt.run();
        });
  }

  private static void promptWithSize(Unix unix) {
    WindowSize size = unix.ioctl(0, Ioctl.TIOCGWINSZ);
    unix.printf("%d by %d: ", size.rows(), size.columns());
  }
}
