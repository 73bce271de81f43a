package org.ttycompat.driver;

import static org.ttycompat.api.Mode.CREAD;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * One terminal: a platform's line discipline on a pseudo-terminal or a serial line. This class is
 * the device side; programs use the {@link OpenFile}s.
 *
 * <pre>
 *   keyboard -- receive --&gt; [ input modes, editing ] -- read --&gt; program
 *                                    | echo
 *   screen &lt;-- transmit -- [ queue ] &lt;-- [ output modes ] &lt;-- write -- program
 * </pre>
 *
 * <p>Any thread may call any method. Each takes the terminal's one lock, never waits, and starts no
 * thread. Callbacks run after the lock is released, one at a time and on some caller's thread. They
 * may call back in. What one throws goes to that thread's uncaught exception handler.
 */
public final class Terminal {
  /** The version of the snapshot format. */
  private static final int FORMAT = 1;

  final TtyMonitor core;
  private final boolean paced;

  private Terminal(Builder builder, Device device, boolean paced) {
    this.paced = paced;
    Platform platform = builder.platform;
    TtyState modes = Objects.requireNonNullElse(builder.modes, platform.initialModes(device));
    Clock clock = builder.clock;
    core =
        new TtyMonitor(
            this,
            platform,
            new LineState(platform.driver(), device, modes, clock::nanos, paced),
            clock,
            Objects.requireNonNullElseGet(builder.processes, LoneProcess::new),
            new Sinks(builder.status, builder.logQueues));
  }

  /** Takes the signals that a terminal sends. */
  @FunctionalInterface
  public interface SignalListener {
    /** As in kill(2), a positive target is a process and a negative one a process group. */
    void signal(Signal signal, int target);
  }

  /** A registered callback. */
  public interface Subscription extends AutoCloseable {
    /** Removes the callback. A delivery that is already under way may still reach it. */
    @Override
    void close();
  }

  /** A terminal of the platform, with every default of {@link Builder}. */
  public static Terminal of(Profile profile) {
    return builder(profile).build();
  }

  /** Begins a terminal of the platform. */
  public static Builder builder(Profile profile) {
    return new Builder(Platform.of(profile));
  }

  /** The platform. */
  public Profile profile() {
    return core.platform;
  }

  /** The clock that deadlines refer to. */
  public Clock clock() {
    return core.clock;
  }

  /** The modes in force. */
  public TtyState state() {
    return core.modes();
  }

  /**
   * Opens the terminal, carrier or not, as the controlling terminal of its one built-in process.
   *
   * @throws IllegalStateException if it was built with a process table; use {@link #newFile}
   */
  public OpenFile open() {
    if (!(core.jobs.processes instanceof LoneProcess)) {
      throw new IllegalStateException("this terminal has a process table; use newFile(pid)");
    }
    OpenFile file = newFile(LoneProcess.PID);
    file.open(OpenFile.Flag.O_NONBLOCK);
    file.setOption(Tty.Option.NON_BLOCKING, 0);
    core.jobs.acquire(LoneProcess.PID, false);
    return file;
  }

  /** A file for a process, which becomes usable once {@link OpenFile#open} has succeeded. */
  public OpenFile newFile(int pid) {
    return new OpenFile(core, pid);
  }

  /** The open files, oldest first. This is how they are found again after a restore. */
  public List<OpenFile> files() {
    synchronized (core) {
      return List.copyOf(core.files);
    }
  }

  /** Receives bytes from the keyboard; see {@link #receive(byte[], int, int)}. */
  public int receive(byte[] data) {
    return receive(data, 0, data.length);
  }

  /**
   * Receives bytes from the keyboard, and returns how many were taken. That is all of them, unless
   * Linux has 64 KB waiting behind a full queue; offer the rest again after a change. A serial line
   * loses what arrives without CREAD, or between its last close and the next open.
   */
  public int receive(byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    int count = length;
    boolean delivers;
    synchronized (core) {
      if (isReceiving()) {
        count = core.discipline.receive(data, offset, offset + length) - offset;
        if (count > 0) {
          core.line.timer.inputArrived(core.line.modes());
        }
      }
      delivers = core.settle(count > 0);
    }
    return core.finish(delivers, count);
  }

  /** Receives a break. */
  public void receiveBreak() {
    receiveDamaged(Damage.BREAK, (byte) 0);
  }

  /** Receives a byte with the wrong parity. */
  public void receiveParityError(byte value) {
    receiveDamaged(Damage.PARITY, value);
  }

  /** Receives a byte without its stop bit. */
  public void receiveFramingError(byte value) {
    receiveDamaged(Damage.FRAMING, value);
  }

  /**
   * Raises or lowers a line that the far end drives. CAR, CTS and DSR start raised. On a
   * pseudo-terminal, lowering CAR stands for closing the master.
   *
   * @throws IllegalArgumentException for DTR and RTS, which the computer drives
   */
  public void setLine(ModemLine line, boolean raised) {
    if (line == ModemLine.DTR || line == ModemLine.RTS) {
      throw new IllegalArgumentException(line + " is driven by the computer, not by the far end");
    }
    core.run(
        () -> {
          if (line == ModemLine.CAR) {
            core.line.carrier = raised;
            core.discipline.carrierChanged();
          } else {
            core.modem.setByFarEnd(line, raised);
          }
        });
  }

  /** Whether a modem line is raised. DTR falls on a hang-up. */
  public boolean isRaised(ModemLine line) {
    synchronized (core) {
      return (core.modem.lines() & line.bit()) != 0;
    }
  }

  /** Tells the terminal that its window has this size; a change sends SIGWINCH. */
  public void resize(WindowSize size) {
    core.run(() -> core.resize(size));
  }

  /**
   * Takes the bytes that the line has sent by now, without parity bits, and returns their number.
   * It stops at a timed delay or a break; see {@link #transmitDeadline} and {@link #skipPause}.
   */
  public int transmit(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    int count;
    boolean delivers;
    synchronized (core) {
      int before = core.line.transmitter.fingerprint();
      count = core.line.transmitter.transmit(buffer, offset, length);
      delivers = core.settle(count > 0 || core.line.transmitter.fingerprint() != before);
    }
    return core.finish(delivers, count);
  }

  /** When to call {@link #transmit} again if nothing changes first, or {@link Tty#NO_DEADLINE}. */
  public long transmitDeadline() {
    synchronized (core) {
      return core.line.transmitter.deadline();
    }
  }

  /** Ends the delay or break at which output stands, and returns its milliseconds; -1 if none. */
  public int skipPause() {
    int millis;
    boolean delivers;
    synchronized (core) {
      millis = core.line.transmitter.skipPause();
      delivers = core.settle(millis >= 0);
    }
    return core.finish(delivers, millis);
  }

  /** Whether a serial line is being held in the break condition. */
  public boolean isBreaking() {
    synchronized (core) {
      return core.modem.breakHeld || core.line.transmitter.isBreaking();
    }
  }

  /**
   * Whether a {@linkplain BlockingTty blocking call} sleeps that has seen everything so far, so
   * that only a further change, signal or passing of time will move it. Tests wait for this.
   */
  public boolean isWaitedOn() {
    // The last test is for a sleeper that woke, took its signal and left while we were asking.
    return core.events.sleepers().stream()
        .anyMatch(
            sleep ->
                !sleep.isInterrupted()
                    && !sleep.isOver(core)
                    && core.events.sleepers().stream().anyMatch(still -> still == sleep));
  }

  /** Tells the terminal that a process has exited, which ends its session if it was the leader. */
  public void leaderExited(int pid) {
    core.jobs.leaderExited(pid);
  }

  /** Runs a callback after any change: there may be output, or a waiting call may now succeed. */
  public Subscription onChange(Runnable callback) {
    return core.events.watch(callback);
  }

  /**
   * Passes each signal to a listener, before the change that came with it is reported and before
   * another thread's blocking call returns. So a listener must not wait for such a call.
   */
  public Subscription onSignal(SignalListener listener) {
    return core.events.listen(listener);
  }

  /** The whole terminal, with its open files, as JSON for {@link Builder#restore}. */
  public String snapshot() {
    synchronized (core) {
      return Json.of("snapshot", Archive.save(core.clock.nanos(), this::persist)).toPrettyString();
    }
  }

  private void persist(Archive archive) {
    archive.number("format", FORMAT);
    archive.field("profile", "", core.platform.name(), Json::text);
    archive.field("device", "", Words.spelling(core.line.device), Json::text);
    archive.flag("paced", paced);
    core.persist(archive);
  }

  private boolean isReceiving() {
    return core.line.device == Device.PTY || core.line.has(CREAD) && !core.closed;
  }

  private void receiveDamaged(Damage damage, byte value) {
    core.run(
        () -> {
          if (isReceiving()) {
            core.discipline.receive(damage, value & core.line.dataMask());
            core.line.timer.inputArrived(core.line.modes());
          }
        });
  }

  /** The choices that make a terminal. One builder can make many. */
  public static final class Builder {
    private final Platform platform;
    private final Map<Integer, Consumer<byte[]>> logQueues = new HashMap<>();
    private Device device;
    private Clock clock = Clock.system();
    private @Nullable ProcessTable processes;
    private @Nullable TtyState modes;
    private @Nullable Supplier<String> status;
    private boolean paced;

    private Builder(Platform platform) {
      this.platform = platform;
      device = platform.device();
    }

    /** The device; by default the profile's. */
    public Builder device(Device chosen) {
      device = chosen;
      return this;
    }

    /** The clock; by default the system's. */
    public Builder clock(Clock chosen) {
      clock = chosen;
      return this;
    }

    /**
     * The processes; by default there is one, number 1, which is privileged and catches signals.
     */
    public Builder processes(ProcessTable table) {
      processes = table;
      return this;
    }

    /** The modes at each first open; by default the profile's initial ones. */
    public Builder modes(TtyState initial) {
      modes = initial;
      return this;
    }

    /** Whether output leaves at the line's speed; by default it is as fast as it is taken. */
    public Builder paced(boolean atLineSpeed) {
      paced = atLineSpeed;
      return this;
    }

    /** The line that the status character prints, cut to 512 bytes; by default it prints none. */
    public Builder statusLine(Supplier<String> text) {
      status = text;
      return this;
    }

    /**
     * A message queue that TCLOG can select. It gets the bytes that each write was given and took.
     */
    public Builder logQueue(int id, Consumer<byte[]> sink) {
      if (id < 0) {
        throw new IllegalArgumentException("a queue id cannot be negative: " + id);
      }
      logQueues.put(id, sink);
      return this;
    }

    /** A new terminal, with the carrier up. */
    public Terminal build() {
      return new Terminal(this, device, paced);
    }

    /**
     * The terminal of a {@linkplain Terminal#snapshot snapshot}, whose timers resume on this
     * builder's clock. The snapshot decides the device, the pacing and the modes.
     *
     * @throws FormatException if it is damaged, newer than this release, or of another platform
     */
    public Terminal restore(String snapshot) {
      Json json = Json.parse("snapshot", snapshot);
      json.get("format").version(FORMAT);
      if (!json.get("profile").text().equalsIgnoreCase(platform.name())) {
        throw json.get("profile")
            .error("it is of " + Words.quote(json.get("profile").text()) + ", not of " + platform);
      }
      Terminal terminal =
          new Terminal(
              this, json.get("device").oneOf(Device.class, "device"), json.get("paced").bool());
      synchronized (terminal.core) {
        Archive.load(json, clock.nanos(), terminal::persist);
      }
      return terminal;
    }
  }
}
