package org.ttycompat.system.released;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Device;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.SimpleProcessTable;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.profiles.Profile;

/** A terminal with a shell and one job, and notes of what is seen on it. Uses only 0.1.0's API. */
final class Bench {
  static final int SHELL = 1;
  static final int JOB = 2;

  private final VirtualClock clock = new VirtualClock();
  private final SimpleProcessTable processes = new SimpleProcessTable();
  private final List<String> notes = new ArrayList<>();
  private final Terminal terminal;

  /** A terminal that the shell has opened and logged in on. */
  Bench(Profile profile, Device device, boolean paced) {
    terminal = builder(profile).device(device).paced(paced).modes(profile.saneModes()).build();
    open(SHELL).acquire(false);
  }

  /** A restored terminal. The embedder keeps the process table, so it is made again here. */
  Bench(Profile profile, String snapshot) {
    // Timers must resume on this clock, which does not read what the saving clock read.
    clock.advance(Duration.ofHours(1));
    terminal = builder(profile).restore(snapshot);
    processes.setControllingTerminal(SHELL, terminal);
  }

  Terminal terminal() {
    return terminal;
  }

  List<String> notes() {
    return notes;
  }

  /** Starts the job, which inherits the controlling terminal and leads a group. */
  void startJob() {
    processes.setGroup(processes.fork(SHELL), JOB);
  }

  OpenFile open(int pid) {
    OpenFile file = terminal.newFile(pid);
    file.open();
    return file;
  }

  OpenFile file(int index) {
    return terminal.files().get(index);
  }

  void change(UnaryOperator<TtyState> change) {
    file(0).update(Tty.When.TCSANOW, change);
  }

  void pass(long millis) {
    clock.advance(Duration.ofMillis(millis));
  }

  void type(String keys) {
    terminal.receive(keys.getBytes(ISO_8859_1));
  }

  void write(Tty file, String text) {
    file.write(text.getBytes(ISO_8859_1), 0, text.length());
  }

  /** What one read returns, quoted, or why it returns nothing. */
  String read(Tty file) {
    byte[] buffer = new byte[8192];
    int result = file.read(buffer, 0, buffer.length);
    return result < 0 ? describe(result) : quote(buffer, result);
  }

  /** What the terminal transmits now, quoted. */
  String screen() {
    byte[] buffer = new byte[8192];
    return quote(buffer, terminal.transmit(buffer, 0, buffer.length));
  }

  String timeLeft(Tty file) {
    long deadline = file.deadline();
    if (deadline == Tty.NO_DEADLINE) {
      return "none";
    }
    return "in " + Duration.ofNanos(deadline - clock.nanos()).toMillis() + " ms";
  }

  void note(String what, Object value) {
    notes.add(what + ": " + value);
  }

  static String describe(int result) {
    if (result == Result.WOULD_WAIT) {
      return "would wait";
    }
    return Result.isFailure(result) ? Result.errno(result).name() : String.valueOf(result);
  }

  private Terminal.Builder builder(Profile profile) {
    processes.startSession();
    return Terminal.builder(profile).clock(clock).processes(processes);
  }

  private static String quote(byte[] bytes, int length) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < length; i++) {
      switch (bytes[i]) {
        case '\n' -> text.append("\\n");
        case '\r' -> text.append("\\r");
        default -> text.append(bytes[i] < ' ' ? "\\%03o".formatted(bytes[i]) : (char) bytes[i]);
      }
    }
    return text.append('"').toString();
  }
}
