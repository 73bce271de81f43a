package org.ttycompat.driver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.line.LineDevice;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.tty.Descriptor;
import org.ttycompat.driver.tty.DeviceSide;
import org.ttycompat.driver.tty.Notifier;
import org.ttycompat.driver.tty.OpenRequest;
import org.ttycompat.driver.tty.OutputLog;
import org.ttycompat.driver.tty.TtyMonitor;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.PairRules;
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
 * <pre>{@code
 * Terminal terminal = Terminal.of(Profile.named("linux"));
 * OpenFile file = terminal.open();
 * terminal.receive(new byte[] {'h', 'i', 13});  // The user types, and presses Return.
 * file.read(line, 0, line.length);              // 3: the program gets "hi" and a newline.
 * terminal.transmit(screen, 0, screen.length);  // 4: the echo is "hi", CR and LF.
 * }</pre>
 *
 * <p>Any thread may call any method. Each takes the terminal's one lock, never waits, and starts no
 * thread. Callbacks run after the lock is released, one at a time and on some caller's thread. They
 * may call back in, but not wait: a blocking call that would have to sleep there throws. What one
 * throws goes to that thread's uncaught exception handler.
 */
public final class Terminal {
  private static final int NO_PAIR = -1;

  private final Platform platform;
  private final Device device;
  private final boolean paced;
  private final Clock clock;
  private final ProcessTable processes;
  private final Notifier notifier;
  private final TtyMonitor monitor;
  private final DeviceSide deviceSide;
  private final @Nullable ToIntFunction<OpenFile> descriptors;

  private Terminal(
      Builder builder,
      Device device,
      boolean paced,
      int pairNumber,
      @Nullable ToIntFunction<OpenFile> descriptors) {
    this.descriptors = descriptors;
    this.device = device;
    this.paced = paced;
    platform = builder.platform;
    clock = builder.clock;
    processes = builder.processTable();
    notifier = new Notifier(builder.status);
    TtyState modes = Objects.requireNonNullElse(builder.modes, platform.initialModes(device));
    LineDevice far =
        pairNumber == NO_PAIR
            ? LineDevice.of(device)
            : LineDevice.ofPair(platform.driver().pairs());
    monitor =
        new TtyMonitor(
            platform,
            new LineState(
                platform.driver(), far, modes, clock::nanos, paced, builder.eightBitClean),
            new ProcessesOfTerminal(processes, this),
            notifier,
            new OutputLog(builder.logQueues),
            pairNumber);
    deviceSide = new DeviceSide(monitor);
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
    return platform;
  }

  /** The clock that deadlines refer to. */
  public Clock clock() {
    return clock;
  }

  /** The session whose controlling terminal this is, or 0. */
  public int session() {
    return deviceSide.session();
  }

  /** The process group in the foreground, or 0. */
  public int foregroundGroup() {
    return deviceSide.foregroundGroup();
  }

  /** The modes in force. */
  public TtyState state() {
    return monitor.modes();
  }

  /**
   * Opens the terminal, carrier or not, as the controlling terminal of its one built-in process.
   *
   * @throws IllegalStateException if it was built with a process table; use {@link #newFile}
   */
  public OpenFile open() {
    if (!(processes instanceof LoneProcess)) {
      throw new IllegalStateException("this terminal has a process table; use newFile(pid)");
    }
    OpenFile file = newFile(LoneProcess.PID);
    file.attempts.open(OpenRequest.AT_ONCE);
    file.acquire(false);
    return file;
  }

  /** A file for a process, which becomes usable once {@link OpenFile#open} has succeeded. */
  public OpenFile newFile(int pid) {
    return OpenFile.of(this, new Descriptor(pid, false));
  }

  /**
   * The open files, oldest first, a master's among them. This is how they are found again after a
   * restore.
   */
  public List<OpenFile> files() {
    return deviceSide.files().stream().map(file -> (OpenFile) file.handle()).toList();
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
    return deviceSide.receive(data, offset, length, false);
  }

  /**
   * Receives only as many bytes as the terminal can store, and returns their number; offer the rest
   * again after a change. Use this for text that is pasted or piped in: most old drivers hold about
   * 256 bytes, and throw input away when {@link #receive} gives them more.
   *
   * <p>A little room is kept, so that an interrupt or stop key can still be given to {@code
   * receive}. A line that is too long for the platform is taken all the same, and overflows as it
   * did there, since no read could make room for it.
   */
  public int offer(byte[] data, int offset, int length) {
    return deviceSide.receive(data, offset, length, true);
  }

  /** Receives a break. */
  public void receiveBreak() {
    deviceSide.receiveDamaged(Damage.BREAK, (byte) 0);
  }

  /** Receives a byte with the wrong parity. */
  public void receiveParityError(byte value) {
    deviceSide.receiveDamaged(Damage.PARITY, value);
  }

  /** Receives a byte without its stop bit. */
  public void receiveFramingError(byte value) {
    deviceSide.receiveDamaged(Damage.FRAMING, value);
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
    deviceSide.setLine(line, raised);
  }

  /** Whether a modem line is raised. DTR falls on a hang-up. */
  public boolean isRaised(ModemLine line) {
    return deviceSide.isRaised(line);
  }

  /** Tells the terminal that its window has this size; a change sends SIGWINCH. */
  public void resize(WindowSize size) {
    deviceSide.resize(size);
  }

  /**
   * Takes the bytes that the line has sent by now, without parity bits, and returns their number.
   * It stops at a timed delay or a break; see {@link #transmitDeadline} and {@link #skipPause}.
   */
  public int transmit(byte[] buffer, int offset, int length) {
    return deviceSide.transmit(buffer, offset, length);
  }

  /** When to call {@link #transmit} again if nothing changes first, or {@link Tty#NO_DEADLINE}. */
  public long transmitDeadline() {
    return deviceSide.transmitDeadline();
  }

  /** Ends the delay or break at which output stands, and returns its milliseconds; -1 if none. */
  public int skipPause() {
    return deviceSide.skipPause();
  }

  /** Whether a serial line is being held in the break condition. */
  public boolean isBreaking() {
    return deviceSide.isBreaking();
  }

  /**
   * Whether a {@linkplain BlockingTty blocking call} sleeps that has seen everything so far, so
   * that only a further change, signal or passing of time will move it. Tests wait for this.
   */
  public boolean isWaitedOn() {
    return Waiter.isAnyAsleep(monitor, clock);
  }

  /**
   * Tells the terminal that a process has exited, which ends its session if it was the leader. Tell
   * it even after a hang-up: on Linux the group that was in front is only signalled now.
   */
  public void leaderExited(int pid) {
    deviceSide.exited(pid);
  }

  /**
   * Runs a callback after any change: there may be output, or a waiting call may now succeed. A
   * call that changes nothing does not run it.
   */
  public Subscription onChange(Runnable callback) {
    monitor.observe();
    return notifier.watch(callback)::run;
  }

  /**
   * Passes each signal to a listener, before the change that came with it is reported and before
   * another thread's blocking call returns. So a listener must not wait for such a call.
   */
  public Subscription onSignal(SignalListener listener) {
    return notifier.listen(listener::signal)::run;
  }

  /**
   * The whole terminal, with its open files and sleeping calls, as JSON for {@link
   * Builder#restore}.
   */
  public String snapshot() {
    return Json.of("snapshot", save()).toPrettyString();
  }

  Map<String, Object> save() {
    return deviceSide.save(this::persistHeader, this::persistLoneProcess);
  }

  TtyMonitor monitor() {
    return monitor;
  }

  /** How a file that TIOCGPTPEER opens gets its number, if the embedder has said. */
  @Nullable ToIntFunction<OpenFile> descriptors() {
    return descriptors;
  }

  boolean isSpentPair() {
    return deviceSide.isSpentPair();
  }

  /** Whether this is the controlling terminal of a process. */
  boolean controls(int pid) {
    return deviceSide.controls(pid);
  }

  private void load(Json snapshot, int format) {
    deviceSide.load(snapshot, format, this::persistHeader, this::persistLoneProcess);
    // Each file that came back needs the object by which the embedder will know it.
    deviceSide.files().forEach(file -> OpenFile.of(this, file));
  }

  private void persistHeader(Archive archive) {
    archive.number("format", Archive.FORMAT);
    archive.field("profile", "", platform.name(), Json::text);
    archive.constant("device", device);
    archive.flag("paced", paced);
  }

  /** The built-in process is the terminal's own. Any other table is the embedder's to save. */
  private void persistLoneProcess(Archive archive) {
    LoneProcess lone = processes instanceof LoneProcess only ? only : new LoneProcess();
    boolean attached =
        archive.flag("loneProcessAttached", lone.controllingTerminal(LoneProcess.PID) == this);
    if (archive.isLoading() && attached) {
      lone.setControllingTerminal(LoneProcess.PID, this);
    }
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
    private boolean eightBitClean;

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

    /**
     * Whether all eight bits of a byte pass both ways whatever the modes say, as UTF-8 needs. V7
     * and 4.3BSD then lose their timed delays, for which they used the eighth bit. A snapshot does
     * not hold this choice, so make it again to restore one.
     */
    public Builder eightBitClean(boolean on) {
      eightBitClean = on;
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
      return new Terminal(this, device, paced, NO_PAIR, null);
    }

    /**
     * The terminal of a {@linkplain Terminal#snapshot snapshot}, whose timers resume on this
     * builder's clock. The snapshot decides the device, the pacing and the modes.
     *
     * @throws FormatException if it is damaged, newer than this release, or of another platform
     */
    public Terminal restore(String snapshot) {
      return restore(Json.parseSaved("snapshot", snapshot), null);
    }

    /** A copy for the terminals of one table, which all share one table of processes. */
    Builder forPairs() {
      if (platform.driver().pairs().style() == PairRules.Style.NONE) {
        throw new IllegalArgumentException(platform + " had no pseudo-terminal pairs");
      }
      if (paced) {
        throw new IllegalArgumentException("a pair cannot be paced: it has no line");
      }
      Builder copy = new Builder(platform).clock(clock).processes(processTable());
      copy.logQueues.putAll(logQueues);
      copy.modes = modes;
      copy.status = status;
      copy.eightBitClean = eightBitClean;
      return copy;
    }

    Platform platform() {
      return platform;
    }

    ProcessTable processTable() {
      return Objects.requireNonNullElseGet(processes, LoneProcess::new);
    }

    Terminal buildPair(int number, @Nullable ToIntFunction<OpenFile> descriptors) {
      return new Terminal(this, Device.PTY, false, number, descriptors);
    }

    Terminal restore(Json json, @Nullable ToIntFunction<OpenFile> descriptors) {
      int format = json.get("format").version(Archive.FORMAT);
      if (!json.get("profile").text().equalsIgnoreCase(platform.name())) {
        throw json.get("profile")
            .error("it is of " + Words.quote(json.get("profile").text()) + ", not of " + platform);
      }
      Device saved = json.get("device").oneOf(Device.class, "device");
      Json pair = json.get("pair");
      if (pair.exists()
          && (saved != Device.PTY || platform.driver().pairs().style() == PairRules.Style.NONE)) {
        throw pair.error("this terminal cannot have a master");
      }
      int number =
          pair.exists() ? pair.get("number").integer(0, PairRules.MOST_PAIRS - 1) : NO_PAIR;
      Terminal terminal = new Terminal(this, saved, json.get("paced").bool(), number, descriptors);
      terminal.load(json, format);
      return terminal;
    }
  }
}
