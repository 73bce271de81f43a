package org.ttycompat.system.console;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.SignalHandler;
import org.ttycompat.host.Unix;

/**
 * A program that treats the console in the way that its first argument names. A second names the
 * profile.
 */
public final class Probe {
  private Probe() {}

  public static void main(String[] arguments) throws IOException {
    Unix unix = Unix.console(arguments.length > 1 ? arguments[1] : "linux");
    switch (arguments[0]) {
      case "exit" -> {
        unix.printf("last words\n");
        System.exit(3);
      }
      case "throw" -> throw new IllegalStateException("thrown");
      case "compute" -> compute(unix);
      case "lines" -> lines(unix);
      case "count" -> count(unix);
      case "bytes" -> bytes(unix);
      case "twice" -> twice(unix);
      case "filter" -> filter(unix);
      case "slow" -> slowShutdown(unix);
      case "lingering" -> shutDownWithAThreadLeft(unix);
      case "midline" -> dieInAWrite(unix);
      case "print" -> printForEver();
      case "keys" -> userKeys(unix);
      case "list" -> list(unix);
      case "pipe" -> pipe(unix);
      default -> throw new IllegalArgumentException(arguments[0]);
    }
    unix.close();
  }

  private static void compute(Unix unix) {
    unix.printf("busy\n");
    while (true) {
      LockSupport.park();
    }
  }

  private static void slowShutdown(Unix unix) {
    Runnable hook =
        () -> {
          unix.post(Signal.SIGTERM);
          unix.sleep(Duration.ofMillis(500));
          unix.printf("hook ended\n");
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
    unix.signal(Signal.SIGTERM, signal -> System.out.println("went on"));
    unix.signal(Signal.SIGHUP, signal -> System.out.println("went on"));
    try {
      unix.printf("sure? ");
      unix.getchar();
    } finally {
      System.out.println("went on");
    }
  }

  /** Made before the shutdown and started in it, the thread looks like a hook that never ends. */
  private static void shutDownWithAThreadLeft(Unix unix) {
    Thread lingering =
        new Thread(
            () -> {
              while (true) {
                LockSupport.park();
              }
            });
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  lingering.start();
                  unix.printf("hook ended\n");
                }));
    compute(unix);
  }

  /** The main thread is held for good with stdout in its hands, and a hook wants that too. */
  private static void dieInAWrite(Unix unix) {
    Runnable hook =
        () -> {
          unix.stdout().fputs("hook");
          unix.close();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
    unix.signal(Signal.SIGALRM, signal -> unix.raise(Signal.SIGTERM));
    unix.post(Signal.SIGALRM);
    unix.stdout().fputs("line\nlost");
  }

  private static void printForEver() {
    while (true) {
      System.out.println("y");
    }
  }

  private static void userKeys(Unix first) {
    first.close();
    try (Unix unix = Unix.builder().keepUserKeys(true).console("v7")) {
      unix.printf("ready\n");
      byte[] line = new byte[80];
      unix.printf("[%s]\n", new String(line, 0, unix.read(0, line) - 1));
      unix.pause();
    }
  }

  private static void list(Unix unix) {
    unix.printf("%d\n", unix.system(List.of("echo", "$HOME; *")));
    unix.printf("%d\n", unix.system(List.of("./no such program")));
    unix.printf("%d\n", unix.system("kill -s KILL $$"));
    unix.signal(Signal.SIGINT, SignalHandler.SIG_IGN);
    unix.printf("%d\n", unix.system("kill -s INT $$"));
  }

  private static void lines(Unix unix) {
    unix.signal(Signal.SIGCONT, signal -> unix.printf("continued\n"));
    unix.printf("ready\n");
    byte[] line = new byte[80];
    for (int count; (count = unix.read(0, line)) > 0; ) {
      unix.printf("[%s]\n", new String(line, 0, count - 1));
    }
  }

  private static void count(Unix unix) {
    unix.printf("ready\n");
    int total = 0;
    while (unix.getchar() != Unix.EOF) {
      total++;
    }
    unix.printf("read %d\n", total);
  }

  private static void bytes(Unix unix) {
    unix.tcsetattr(0, Tty.When.TCSANOW, unix.tcgetattr(0).cfmakeraw());
    unix.printf("raw:");
    for (int i = 0; i < 256; i++) {
      unix.putchar(255 - unix.getchar());
    }
  }

  private static void twice(Unix unix) throws IOException {
    try {
      Unix.console("v7");
    } catch (IllegalStateException refusal) {
      unix.printf("%s\n", refusal.getMessage());
    }
    unix.close();
    Unix.console("v7").close();
    System.out.println("closed");
    System.out.println("System.in has " + (char) System.in.read());
  }

  private static void filter(Unix unix) throws IOException {
    for (int fd = 0; fd <= 2; fd++) {
      int asked = fd;
      unix.dprintf(2, "%d: %s %s\n", fd, unix.isatty(fd), outcome(() -> unix.tcgetattr(asked)));
    }
    unix.dprintf(2, "/dev/tty: %s\n", unix.isatty(2) ? "unused" : outcome(unix::openTty));
    unix.inputStream(0).transferTo(unix.outputStream(1));
  }

  private static void pipe(Unix unix) {
    unix.signal(Signal.SIGINT, signal -> unix.printf("caught\n"));
    unix.siginterrupt(Signal.SIGINT, true);
    unix.setNonBlocking(0, true);
    boolean empty = unix.select(Set.of(0), Set.of(), Duration.ZERO).isEmpty();
    String refusal = outcome(unix::getchar);
    unix.setNonBlocking(0, false);
    // Not a call of ours, so the read is the first that can meet the signal.
    System.out.println("empty " + empty + ", " + refusal);
    unix.printf("%s\n", outcome(unix::getchar));
    unix.printf("%s %c\n", unix.select(Set.of(0), Set.of()).readable(), unix.getchar());
  }

  private static String outcome(Runnable call) {
    try {
      call.run();
      return "ok";
    } catch (ErrnoException failure) {
      return failure.errno().name();
    }
  }
}
