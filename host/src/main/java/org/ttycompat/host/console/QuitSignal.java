package org.ttycompat.host.console;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Notices the real SIGQUIT, which HotSpot lets no Java code catch.
 *
 * <p>HotSpot answers it with a dump of its threads, unless it finds the file by which tools such as
 * jcmd ask to attach. Then it prints nothing, and opens a socket for the tool if there is none. So
 * this keeps that file in place, takes the socket's appearance for the signal, and removes the
 * socket for the next. That shuts the tools out, and so is done only while the program catches or
 * ignores the signal. Where it does not work, the JVM dumps its threads as it always did.
 */
final class QuitSignal {
  private static final long POLL_MILLIS = 20;

  private final File request = new File(directory(), ".attach_pid" + ProcessHandle.current().pid());
  private final File socket = new File(directory(), ".java_pid" + ProcessHandle.current().pid());
  private final Runnable onSignal;

  @GuardedBy("this")
  private @Nullable Thread watcher;

  @GuardedBy("this")
  private boolean closed;

  QuitSignal(Runnable onSignal) {
    this.onSignal = onSignal;
  }

  synchronized void watch(boolean on) {
    if (on && watcher == null && !closed && createRequest()) {
      socket.delete();
      watcher = new Thread(this::poll, "ttycompat quit");
      watcher.setDaemon(true);
      watcher.start();
    } else if (!on && watcher != null) {
      watcher = null;
      request.delete();
    }
  }

  /** Forgets a signal that has come and has not been passed on. */
  synchronized void discard() {
    if (watcher != null) {
      socket.delete();
    }
  }

  synchronized void close() {
    closed = true;
    discard();
    watch(false);
  }

  private boolean createRequest() {
    try {
      return request.createNewFile() || request.isFile();
    } catch (IOException unwritable) {
      return false;
    }
  }

  private void poll() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      boolean came;
      synchronized (this) {
        if (watcher != Thread.currentThread()) {
          return;
        }
        came = socket.delete();
      }
      if (came) {
        onSignal.run();
      }
    }
  }

  /** HotSpot's own choice, which java.io.tmpdir does not move. */
  private static String directory() {
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return mac ? System.getenv().getOrDefault("TMPDIR", "/tmp") : "/tmp";
  }
}
