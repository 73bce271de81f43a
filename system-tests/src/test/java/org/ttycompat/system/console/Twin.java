package org.ttycompat.system.console;

import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Signal.SIGALRM;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGIO;
import static org.ttycompat.api.Signal.SIGPIPE;
import static org.ttycompat.api.Signal.SIGQUIT;
import static org.ttycompat.api.Signal.SIGTERM;
import static org.ttycompat.api.Tty.When.TCSANOW;
import static org.ttycompat.host.SignalHandler.SIG_DFL;
import static org.ttycompat.host.SignalHandler.SIG_IGN;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.SignalMask;
import org.ttycompat.host.Unix;

/** The port of twin.c. The first argument names a behaviour. */
public final class Twin {
  private final Unix unix = Unix.console("linux");
  private int ticks;

  private Twin() {}

  public static void main(String[] arguments) {
    Twin twin = new Twin();
    twin.run(arguments);
    if (!arguments[0].equals("return")) {
      twin.unix.close();
    }
  }

  private void run(String[] arguments) {
    switch (arguments[0]) {
      case "confirm" -> confirm();
      case "catch" -> {
        unix.signal(SIGQUIT, this::report);
        unix.signal(SIGTERM, this::report);
        unix.printf("pid %d\n", unix.getpid());
        confirm();
      }
      case "yes" -> yes();
      case "epipe" -> {
        unix.signal(SIGPIPE, SIG_IGN);
        try {
          yes();
        } catch (ErrnoException failure) {
          unix.perror("write");
        }
      }
      case "margin" -> {
        unix.printf("one\n");
        System.out.println("two");
        System.err.println("three");
      }
      case "exit" -> {
        unix.stdout().fputs("unflushed");
        unix.exit(259);
      }
      case "return" -> unix.stdout().fputs("unflushed");
      case "pid" -> {
        unix.printf("pid %d\n", unix.getpid());
        confirm();
      }
      case "statuses" ->
          Stream.of(arguments).skip(1).forEach(line -> unix.printf("%d\n", unix.system(line)));
      case "timers" -> timers();
      case "masks" -> masks();
      case "child" -> child(arguments[1]);
      case "descriptors" -> descriptors();
      case "getpass" -> {
        unix.stdout().fputs("(held)");
        unix.printf("[%s]\n", unix.getpass("Password:"));
      }
      case "async" -> async();
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  private void report(Signal signal) {
    unix.printf("caught %d\n", unix.terminal().profile().number(signal).orElseThrow());
  }

  private void confirm() {
    unix.printf("sure? ");
    unix.printf("read %d\n", unix.read(0, new byte[80]));
  }

  private void yes() {
    while (true) {
      unix.printf("y\n");
    }
  }

  private void timers() {
    unix.signal(SIGALRM, signal -> ticks++);
    unix.alarm(100);
    unix.printf("left %s\n", unix.alarm(0) > 50 ? "most" : "little");
    try (SignalMask mask = unix.holding(SIGALRM)) {
      unix.setitimer(Duration.ofMillis(20), Duration.ofMillis(20));
      while (ticks < 3) {
        unix.sigsuspend(mask.previous());
      }
      unix.printf("ticked\n");
    }
    unix.signal(SIGALRM, SIG_IGN);
    unix.alarm(0);
    unix.signal(SIGALRM, SIG_DFL);
    unix.alarm(1);
    while (true) {
      LockSupport.park();
    }
  }

  private void masks() {
    SignalMask mask = unix.holding(SIGINT);
    try (mask) {
      confirm();
      unix.printf("pending %d\n", unix.sigpending().contains(SIGINT) ? 1 : 0);
    }
    unix.printf("survived\n");
  }

  private void child(String command) {
    unix.tcsetattr(0, TCSANOW, unix.tcgetattr(0).without(ECHO));
    unix.printf("status %d\n", unix.system(command));
    TtyState modes = unix.terminal().state();
    unix.printf("echo %d kill %d\n", modes.has(ECHO) ? 1 : 0, modes.character(VKILL));
  }

  private void descriptors() {
    unix.dprintf(2, "%s %d\n", unix.ttyname(0), unix.getpid());
    if (!unix.isatty(1)) {
      unix.perror("stdout");
    }
    unix.dup2(1, 5);
    unix.dup2(2, 1);
    unix.dprintf(5, "status %d\n", unix.system("echo from the child"));
  }

  private void async() {
    unix.signal(SIGIO, signal -> ticks++);
    unix.setAsync(0, true);
    unix.printf("ready\n");
    while (ticks == 0) {
      unix.sleep(Duration.ofMillis(10));
    }
    unix.setAsync(0, false);
    confirm();
  }
}
