package org.ttycompat.host.console;

import java.io.File;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jline.nativ.JLineNativeLoader;
import org.jspecify.annotations.Nullable;

/**
 * Ends the JVM for a program that has ended. Its shutdown hooks run, and may take any time.
 *
 * <p>Java does not say which threads are the hooks. They are those that were made before the end,
 * as their ids show, and started only after it. Another thread can fit that description and never
 * end, so no wait for these is without a limit.
 */
final class JvmEnd {
  private static final long POLL_NANOS = 1_000_000;
  private static final Duration HOOKS_LIMIT = Duration.ofSeconds(10);

  private volatile @Nullable Census census;

  /** The threads that were running when the end began, and an id above that of every hook. */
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
    // The id comes first, or a thread that is made while the others are listed would seem a hook.
    long nextId = new Thread().getId();
    census = new Census(Thread.getAllStackTraces().keySet(), nextId);
    System.exit(status);
  }

  /**
   * The same, but once the hooks have run, a last step may kill the JVM in place of the exit. If
   * they seem to take too long, that step is left out, and the JVM itself waits for the real ones.
   */
  void exit(int status, Runnable lastStep) {
    Thread exiting = Thread.currentThread();
    Runnable last =
        () -> {
          if (awaitOtherHooks(exiting)) {
            deleteNativeLibrary();
            lastStep.run();
          }
        };
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(last, "ttycompat last step"));
    } catch (IllegalStateException expected) {
      // The JVM is ending already.
    }
    exit(status);
  }

  /** Returns whether they ended within the limit. */
  private boolean awaitOtherHooks(Thread exiting) {
    long deadline = System.nanoTime() + HOOKS_LIMIT.toNanos();
    // The exiting thread starts every hook before it waits for the first.
    if (!poll(() -> exiting.getState() == Thread.State.WAITING, deadline)) {
      return false;
    }
    Set<Thread> others = new HashSet<>(hooks());
    others.remove(Thread.currentThread());
    return poll(() -> others.stream().noneMatch(Thread::isAlive), deadline);
  }

  private static boolean poll(BooleanSupplier condition, long deadline) {
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline >= 0) {
        return false;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return true;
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
