package org.ttycompat.examples.readme;

import static org.ttycompat.host.SgttyHeaders.*;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.ttycompat.host.Unix;

/** Counts seconds until the interrupt key, and then runs a command. */
public final class Stopwatch {
  private Stopwatch() {}

  public static void main(String[] arguments) {
    try (Unix unix = Unix.console("bsd43")) {
      run(unix);
    }
  }

  static void run(Unix unix) {
    AtomicInteger seconds = new AtomicInteger();
    unix.signal(SIGALRM, signal -> unix.printf("\r%d ", seconds.incrementAndGet()));
    unix.signal(SIGINT, signal -> stop(unix, seconds.get()));
    unix.printf("Press Ctrl-C to stop.\n");
    unix.setitimer(Duration.ofSeconds(1), Duration.ofSeconds(1));
    while (true) {
      unix.pause(); // The handlers run inside this call.
    }
  }

  private static void stop(Unix unix, int seconds) {
    unix.alarm(0); // This turns the timer off.
    unix.printf("\nStopped after %d seconds, on ", seconds);
    unix.system("date");
    unix.exit(0);
  }
}
