package org.ttycompat.examples.readme;

import static org.ttycompat.host.SgttyHeaders.*;

import org.ttycompat.host.Unix;
import org.ttycompat.sgtty.Sgttyb;

/** Reads one key, as a 4.3BSD program would. */
public final class Porting {
  private Porting() {}

  public static void main(String[] arguments) {
    try (Unix unix = Unix.console("bsd43")) {
      Sgttyb saved = unix.gtty(0);
      unix.stty(0, saved.with(CBREAK).without(ECHO));
      unix.printf("Press a key: ");
      unix.printf("%c\n", unix.getchar());
      unix.stty(0, saved);
    }
  }
}
