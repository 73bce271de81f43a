package org.ttycompat.driver.tty;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.snapshot.Archive;

/** AIX's logging (TCLOG): a copy of what programs write, for one of the embedder's queues. */
public final class OutputLog {
  private static final int NO_QUEUE = -1;

  private final Map<Integer, Consumer<byte[]>> queues;
  private int queue = NO_QUEUE;
  private boolean logging;

  public OutputLog(Map<Integer, Consumer<byte[]>> queues) {
    this.queues = Map.copyOf(queues);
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

  Effect message(byte[] data, int offset, int count) {
    return new Effect.LogMessage(
        Objects.requireNonNull(queues.get(queue)),
        Arrays.copyOfRange(data, offset, offset + count));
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
