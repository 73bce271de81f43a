package org.ttycompat.host;

import static org.ttycompat.api.Tty.NO_DEADLINE;
import static org.ttycompat.api.Tty.Readiness.READABLE;
import static org.ttycompat.api.Tty.Readiness.WRITABLE;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Tty.Readiness;

/** The calls that do nothing but wait, on the terminal's clock. No platform restarts them. */
final class Waits {
  private static final Duration POLL = Duration.ofMillis(Redirection.POLL_MILLIS);

  private final Program program;

  Waits(Program program) {
    this.program = program;
  }

  Unix.Ready select(Set<Integer> reading, Set<Integer> writing, long deadline) {
    boolean polls = reading.stream().anyMatch(fd -> descriptor(fd) instanceof Redirection);
    while (true) {
      long until = polls ? Math.min(deadline, deadlineAfter("select", POLL)) : deadline;
      if (!program.await("select", () -> !ready(reading, writing).isEmpty(), until)) {
        throw program.failure("select", Errno.EINTR, "");
      }
      Unix.Ready ready = ready(reading, writing);
      if (!ready.isEmpty() || now() >= deadline) {
        return ready;
      }
    }
  }

  Duration sleep(Duration time) {
    long deadline = deadlineAfter("sleep", time);
    while (program.await("sleep", () -> false, deadline)) {
      if (now() >= deadline) {
        return Duration.ZERO;
      }
    }
    return Duration.ofNanos(Math.max(0, deadline - now()));
  }

  /** Once input has ended, the hang-up is the only signal that can still come. */
  void pause() {
    Host host = program.host;
    boolean goesOn = program.await("pause", host::hasInputEnded, NO_DEADLINE);
    if (goesOn && host.hasInputEnded()) {
      host.hangUp();
    }
    while (goesOn) {
      goesOn = program.await("pause", () -> false, NO_DEADLINE);
    }
  }

  long deadlineAfter(String call, Duration time) {
    if (time.isNegative()) {
      throw program.failure(call, Errno.EINVAL, "the time is negative");
    }
    long now = now();
    return time.compareTo(Duration.ofNanos(NO_DEADLINE - now)) < 0
        ? now + time.toNanos()
        : NO_DEADLINE;
  }

  private long now() {
    return program.terminal.clock().nanos();
  }

  private Unix.Ready ready(Set<Integer> reading, Set<Integer> writing) {
    return new Unix.Ready(those(reading, READABLE), those(writing, WRITABLE));
  }

  private Set<Integer> those(Set<Integer> fds, Readiness condition) {
    return fds.stream().filter(fd -> descriptor(fd).isReady(condition)).collect(Collectors.toSet());
  }

  private Descriptor descriptor(int fd) {
    Descriptor descriptor = program.descriptors.get(fd);
    if (descriptor == null) {
      throw program.failure("select on descriptor " + fd, Errno.EBADF, "");
    }
    return descriptor;
  }
}
