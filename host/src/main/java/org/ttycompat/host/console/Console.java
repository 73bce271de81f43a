package org.ttycompat.host.console;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;

/**
 * The real terminal behind the standard descriptors. It is raw, and its keys are read, only while
 * the program wants it and is in the foreground.
 */
final class Console {
  /** Nothing can wake a thread that waits for a key, so it looks up this often. */
  private static final int POLL_MILLIS = 50;

  private static final int NONE = -1;

  private final int in;
  private final int out;
  private volatile boolean wanted;
  private volatile boolean closed;

  /** Whether the program has let go of it for good. */
  @GuardedBy("this")
  private boolean givenUp;

  /** Whether a child has it, so that the keys and the modes are the child's. */
  @GuardedBy("this")
  private boolean lent;

  /** The foreground group when the console was first ours. */
  @GuardedBy("this")
  private int group;

  /** The modes to go back to; null unless the console is raw or lent. */
  @GuardedBy("this")
  private CLibrary.@Nullable Termios saved;

  Console() {
    Libc.load();
    in = firstTerminal(0, 1, 2);
    out = firstTerminal(1, 2, 0);
  }

  static boolean isTerminal(int fd) {
    return CLibrary.isatty(fd) == 1;
  }

  boolean exists() {
    return in != NONE;
  }

  Optional<String> name() {
    return exists() ? Optional.ofNullable(CLibrary.ttyname(in)) : Optional.empty();
  }

  /** The real descriptor that leads to the terminal, for a child to have as this one. */
  int descriptorFor(int fd) {
    if (isTerminal(fd)) {
      return fd;
    }
    return fd == 0 ? in : out;
  }

  /** Whether its keys would signal the JVM's job. */
  boolean isControlling() {
    return exists() && Libc.foregroundGroup(in) != Libc.NO_GROUP;
  }

  boolean hasHungUp() {
    return exists() && !isTerminal(in);
  }

  /** The real modes as they are now. */
  TtyState modes() {
    return new HostModes().read(Libc.modes(in));
  }

  /** Whether a newline that is written straight to the screen stays in its column. */
  synchronized boolean needsReturns() {
    return saved != null && (lent ? !modes().has(Mode.OPOST) : isTerminal(1));
  }

  WindowSize size() {
    return exists() ? Libc.windowSize(out) : WindowSize.UNKNOWN;
  }

  OutputStream screen() {
    return exists()
        ? new ConsoleScreen(new FileOutputStream(Redirection.standard(out)), this::addsReturns)
        : OutputStream.nullOutputStream();
  }

  /** The keys. A read takes nothing that is typed after {@link #close}. */
  InputStream keyboard() {
    return new FileInputStream(Redirection.standard(Math.max(0, in))) {
      @Override
      public int read(byte[] buffer) throws IOException {
        while (!closed) {
          if (!holdIfOurs()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
          } else if (CLibrary.pollForInput(in, POLL_MILLIS) != 0) {
            synchronized (Console.this) {
              if (holdIfOurs() && CLibrary.pollForInput(in, 0) != 0) {
                return super.read(buffer);
              }
            }
          }
        }
        return -1;
      }
    };
  }

  /** Makes the console raw. In the background the job stops here until it is brought forward. */
  void take() {
    if (!wanted) {
      Libc.awaitForeground(in);
      synchronized (this) {
        group = wanted ? group : Libc.foregroundGroup(in);
        wanted = true;
        holdIfOurs();
      }
    }
  }

  /** Gives the console its own modes for the length of a stop. */
  synchronized void lend(Runnable stop) {
    if (!lent) {
      release();
    }
    try {
      stop.run();
    } finally {
      holdIfOurs();
    }
  }

  /** Stops reading keys, and returns what the real terminal could hold of the program's modes. */
  synchronized TtyState lendToChild(TtyState program) {
    holdIfOurs();
    lent = true;
    CLibrary.Termios user = saved;
    if (user == null) {
      return program;
    }
    HostModes host = new HostModes();
    // Whether the keyboard sends UTF-8 is a fact about the real one.
    boolean utf8 = program.has(Mode.IUTF8) || host.read(user).has(Mode.IUTF8);
    Libc.setModes(in, host.write(program.with(Mode.IUTF8, utf8), user));
    return modes();
  }

  /** Makes the console raw again, and returns the modes that the child left, if it was ours. */
  synchronized Optional<TtyState> takeFromChild() {
    boolean ours = saved != null && isForeground() && !hasHungUp();
    Optional<TtyState> left = ours ? Optional.of(modes()) : Optional.empty();
    lent = false;
    resume();
    return left;
  }

  /** After a stop that could not be caught, the shell has put its own modes back. */
  synchronized void resume() {
    CLibrary.Termios modes = saved;
    if (modes != null && !lent && isForeground()) {
      makeRaw(modes);
    }
    holdIfOurs();
  }

  /** Restores the modes and reads no more keys. The keyboard does not end, as if by a hang-up. */
  synchronized void giveUp() {
    givenUp = true;
    release();
  }

  synchronized void close() {
    closed = true;
    giveUp();
  }

  /** Whether the real terminal puts a return before each newline. */
  private synchronized boolean addsReturns() {
    if (saved != null && !lent && isTerminal(1)) {
      return false; // It is raw, which is the usual case and needs no look at the modes.
    }
    TtyState real = modes();
    return real.has(Mode.OPOST) && real.has(Mode.ONLCR);
  }

  /** A shell brings a running job forward without telling it, so this is asked again and again. */
  private synchronized boolean holdIfOurs() {
    if (lent) {
      return false;
    }
    if (!wanted || givenUp || !isForeground()) {
      saved = null;
      return false;
    }
    if (saved == null) {
      CLibrary.Termios modes = Libc.modes(in);
      saved = modes;
      makeRaw(modes);
    }
    return true;
  }

  @GuardedBy("this")
  private void release() {
    CLibrary.Termios modes = saved;
    if (modes != null && isForeground()) {
      Libc.setModes(in, modes);
    }
    saved = null;
  }

  /** The rest of a pipeline writes to the screen too, and counts on its output processing. */
  private void makeRaw(CLibrary.Termios modes) {
    Libc.setModes(in, Libc.raw(modes, !isTerminal(1)));
  }

  /** A terminal that has hung up names no group, and the next read says so. */
  @GuardedBy("this")
  private boolean isForeground() {
    int foreground = Libc.foregroundGroup(in);
    return foreground == group || foreground == Libc.NO_GROUP;
  }

  private static int firstTerminal(int... fds) {
    return IntStream.of(fds).filter(Console::isTerminal).findFirst().orElse(NONE);
  }
}
