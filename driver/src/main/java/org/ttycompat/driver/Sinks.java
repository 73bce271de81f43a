package org.ttycompat.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.snapshot.Archive;

/** What the embedder supplies for the status line and for AIX's logging. */
final class Sinks {
  private static final int NO_QUEUE = -1;
  private static final int LONGEST_STATUS = 512;

  private final @Nullable Supplier<String> status;
  private final Map<Integer, Consumer<byte[]>> queues;
  private int queue = NO_QUEUE;
  private boolean logging;

  Sinks(@Nullable Supplier<String> status, Map<Integer, Consumer<byte[]>> queues) {
    this.status = status;
    this.queues = Map.copyOf(queues);
  }

  void fetchStatus(Notifier events, Consumer<byte[]> print) {
    Supplier<String> source = status;
    if (source != null) {
      events.later(
          () -> {
            byte[] text = source.get().getBytes(UTF_8);
            print.accept(Arrays.copyOf(text, Math.min(text.length, LONGEST_STATUS)));
          });
    }
  }

  boolean isLogging() {
    return logging;
  }

  int queue() {
    return Math.max(0, queue);
  }

  int setQueue(int id) {
    if (!queues.containsKey(id)) {
      return Result.failure(Errno.EINVAL);
    }
    queue = id;
    return 0;
  }

  int setLogging(boolean on) {
    if (on && queue == NO_QUEUE) {
      return Result.failure(Errno.EINVAL);
    }
    logging = on;
    return 0;
  }

  void log(Notifier events, byte[] data, int offset, int count) {
    Consumer<byte[]> sink = Objects.requireNonNull(queues.get(queue));
    byte[] message = Arrays.copyOfRange(data, offset, offset + count);
    events.later(() -> sink.accept(message));
  }

  void persist(Archive archive) {
    queue =
        archive.field(
            "queue",
            queue,
            queue,
            json -> {
              int id = json.integer(NO_QUEUE, Integer.MAX_VALUE);
              if (id != NO_QUEUE && !queues.containsKey(id)) {
                throw json.error("the builder has no log queue " + id);
              }
              return id;
            });
    logging = archive.flag("logging", logging) && queue != NO_QUEUE;
  }
}
