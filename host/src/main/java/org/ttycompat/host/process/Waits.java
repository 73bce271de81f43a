package org.ttycompat.host.process;

import static org.ttycompat.api.Tty.NO_DEADLINE;
import static org.ttycompat.api.Tty.Readiness.READABLE;
import static org.ttycompat.api.Tty.Readiness.WRITABLE;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty.Readiness;

/** The calls that do nothing but wait, on the terminal's clock. No platform restarts them. */
public final class Waits {
  private static final Duration POLL = Duration.ofMillis(Descriptor.POLL_MILLIS);

  private final UnixProcess process;

  /** The descriptors that a select found ready. */
  public record Selection(Set<Integer> readable, Set<Integer> writable) {
    public boolean isEmpty() {
      return readable.isEmpty() && writable.isEmpty();
    }
  }

  public Waits(UnixProcess process) {
    this.process = process;
  }

  public Selection select(Set<Integer> reading, Set<Integer> writing, long deadline) {
    return select(reading, writing, deadline, () -> false);
  }

  /** Also ends once it is abandoned, which {@link UnixProcess#announce} must then make known. */
  public Selection select(
      Set<Integer> reading, Set<Integer> writing, long deadline, BooleanSupplier abandoned) {
    BooleanSupplier over = () -> abandoned.getAsBoolean() || !ready(reading, writing).isEmpty();
    boolean polls = reading.stream().anyMatch(fd -> descriptor(fd).needsPolling());
    while (true) {
      long until = polls ? Math.min(deadline, deadlineAfter("select", POLL)) : deadline;
      if (!process.await("select", over, until)) {
        throw process.failure("select", Errno.EINTR, "");
      }
      Selection ready = ready(reading, writing);
      if (!ready.isEmpty() || now() >= deadline || abandoned.getAsBoolean()) {
        return ready;
      }
    }
  }

  public Duration sleep(Duration time) {
    long deadline = deadlineAfter("sleep", time);
    while (process.await("sleep", () -> false, deadline)) {
      if (now() >= deadline) {
        return Duration.ZERO;
      }
    }
    return Duration.ofNanos(Math.max(0, deadline - now()));
  }

  /** Once the keyboard has ended and no alarm is set, only the hang-up can still come. */
  public void pause() {
    Host host = process.host();
    Alarm alarm = process.signals().alarm();
    BooleanSupplier nothingCanCome =
        () -> host.hasKeyboardEnded() && alarm.deadline() == NO_DEADLINE;
    boolean goesOn = process.await("pause", nothingCanCome, NO_DEADLINE);
    if (goesOn && nothingCanCome.getAsBoolean() && !process.signals().isPending()) {
      host.hangUp();
    }
    while (goesOn) {
      goesOn = process.await("pause", () -> false, NO_DEADLINE);
    }
  }

  /** Waits with this mask until a handler has run. No signal can slip in between the two. */
  public void pause(UnaryOperator<Set<Signal>> change) {
    Signals signals = process.signals();
    signals.checkAlive();
    Set<Signal> before = signals.changeMask(change);
    try {
      pause();
    } finally {
      signals.changeMask(any -> before);
    }
    signals.deliver();
  }

  /** Waits for work outside the program. Handlers run meanwhile, and do not end the wait. */
  public void complete(String name, CompletableFuture<?> work) {
    work.whenComplete((result, failure) -> process.announce());
    while (!work.isDone()) {
      process.await(name, work::isDone, NO_DEADLINE);
    }
  }

  /** Sets the timer behind SIGALRM, and returns the setting that it had. */
  public Alarm.Setting setAlarm(String name, Duration value, Duration interval) {
    if (value.isNegative() || interval.isNegative()) {
      throw process.failure(name, Errno.EINVAL, "the time is negative");
    }
    process.begin(name);
    Alarm.Setting previous = process.signals().alarm().set(value, interval);
    process.announce(); // Another thread may be waiting with the old deadline.
    return previous;
  }

  public long deadlineAfter(String call, Duration time) {
    if (time.isNegative()) {
      throw process.failure(call, Errno.EINVAL, "the time is negative");
    }
    long now = now();
    return time.compareTo(Duration.ofNanos(NO_DEADLINE - now)) < 0
        ? now + time.toNanos()
        : NO_DEADLINE;
  }

  private long now() {
    return process.terminal().clock().nanos();
  }

  private Selection ready(Set<Integer> reading, Set<Integer> writing) {
    return new Selection(those(reading, READABLE), those(writing, WRITABLE));
  }

  private Set<Integer> those(Set<Integer> fds, Readiness condition) {
    return fds.stream().filter(fd -> descriptor(fd).isReady(condition)).collect(Collectors.toSet());
  }

  private Descriptor descriptor(int fd) {
    Descriptor descriptor = process.descriptors().get(fd);
    if (descriptor == null) {
      throw process.failure("select on descriptor " + fd, Errno.EBADF, "");
    }
    return descriptor;
  }
}
