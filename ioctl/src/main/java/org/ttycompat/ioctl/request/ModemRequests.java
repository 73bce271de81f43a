package org.ttycompat.ioctl.request;

import java.util.Arrays;
import org.ttycompat.api.Errno;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.abi.FlagTable;
import org.ttycompat.profiles.abi.Trait;

/** The requests about the modem lines. Each platform has its own bits for them. */
final class ModemRequests {
  private static final int NO_LINES = Result.failure(Errno.ENOTTY);

  private final FlagTable table;
  private final long[] ours;
  private final long[] theirs;
  private final boolean neverFail;

  private ModemRequests(Catalog<?> catalog) {
    table = catalog.platform().encodings().flags("modem");
    ours = Arrays.stream(ModemLine.values()).mapToLong(ModemLine::bit).toArray();
    theirs =
        Arrays.stream(ModemLine.values()).mapToLong(line -> table.value("TIOCM_" + line)).toArray();
    neverFail = catalog.platform().driver().has(Trait.MODEM_REQUESTS_NEVER_FAIL);
  }

  static void addTo(Catalog<?> catalog) {
    new ModemRequests(catalog).add(catalog);
  }

  private void add(Catalog<?> catalog) {
    int enabled = neverFail ? (int) table.value("TIOCM_LE") : 0;
    catalog.intOut(
        "TIOCMGET", table::describe, this::lines, lines -> respell(lines, ours, theirs) | enabled);
    // A set lowers every line and then raises those named.
    catalog.intIn("TIOCMSET", table::describe, (tty, bits) -> change(tty, named(bits), -1));
    catalog.intIn("TIOCMBIS", table::describe, (tty, bits) -> change(tty, named(bits), 0));
    catalog.intIn("TIOCMBIC", table::describe, (tty, bits) -> change(tty, 0, named(bits)));
    catalog.action("TIOCSDTR", tty -> change(tty, ModemLine.DTR.bit(), 0));
    catalog.action("TIOCCDTR", tty -> change(tty, 0, ModemLine.DTR.bit()));
  }

  private int lines(Tty tty) {
    int lines = tty.modemLines();
    return neverFail && lines == NO_LINES ? ModemLine.CAR.bit() : lines;
  }

  private int change(Tty tty, int raise, int lower) {
    int result = tty.changeModemLines(raise, lower);
    return neverFail && result == NO_LINES ? 0 : result;
  }

  private int named(long guestBits) {
    return respell(guestBits, theirs, ours);
  }

  /** Rewrites a mask in other bits; the two arrays list the same lines in the same order. */
  private static int respell(long mask, long[] from, long[] to) {
    long result = 0;
    for (int i = 0; i < from.length; i++) {
      result |= (mask & from[i]) != 0 ? to[i] : 0;
    }
    return (int) result;
  }
}
