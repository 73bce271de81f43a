package org.ttycompat.wasm.calls;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ttycompat.driver.Clock;
import org.ttycompat.host.IntervalTimer;
import org.ttycompat.host.Unix;

/** The time and every wait, all by the terminal's clock, so that a test's clock governs them. */
final class WaitCalls {
  private static final int SUBSCRIPTION_SIZE = 48;
  private static final int EVENT_SIZE = 32;

  private static final int CLOCK = 0;
  private static final int READ = 1;
  private static final int WRITE = 2;

  private static final int REALTIME = 0;
  private static final int ABSOLUTE = 1;

  /** About 146 years, which leaves room to add it to any clock. */
  private static final long LONGEST = Long.MAX_VALUE / 2;

  private final Unix unix;
  private final Descriptors descriptors;
  private final Clock clock;
  private final long start;
  private final long startOfDay = Duration.between(Instant.EPOCH, Instant.now()).toNanos();

  /** One thing that {@code poll_oneoff} waits for: a descriptor, or nanoseconds from now. */
  private record Subscription(long tag, int kind, int fd, long nanos) {}

  WaitCalls(Unix unix, Descriptors descriptors) {
    this.unix = unix;
    this.descriptors = descriptors;
    clock = unix.terminal().clock();
    start = clock.nanos();
  }

  void addTo(Imports imports) {
    imports.replace("poll_oneoff", this::poll);
    imports.replace("clock_time_get", this::tellTime);
    imports.glue("sleep", "i", this::sleep);
    imports.glue("alarm", "i", call -> unix.alarm(call.integer(0) & Integer.MAX_VALUE));
    imports.glueAction("get_timer", "ii", this::getTimer);
    imports.glueAction("set_timer", "ll", this::setTimer);
  }

  private void tellTime(Call call) {
    // A loop that only watches the time must see its signals too.
    unix.sleep(Duration.ZERO);
    call.writeLong(call.integer(2), now(call.integer(0)));
  }

  private long now(int clockId) {
    return clock.nanos() - start + (clockId == REALTIME ? startOfDay : 0);
  }

  private int sleep(Call call) {
    Duration left = unix.sleep(Duration.ofNanos(call.readLong(call.integer(0))));
    call.writeLong(call.integer(0), left.toNanos());
    return left.isZero() ? 0 : -Wasi.EINTR;
  }

  private void getTimer(Call call) {
    IntervalTimer timer = unix.getitimer();
    call.writeLong(call.integer(0), timer.value().toNanos());
    call.writeLong(call.integer(1), timer.interval().toNanos());
  }

  private void setTimer(Call call) {
    unix.setitimer(Duration.ofNanos(call.arguments[0]), Duration.ofNanos(call.arguments[1]));
  }

  private void poll(Call call) {
    List<Subscription> subscriptions = subscriptions(call);
    Set<Integer> reading = new HashSet<>();
    Set<Integer> writing = new HashSet<>();
    long timeout = LONGEST;
    for (Subscription one : subscriptions) {
      if (isOnUnix(one)) {
        (one.kind == READ ? reading : writing).add(descriptors.unix(one.fd));
      } else {
        timeout = Math.min(timeout, one.nanos);
      }
    }
    Unix.Ready ready =
        timeout == LONGEST
            ? unix.select(reading, writing)
            : unix.select(reading, writing, Duration.ofNanos(timeout));
    long waited = ready.isEmpty() ? timeout : 0;
    int count = 0;
    for (Subscription one : subscriptions) {
      Set<Integer> found = one.kind == READ ? ready.readable() : ready.writable();
      if (isOnUnix(one) ? found.contains(descriptors.unix(one.fd)) : one.nanos <= waited) {
        call.write(call.integer(1) + EVENT_SIZE * count++, event(one));
      }
    }
    call.writeInt(call.integer(3), count);
  }

  /** A file is always ready, and so is a bad descriptor, so their time is 0. */
  private List<Subscription> subscriptions(Call call) {
    ByteBuffer all = call.records(call.integer(0), call.integer(2), SUBSCRIPTION_SIZE);
    if (!all.hasRemaining()) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    List<Subscription> subscriptions = new ArrayList<>();
    for (int at = 0; at < all.limit(); at += SUBSCRIPTION_SIZE) {
      int kind = all.get(at + 8);
      int clockOrFd = all.getInt(at + 16);
      long nanos = 0;
      if (kind == CLOCK) {
        long time = all.getLong(at + 24);
        boolean absolute = (all.getShort(at + 40) & ABSOLUTE) != 0;
        nanos = time < 0 ? LONGEST : Math.max(0, time - (absolute ? now(clockOrFd) : 0));
      } else if (kind != READ && kind != WRITE) {
        throw new Wasi.Failure(Wasi.EINVAL);
      }
      subscriptions.add(new Subscription(all.getLong(at), kind, clockOrFd, nanos));
    }
    return subscriptions;
  }

  private byte[] event(Subscription one) {
    boolean bad = one.kind != CLOCK && !descriptors.isOpen(one.fd);
    ByteBuffer event = Call.buffer(EVENT_SIZE).putLong(one.tag);
    event.putShort((short) (bad ? Wasi.EBADF : 0)).put((byte) one.kind);
    // The count of bytes is only a promise that there is at least one.
    return event.putLong(16, one.kind == CLOCK ? 0 : 1).array();
  }

  private boolean isOnUnix(Subscription one) {
    return one.kind != CLOCK && descriptors.isOpen(one.fd) && descriptors.isUnix(one.fd);
  }
}
