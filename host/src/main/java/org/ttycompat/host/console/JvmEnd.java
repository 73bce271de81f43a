package org.ttycompat.host.console;

import java.io.File;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jline.nativ.JLineNativeLoader;
import org.jspecify.annotations.Nullable;

/**
 * Ends the JVM for a program that has ended. Its shutdown hooks run, and may take any time.
 *
 * <p>Java does not say which threads are the hooks. They are those that were made before the end,
 * as their ids show, and started only after it.
 */
final class JvmEnd {
  private static final long POLL_NANOS = 1_000_000;

  private volatile @Nullable Census census;

  /** The threads that were running when the end began, and an id above that of every thread. */
  private record Census(Set<Thread> running, long nextId) {}

  /** Whether the JVM is running its shutdown hooks. */
  static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  /** Never returns. */
  static void await() {
    while (true) {
      Thread.interrupted();
      LockSupport.park(JvmEnd.class);
    }
  }

  boolean isHook() {
    return hooks().contains(Thread.currentThread());
  }

  /** Never returns. */
  void exit(int status) {
    if (hasBegun()) {
      // The thread that is now held may be a hook, and the first shutdown would wait for it.
      Runtime.getRuntime().halt(status);
    }
    census = new Census(Thread.getAllStackTraces().keySet(), new Thread().getId());
    System.exit(status);
  }

  /** The same, but once the hooks have run, a last step may kill the JVM in place of the exit. */
  void exit(int status, Runnable lastStep) {
    Thread exiting = Thread.currentThread();
    Runnable last =
        () -> {
          awaitOtherHooks(exiting);
          deleteNativeLibrary();
          lastStep.run();
        };
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(last, "ttycompat last step"));
    } catch (IllegalStateException expected) {
      // The JVM is ending already.
    }
    exit(status);
  }

  private void awaitOtherHooks(Thread exiting) {
    // The exiting thread starts every hook before it waits for the first.
    while (exiting.getState() == Thread.State.RUNNABLE) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    for (Thread hook : hooks()) {
      while (hook != Thread.currentThread() && hook.isAlive()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
  }

  private Set<Thread> hooks() {
    Census before = census;
    if (before == null) {
      return Set.of();
    }
    Set<Thread> hooks = new HashSet<>(Thread.getAllStackTraces().keySet());
    hooks.removeIf(thread -> before.running.contains(thread) || thread.getId() >= before.nextId);
    return hooks;
  }

  /**
   * JLine unpacks it into a temporary file, and counts on deleteOnExit, which a kill forestalls.
   */
  private static void deleteNativeLibrary() {
    if (JLineNativeLoader.getNativeLibrarySourceUrl() != null) {
      new File(JLineNativeLoader.getNativeLibraryPath()).delete();
      new File(JLineNativeLoader.getNativeLibraryPath() + ".lck").delete();
    }
  }
}
