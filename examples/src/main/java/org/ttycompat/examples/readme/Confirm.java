package org.ttycompat.examples.readme;

import static org.ttycompat.host.SgttyHeaders.*;

import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.Sgttyb;

/** Asks a question, and takes one key for an answer. Ten seconds of silence mean no. */
public final class Confirm {
  private Confirm() {}

  public static void main(String[] arguments) {
    try (Unix unix = Unix.console("bsd43")) {
      ask(unix, arguments.length > 0 ? arguments[0] : "Go on");
    }
  }

  static void ask(Unix unix, String question) {
    Sgttyb saved = unix.gtty(0);
    unix.signal(SIGINT, signal -> finish(unix, saved, 'n'));
    unix.signal(SIGALRM, signal -> finish(unix, saved, 'n'));
    unix.stty(0, saved.with(CBREAK).without(ECHO));
    unix.stdout().printf("%.60s? ", question);
    unix.stdout().fflush();
    unix.alarm(10);
    finish(unix, saved, unix.stdin().getc());
  }

  private static void finish(Unix unix, Sgttyb saved, int key) {
    unix.stty(0, saved);
    unix.stdout().printf("%s\n", key == 'y' ? "yes" : "no");
    unix.exit(key == 'y' ? 0 : 1);
  }
}
