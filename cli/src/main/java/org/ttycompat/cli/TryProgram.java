package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.engine.Bytes;

/** The program behind {@code try}: it tells of each read and signal, and obeys stty and exit. */
final class TryProgram {
  // Without ICANON nothing can be erased, so a command counts whatever was typed before it.
  private static final Pattern LEAVE = Pattern.compile("(?i)exit$");
  private static final Pattern STTY = Pattern.compile("(?is)^.*stty( .*)?$");
  private static final int LONGEST_LINE = 4096;
  private static final Duration POLL = Duration.ofMillis(500);

  /** The signals that are left to end the program, since no key sends them. */
  private static final List<Signal> FATAL =
      List.of(Signal.SIGHUP, Signal.SIGALRM, Signal.SIGTERM, Signal.SIGPIPE);

  private final Unix unix;
  private final Profile profile;

  /** The end of the line so far, since without ICANON it comes in pieces. */
  private final StringBuilder line = new StringBuilder();

  TryProgram(Unix unix) {
    this.unix = unix;
    profile = unix.terminal().profile();
  }

  void run() {
    for (Signal signal : Signal.values()) {
      if (!FATAL.contains(signal) && profile.number(signal).isPresent()) {
        unix.signal(signal, this::report);
      }
    }
    say(profile.name() + ": " + profile.description());
    sayKeys();
    say("To change the modes, type a line such as: stty -echo");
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
      return obey(text);
    } catch (ErrnoException failure) {
      if (failure.errno() != Errno.EINTR) {
        throw failure;
      }
      say("read: " + failure.errno());
      return false;
    }
  }

  /** Carries out the commands that this text completes; true if one says to leave. */
  private boolean obey(String text) {
    for (char key : text.toCharArray()) {
      if (key != '\r' && key != '\n') {
        line.append(key).delete(0, Math.max(0, line.length() - LONGEST_LINE));
        continue;
      }
      if (LEAVE.matcher(line).find()) {
        return true;
      }
      Matcher stty = STTY.matcher(line);
      if (stty.find()) {
        changeModes(Objects.requireNonNullElse(stty.group(1), "").strip());
      }
      line.setLength(0);
    }
    return false;
  }

  private void changeModes(String words) {
    TtyState before = unix.terminal().state();
    if (words.equals("-a")) {
      Output.wrap("", List.of(before.toString().split(" ")), " ", TryKeys.WIDTH).forEach(this::say);
      return;
    }
    try {
      if (!words.isEmpty()) {
        TryModes.change(unix.terminal(), Stty.parse(profile, words));
      }
    } catch (IllegalArgumentException refusal) {
      say("stty: " + refusal.getMessage());
      return;
    }
    TtyState after = unix.terminal().state();
    List<String> changes = Views.differences(profile, before, after);
    List<String> report = changes.isEmpty() ? List.of("the modes are as they were") : changes;
    Output.wrap("stty: ", report, ", ", TryKeys.WIDTH).forEach(this::say);
    if (words.isEmpty() || !TryKeys.describe(after).equals(TryKeys.describe(before))) {
      sayKeys();
    }
  }

  private void report(Signal signal) {
    unix.signal(signal, this::report);
    say("signal " + signal);
  }

  private void sayKeys() {
    TryKeys.describe(unix.terminal().state()).forEach(this::say);
  }

  private void say(String text) {
    TtyState modes = unix.terminal().state();
    unix.printf(modes.has(OPOST) && modes.has(ONLCR) ? "%s\n" : "%s\r\n", text);
  }
}
