package org.ttycompat.examples.ports;

import static org.ttycompat.host.SgttyHeaders.*;

import org.ttycompat.host.SignalHandler;
import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.Sgttyb;

/** Seventh Edition: asks for a new password twice, with the echo off. */
public final class Password {
  private static final int LINE_SIZE = 4096;

  private Password() {}

  /** Exits with 0 if the two agree. It takes no arguments. */
  public static void main(String[] arguments) {
    Port.withoutArguments("password", arguments, "v7", Password::run);
  }

  static int run(Unix unix) {
    unix.dprintf(2, "On V7, # erases a character and @ the line.\n");
    String first = ask(unix, "New password: ");
    if (first.isEmpty()) {
      unix.printf("Password unchanged.\n");
      return 1;
    }
    if (!ask(unix, "Once more: ").equals(first)) {
      unix.printf("They differ.\n");
      return 1;
    }
    unix.printf("They agree.\n");
    return 0;
  }

  private static String ask(Unix unix, String prompt) {
    if (!unix.isatty(0)) {
      return readLine(unix);
    }
    // To be interrupted here would leave the terminal without its echo.
    SignalHandler onInterrupt = unix.signal(SIGINT, SIG_IGN);
    Sgttyb saved = unix.gtty(0);
    unix.stty(0, saved.without(ECHO));
    unix.dprintf(2, "%s", prompt);
    String answer = readLine(unix);
    unix.dprintf(2, "\n");
    unix.stty(0, saved);
    unix.signal(SIGINT, onInterrupt);
    return answer;
  }

  private static String readLine(Unix unix) {
    String line = unix.stdin().fgets(LINE_SIZE);
    return line == null ? "" : line.replace("\n", "");
  }
}
