package org.ttycompat.driver.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.line.Effect;

/** Carries effects to the embedder's callbacks. None of this runs under the terminal's lock. */
public final class Notifier {
  private static final int LONGEST_STATUS = 512;

  /** How many deliveries, of any terminal, the thread is inside. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  // Each list is immutable, so that a delivery can go through it while callbacks come and go.
  private final AtomicReference<List<Runnable>> watchers = new AtomicReference<>(List.of());
  private final AtomicReference<List<ObjIntConsumer<Signal>>> listeners =
      new AtomicReference<>(List.of());

  private final @Nullable Supplier<String> statusLine;

  public Notifier(@Nullable Supplier<String> statusLine) {
    this.statusLine = statusLine;
  }

  /** Whether the current thread is running a callback of some terminal. */
  public static boolean isInCallback() {
    return DEPTH.get()[0] > 0;
  }

  /** Adds a callback for changes, and returns what removes it. */
  public Runnable watch(Runnable watcher) {
    Runnable entry = watcher::run; // An identity of its own, in case it subscribes twice.
    return subscribe(watchers, entry);
  }

  /** Adds a listener for signals, and returns what removes it. */
  public Runnable listen(ObjIntConsumer<Signal> listener) {
    ObjIntConsumer<Signal> entry = listener::accept;
    return subscribe(listeners, entry);
  }

  boolean isWatched() {
    return !current(watchers).isEmpty();
  }

  /** Delivers effects in order. The status line, once fetched, is given to {@code printer}. */
  void tell(List<Effect> effects, Consumer<byte[]> printer) {
    for (Effect effect : effects) {
      if (effect instanceof Effect.DirectedSignal sent) {
        current(listeners)
            .forEach(listener -> run(() -> listener.accept(sent.signal(), sent.target())));
      } else if (effect instanceof Effect.LogMessage message) {
        run(() -> message.queue().accept(message.data()));
      } else if (effect == Effect.Request.STATUS) {
        run(() -> fetchStatus(printer));
      }
    }
  }

  void tellOfChange() {
    List<Runnable> all = current(watchers);
    for (int i = 0; i < all.size(); i++) {
      run(all.get(i));
    }
  }

  private static <T> Runnable subscribe(AtomicReference<List<T>> entries, T entry) {
    entries.updateAndGet(old -> Rosters.with(old, entry));
    return () -> entries.updateAndGet(old -> Rosters.without(old, entry));
  }

  private static <T> List<T> current(AtomicReference<List<T>> entries) {
    return Objects.requireNonNull(entries.get());
  }

  private void fetchStatus(Consumer<byte[]> printer) {
    if (statusLine != null) {
      byte[] text = statusLine.get().getBytes(UTF_8);
      printer.accept(Arrays.copyOf(text, Math.min(text.length, LONGEST_STATUS)));
    }
  }

  /**
   * A failure is no fault of the call that happened to be delivering, and must not stop the rest.
   */
  private static void run(Runnable callback) {
    int[] depth = DEPTH.get();
    depth[0]++;
    try {
      callback.run();
    } catch (Throwable failure) {
      Thread thread = Thread.currentThread();
      try {
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
      } catch (Throwable expected) {
        // As the JVM does, ignore a handler that fails too.
      }
    } finally {
      depth[0]--;
    }
  }
}
