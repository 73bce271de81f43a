package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Bytes;

/** The program behind {@code try}: it reads, catches signals, and tells of both. */
final class TryProgram {
  private static final Pattern LEAVE = Pattern.compile("(?i)exit[\r\n]");
  private static final int LEAVE_LENGTH = 5;
  private static final int WIDTH = 78;
  private static final Duration POLL = Duration.ofMillis(500);

  private final Unix unix;
  private final Profile profile;

  /** The end of what has been read, since without ICANON the word comes in pieces. */
  private String recent = "";

  TryProgram(Unix unix) {
    this.unix = unix;
    profile = unix.terminal().profile();
  }

  void run() {
    for (Signal signal : Signal.values()) {
      if (signal != Signal.SIGHUP && profile.number(signal).isPresent()) {
        unix.signal(signal, this::report);
      }
    }
    say(profile.name() + ": " + profile.description());
    sayKeys();
    say("To leave, type exit and Return.");
    byte[] buffer = new byte[4096];
    boolean leaves = false;
    while (!leaves) {
      leaves = readOnce(buffer);
    }
  }

  private boolean readOnce(byte[] buffer) {
    TtyState modes = unix.terminal().state();
    try {
      if (!modes.has(ICANON) && modes.min() == 0 && modes.time() == 0) {
        // Such reads never wait, and would fill the screen with nothing.
        unix.sleep(POLL);
      }
      String text = new String(buffer, 0, unix.read(0, buffer), ISO_8859_1);
      say("read " + text.length() + ": " + Bytes.quote(text));
      recent = recent.substring(Math.max(0, recent.length() - LEAVE_LENGTH)) + text;
      return LEAVE.matcher(recent).find();
    } catch (ErrnoException failure) {
      if (failure.errno() != Errno.EINTR) {
        throw failure;
      }
      say("read: " + failure.errno());
      return false;
    }
  }

  private void report(Signal signal) {
    unix.signal(signal, this::report);
    say("signal " + signal);
  }

  private void sayKeys() {
    TtyState modes = unix.terminal().state();
    StringBuilder line = new StringBuilder();
    for (ControlChar which : ControlChar.values()) {
      int key = modes.character(which);
      if (key > 0) {
        String name = which.name().substring(1).toLowerCase(Locale.ROOT);
        String entry = "  " + name + " " + ControlChar.describe(key);
        if (line.length() + entry.length() > WIDTH) {
          say(line.toString());
          line.setLength(0);
        }
        line.append(entry);
      }
    }
    say(line.toString());
  }

  private void say(String line) {
    TtyState modes = unix.terminal().state();
    unix.printf(modes.has(OPOST) && modes.has(ONLCR) ? "%s\n" : "%s\r\n", line);
  }
}
