package org.ttycompat.host.jline;

import java.io.IOError;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.Curses;
import org.jline.utils.InfoCmp;

/** JLine's terminal descriptions, and its interpreter of their parameters. */
public final class Terminfo {
  /** A character constant, a doubled percent sign, a zero-filled number or a special character. */
  private static final Pattern MISREAD = Pattern.compile("(?s)%'(.)'|%%|%0(\\d)d|[\\\\^$]");

  /** The one description that is our own: old programs expect it, and JLine has none. */
  static final String VT100 = "vt100";

  private Terminfo() {}

  /**
   * The description in terminfo's source form. The bundled copies come before the machine's
   * database, so that a common terminal is the same everywhere and no program is run to find it.
   */
  public static Optional<String> source(String name) {
    if (name.equals(VT100)) {
      return Optional.of(Tables.read(Terminfo.class, "vt100.txt"));
    }
    return sourceFromJLine(name).map(Tables::withoutRemarks);
  }

  private static Optional<String> sourceFromJLine(String name) {
    String bundled = InfoCmp.getDefaultInfoCmp(name);
    if (bundled != null) {
      return Optional.of(bundled);
    }
    try {
      return Optional.ofNullable(InfoCmp.getInfoCmp(name));
    } catch (IOException unknown) {
      return Optional.empty();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Fills in the parameters of a string whose escapes are decoded; empty if it is malformed. */
  public static Optional<String> expand(String string, int first, int second) {
    String source = MISREAD.matcher(string).replaceAll(Terminfo::respell);
    try {
      return Optional.ofNullable(Curses.tputs(source, first, second));
    } catch (IOError malformed) {
      return Optional.empty();
    }
  }

  /** JLine would decode escapes a second time, sleep for a delay, and drop the zero of %02d. */
  private static String respell(MatchResult found) {
    String text = found.group();
    if (found.group(1) != null) {
      text = "%{" + (int) found.group(1).charAt(0) + "}";
    } else if (found.group(2) != null) {
      text = "%" + found.group(2) + "." + found.group(2) + "d";
    } else if (text.length() == 1) {
      text = String.format(Locale.ROOT, "\\%03o", (int) text.charAt(0));
    }
    return Matcher.quoteReplacement(text);
  }
}
