package org.ttycompat.driver;

import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.aix.AixDiscipline;
import org.ttycompat.driver.ldisc.bsd43.Bsd43Discipline;
import org.ttycompat.driver.ldisc.bsd44.Bsd44Discipline;
import org.ttycompat.driver.ldisc.linux.LinuxDiscipline;
import org.ttycompat.driver.ldisc.sysv.SysvDiscipline;
import org.ttycompat.driver.ldisc.v7.V7Discipline;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.LineState.Notice;
import org.ttycompat.driver.line.Modem;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.snapshot.StateFields;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;

/**
 * What the two sides of a terminal share. This object is also the terminal's one lock: every call
 * works under it, ends with {@link #settle}, and delivers events after leaving it.
 */
final class TtyMonitor {
  private static final Signal[] SIGNALS = Signal.values();

  final Platform platform;
  final Clock clock;
  final LineState line;
  final Discipline<?> discipline;
  final Modem modem;
  final JobControl jobs;
  final Notifier events = new Notifier(this);
  final Sinks sinks;
  final List<OpenFile> files = new ArrayList<>(1);

  volatile WindowSize window = WindowSize.UNKNOWN;
  boolean exclusive;
  boolean closed;
  int drainSeconds;
  long drainEnds = NEVER;

  private TtyState openingModes;
  private volatile TtyState published;

  private boolean aboveLowWater;

  TtyMonitor(
      Terminal terminal,
      Platform platform,
      LineState line,
      Clock clock,
      ProcessTable processes,
      Sinks sinks) {
    this.platform = platform;
    this.line = line;
    this.clock = clock;
    this.sinks = sinks;
    discipline =
        switch (line.spec.lineage()) {
          case V7 -> new V7Discipline(line);
          case BSD43 -> new Bsd43Discipline(line);
          case SYSV -> new SysvDiscipline(line);
          case BSD44 -> new Bsd44Discipline(line);
          case LINUX -> new LinuxDiscipline(line);
          case AIX -> new AixDiscipline(line);
        };
    modem = new Modem(line);
    jobs = new JobControl(this, terminal, processes);
    openingModes = line.modes();
    published = openingModes;
  }

  /** The modes, without the lock. */
  TtyState modes() {
    return published;
  }

  /**
   * Runs an operation that changes the terminal unless it would wait. The data paths inline this.
   */
  int locked(IntSupplier operation) {
    int result;
    boolean delivers;
    synchronized (this) {
      result = operation.getAsInt();
      delivers = settle(result != WOULD_WAIT);
    }
    return finish(delivers, result);
  }

  int run(Runnable operation) {
    return locked(
        () -> {
          operation.run();
          return 0;
        });
  }

  int finish(boolean delivers, int result) {
    if (delivers) {
      events.deliver();
    }
    return result;
  }

  /** Under the lock: acts on what an operation left behind, and says whether events are due. */
  boolean settle(boolean changed) {
    boolean modesChanged = published != line.modes();
    if (modesChanged) {
      published = line.modes();
    }
    if (line.device == Device.SERIAL) {
      modem.settle();
    }
    line.transmitter.notePace();
    if (drainEnds != NEVER && line.transmitter.isDrained()) {
      drainEnds = NEVER; // A drain that was given up must not shorten the next.
    }
    if (line.async) {
      boolean wasAbove = aboveLowWater;
      aboveLowWater = !discipline.wakesWriters();
      if (wasAbove && !aboveLowWater) {
        discipline.outputFell();
      }
    }
    int notices = line.takeNotices();
    if (notices != 0) {
      actOn(notices);
    }
    if (changed || modesChanged || notices != 0) {
      events.noteChange();
    }
    return events.claim();
  }

  /** Under the lock. A target of 0 is nobody, and a platform sends only the signals that it has. */
  void signal(Signal signal, int target) {
    if (target != 0 && platform.number(signal).isPresent()) {
      events.noteSignal(signal, target);
    }
  }

  /** Signals a background process, whose retry must not be prompted by its own signal. */
  void signalWithoutChange(Signal signal, int target) {
    locked(
        () -> {
          signal(signal, target);
          return WOULD_WAIT;
        });
  }

  /**
   * Under the lock: 0 once output has drained, else "would wait" until any timeout, and then EIO.
   */
  int drain() {
    boolean drained = discipline.isDrained();
    if (!drained && drainSeconds > 0 && drainEnds == NEVER) {
      drainEnds = clock.nanos() + TimeUnit.SECONDS.toNanos(drainSeconds);
    }
    if (!drained && (drainEnds == NEVER || clock.nanos() < drainEnds)) {
      return WOULD_WAIT;
    }
    drainEnds = NEVER;
    return drained ? 0 : Result.failure(Errno.EIO);
  }

  /** Under the lock. */
  int setModes(TtyState asked, boolean flushes) {
    TtyState before = line.modes();
    TtyState lock = before.lock().orElse(null);
    TtyState next =
        lock == null ? asked : platform.codec("termios").keepLocked(before, asked, lock);
    int result = discipline.setModes(next, flushes);
    modem.speedChanged(before.outputSpeed());
    return result;
  }

  /** Under the lock. */
  void amend(TtyState next) {
    if (next.lock().isPresent() && !platform.has(Structure.TERMIOS)) {
      throw new IllegalArgumentException(platform + " has no termios to lock");
    }
    discipline.amendModes(next);
  }

  /** Under the lock. */
  void simulate(int value) {
    discipline.receive(value);
    line.timer.inputArrived(line.modes());
  }

  synchronized long readDeadline() {
    return line.timer.deadline();
  }

  synchronized long drainDeadline() {
    return drainEnds == NEVER ? Tty.NO_DEADLINE : drainEnds;
  }

  /** Under the lock. */
  void resize(WindowSize size) {
    if (!size.equals(window)) {
      window = size;
      line.signal(Signal.SIGWINCH);
    }
  }

  /** Under the lock: the part of an open that comes before any wait for the carrier. */
  void beginOpen() {
    if (closed && !line.spec.has(Trait.CLOSE_KEEPS_MODES)) {
      line.store(openingModes);
    }
    closed = false;
    if (files.isEmpty()) {
      modem.open();
      discipline.firstOpen();
    }
  }

  /** Under the lock. Output that is queued still goes out. */
  void remove(OpenFile file) {
    if (files.remove(file) && files.isEmpty()) {
      discipline.lastClose();
      modem.lastClose();
      jobs.lastClose();
      line.timer.readEnded();
      line.takeNotices();
      line.async = false;
      exclusive = false;
      closed = true;
      if (line.spec.has(Trait.CLOSE_CLEARS_WINDOW)) {
        window = WindowSize.UNKNOWN;
      }
    }
  }

  void persist(Archive archive) {
    line.store(StateFields.persist(archive, "modes", line.modes(), platform));
    openingModes = StateFields.persist(archive, "openingModes", openingModes, platform);
    published = line.modes();
    window =
        new WindowSize(
            archive.number("rows", window.rows(), 0, 0xffff),
            archive.number("columns", window.columns(), 0, 0xffff),
            archive.number("pixelWidth", window.pixelWidth(), 0, 0xffff),
            archive.number("pixelHeight", window.pixelHeight(), 0, 0xffff));
    exclusive = archive.flag("exclusive", exclusive);
    closed = archive.flag("closed", closed);
    aboveLowWater = archive.flag("aboveLowWater", aboveLowWater);
    drainSeconds = archive.number("drainSeconds", drainSeconds, 0, Integer.MAX_VALUE);
    drainEnds = archive.moment("drainEnds", drainEnds);
    archive.part("port", line::persist);
    archive.part("discipline", discipline::persist);
    archive.part("modem", modem::persist);
    archive.part("jobs", jobs::persist);
    archive.part("log", sinks::persist);
    OpenFile.persistAll(archive, this);
    if (line.device == Device.SERIAL) {
      modem.settle();
    }
  }

  private void actOn(int notices) {
    for (Signal signal : SIGNALS) {
      if ((notices & 1 << signal.ordinal()) != 0) {
        signal(signal, -jobs.foreground());
      }
    }
    if ((notices & (Notice.HANG_UP_LEADER.bit() | Notice.REVOKE.bit())) != 0) {
      signal(Signal.SIGHUP, jobs.session());
    }
    if ((notices & Notice.REVOKE.bit()) != 0) {
      signal(Signal.SIGCONT, jobs.session());
      jobs.forget();
      files.forEach(OpenFile::revoke);
    }
    if ((notices & Notice.STATUS.bit()) != 0) {
      sinks.fetchStatus(events, text -> run(() -> discipline.printStatus(text)));
    }
  }
}
