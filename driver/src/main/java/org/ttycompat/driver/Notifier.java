package org.ttycompat.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;

/**
 * Tells the world about a terminal. Events are noted under the terminal's lock and delivered after
 * it, by one thread at a time: a callback that calls back in only adds to the work of the loop that
 * is already running it.
 */
final class Notifier {
  private static final Runnable[] NO_CALLBACKS = {};

  private final Object lock;
  private Runnable[] watchers = NO_CALLBACKS;
  private List<Terminal.SignalListener> listeners = List.of();
  private List<Sleep> sleepers = List.of();
  private @Nullable Deque<Runnable> tasks;
  private boolean changed;
  private @Nullable Thread deliverer;

  /** The signals that have yet to reach the listeners. Written under the lock. */
  private volatile int unheard;

  /** Counts changes, so that a waiter can tell whether trying again could help. */
  private long version;

  Notifier(Object lock) {
    this.lock = lock;
  }

  Terminal.Subscription watch(Runnable watcher) {
    Runnable entry = watcher::run; // An identity of its own, in case it subscribes twice.
    synchronized (lock) {
      watchers = plus(List.of(watchers), entry).toArray(NO_CALLBACKS);
    }
    return () -> {
      synchronized (lock) {
        watchers = minus(List.of(watchers), entry).toArray(NO_CALLBACKS);
      }
    };
  }

  Terminal.Subscription listen(Terminal.SignalListener listener) {
    Terminal.SignalListener entry = listener::signal;
    synchronized (lock) {
      listeners = plus(listeners, entry);
    }
    return () -> {
      synchronized (lock) {
        listeners = minus(listeners, entry);
      }
    };
  }

  long version() {
    synchronized (lock) {
      return version;
    }
  }

  List<Sleep> sleepers() {
    synchronized (lock) {
      return sleepers;
    }
  }

  void setSleeping(Sleep sleep, boolean sleeping) {
    synchronized (lock) {
      sleepers = sleeping ? plus(sleepers, sleep) : minus(sleepers, sleep);
    }
  }

  void wakeSleepers() {
    synchronized (lock) {
      unparkSleepers();
    }
  }

  /** Under the lock. */
  void noteChange() {
    version++;
    changed = watchers.length > 0;
    unparkSleepers();
  }

  /** Under the lock. */
  void noteSignal(Signal signal, int target) {
    for (Terminal.SignalListener listener : listeners) {
      later(() -> listener.signal(signal, target));
    }
    if (!listeners.isEmpty()) {
      unheard++;
      later(this::signalHeard);
    }
  }

  /** Whether another thread is still carrying a signal to the listeners. */
  boolean isSignalUnderWay() {
    if (unheard == 0) {
      return false;
    }
    synchronized (lock) {
      return unheard > 0 && deliverer != Thread.currentThread();
    }
  }

  /** Under the lock. */
  void later(Runnable task) {
    if (tasks == null) {
      tasks = new ArrayDeque<>();
    }
    tasks.add(task);
  }

  /** Under the lock: whether the caller must {@link #deliver} once it has unlocked. */
  boolean claim() {
    boolean claimed = deliverer == null && (changed || tasks != null);
    if (claimed) {
      deliverer = Thread.currentThread();
    }
    return claimed;
  }

  void deliver() {
    while (true) {
      Deque<Runnable> due;
      Runnable[] told;
      synchronized (lock) {
        due = tasks;
        told = changed ? watchers : NO_CALLBACKS;
        tasks = null;
        changed = false;
        if (due == null && told.length == 0) {
          deliverer = null;
          return;
        }
      }
      if (due != null) {
        due.forEach(Notifier::run);
      }
      for (Runnable watcher : told) {
        run(watcher);
      }
    }
  }

  /** A listener may have made the signal pending for a sleeper. */
  private void signalHeard() {
    synchronized (lock) {
      unheard--;
      unparkSleepers();
    }
  }

  private void unparkSleepers() {
    for (int i = 0; i < sleepers.size(); i++) {
      LockSupport.unpark(sleepers.get(i).thread());
    }
  }

  /**
   * A failure is no fault of the call that happened to be delivering, and must not stop the rest.
   */
  private static void run(Runnable callback) {
    try {
      callback.run();
    } catch (Throwable failure) {
      Thread thread = Thread.currentThread();
      try {
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
      } catch (Throwable expected) {
        // As the JVM does, ignore a handler that fails too.
      }
    }
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private static <T> List<T> minus(List<T> list, T item) {
    return list.stream().filter(other -> other != item).toList();
  }
}
