package org.ttycompat.host.console;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Notices the real SIGQUIT, which HotSpot lets no Java code catch.
 *
 * <p>HotSpot answers it with a dump of its threads, unless it finds the file by which tools such as
 * jcmd ask to attach. Then it prints nothing, and starts a listener thread that opens a socket for
 * the tool. So this keeps such a file in place, takes the socket's appearance for the signal, and
 * removes the socket for the next. Where that does not work, the JVM dumps its threads.
 *
 * <p>A real tool sends the same signal, and must not kill the program. On Linux it can be told
 * apart, because it puts its own file in the JVM's working directory. Where it cannot, the signal
 * is watched for only while the program catches or ignores it.
 */
final class QuitSignal {
  private static final long POLL_MILLIS = 20;

  /** How long a tool keeps the socket. A connection that it has made by then outlasts that. */
  private static final long TOOL_SECONDS = 2;

  private final long pid = ProcessHandle.current().pid();
  private final File request = new File(directory(), ".attach_pid" + pid);
  private final File toolsRequest = new File("/proc/self/cwd", request.getName());
  private final File socket = new File(directory(), ".java_pid" + pid);
  private final Runnable onSignal;

  @GuardedBy("this")
  private @Nullable Thread watcher;

  /** Listeners whose signals are to be forgotten, though their sockets may not be there yet. */
  @GuardedBy("this")
  private Set<Thread> discarded = Set.of();

  @GuardedBy("this")
  private boolean closed;

  QuitSignal(Runnable onSignal) {
    this.onSignal = onSignal;
  }

  /** Watches if the program catches or ignores the signal, or if watching can do no harm. */
  synchronized void heed(boolean wanted) {
    if (closed || !(wanted || canRecognizeTools())) {
      stop();
    } else if (watcher == null && createRequest()) {
      socket.delete();
      watcher = new Thread(this::watch, "ttycompat quit");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /** Forgets the signals that the JVM has taken and that have not been passed on. */
  synchronized void discard() {
    discarded = listeners();
  }

  synchronized void close() {
    closed = true;
    stop();
  }

  @GuardedBy("this")
  private void stop() {
    if (watcher != null) {
      watcher = null;
      request.delete();
      socket.delete();
    }
  }

  private boolean canRecognizeTools() {
    File workingDirectory = toolsRequest.getParentFile();
    try {
      return workingDirectory.canWrite()
          && !workingDirectory.getCanonicalFile().equals(new File(directory()).getCanonicalFile());
    } catch (IOException unknown) {
      return false;
    }
  }

  private boolean createRequest() {
    try {
      request.delete(); // An earlier process with this id may have left one.
      return request.createNewFile();
    } catch (IOException unwritable) {
      return false;
    }
  }

  private void watch() {
    while (isWatcher()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      if (socket.exists() && isOurs()) {
        boolean forTool = isForTool();
        if (forTool) {
          LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(TOOL_SECONDS));
        }
        if (takeSocket() && !forTool) {
          onSignal.run();
        }
      }
    }
  }

  /** Anyone can make a file of that name, and another user must not be able to kill the program. */
  private boolean isOurs() {
    try {
      return Files.getOwner(socket.toPath(), LinkOption.NOFOLLOW_LINKS)
          .equals(Files.getOwner(request.toPath()));
    } catch (IOException gone) {
      return false;
    }
  }

  private synchronized boolean isWatcher() {
    return watcher == Thread.currentThread();
  }

  /** Removes the socket, and returns whether its signal still counts. */
  private synchronized boolean takeSocket() {
    boolean forgotten = !discarded.isEmpty() && discarded.containsAll(listeners());
    return isWatcher() && socket.delete() && !forgotten;
  }

  /** A tool removes its file and then connects, which leaves a time of access on the socket. */
  private boolean isForTool() {
    try {
      if (canRecognizeTools() && toolsRequest.exists()) {
        return true;
      }
      BasicFileAttributes times = Files.readAttributes(socket.toPath(), BasicFileAttributes.class);
      return times.lastAccessTime().compareTo(times.lastModifiedTime()) > 0;
    } catch (IOException gone) {
      return false;
    }
  }

  /** Each signal starts a new one. */
  private static Set<Thread> listeners() {
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    threads.removeIf(thread -> !thread.getName().equals("Attach Listener"));
    return threads;
  }

  /** HotSpot's own choice, which java.io.tmpdir does not move. */
  private static String directory() {
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return mac ? System.getenv().getOrDefault("TMPDIR", "/tmp") : "/tmp";
  }
}
