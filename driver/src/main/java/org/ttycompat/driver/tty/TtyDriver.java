package org.ttycompat.driver.tty;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Modem;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.snapshot.StateFields;
import org.ttycompat.profiles.abi.Platform;

/**
 * All that a terminal's lock guards, and what is done at the end of every call to bring it to rest.
 * It knows nothing of locks, threads or callbacks; only {@link TtyMonitor} hands it out.
 */
final class TtyDriver {
  private final Parts parts;
  private final LineState line;
  private final Discipline<?> discipline;
  private final PendingCalls calls;
  private final Controls controls;
  private final JobControl jobs;
  private final Gate gate;
  private final Transfers transfers;
  private final Lifecycle lifecycle;
  private final Options options;
  private final @Nullable Pair pair;
  private final boolean hardware;
  private boolean aboveLowWater;

  /** Null until there is someone to tell of a change: a callback, or a call that has to wait. */
  private @Nullable ChangeDetector changes;

  TtyDriver(Platform platform, LineState line, OutputLog log, int pairNumber) {
    this.line = line;
    parts = Parts.around(platform, line, log, pairNumber);
    pair = parts.pair();
    discipline = parts.discipline();
    hardware = line.device.isHardware();
    calls = parts.calls();
    controls = parts.controls();
    jobs = parts.jobs();
    gate = new Gate(line, discipline, jobs);
    transfers = new Transfers(parts, gate);
    lifecycle = new Lifecycle(parts);
    options = new Options(parts, lifecycle);
  }

  LineState line() {
    return line;
  }

  Discipline<?> discipline() {
    return discipline;
  }

  Gate gate() {
    return gate;
  }

  Transfers transfers() {
    return transfers;
  }

  Lifecycle lifecycle() {
    return lifecycle;
  }

  Options options() {
    return options;
  }

  Controls controls() {
    return controls;
  }

  Modem modem() {
    return parts.modem();
  }

  FileTable files() {
    return parts.files();
  }

  PendingCalls calls() {
    return calls;
  }

  JobControl jobs() {
    return jobs;
  }

  boolean hasPair() {
    return pair != null;
  }

  /** The pair of a terminal that is known to have a master. */
  Pair pair() {
    return Objects.requireNonNull(pair);
  }

  /** Begins to work out which calls change the terminal. */
  void observe() {
    if (changes == null) {
      changes = new ChangeDetector(line, discipline);
    }
  }

  /** Whether a byte that arrives now reaches the discipline. */
  boolean isReceiving() {
    return line.device.receives(line.modes(), lifecycle.isShutDown());
  }

  /**
   * Acts on what a call has left behind, and returns whether the terminal has changed. The effects
   * that are for the embedder go to the outbox.
   */
  boolean settle(Outbox outbox) {
    if (line.async) {
      watchLowWater();
    }
    if (pair != null && pair.wakesMasterOwners(lifecycle.isMasterAsynchronous())) {
      signalOwners(true);
    }
    if (!line.effects.isEmpty()) {
      actOnEffects(outbox);
    }
    if (hardware) {
      parts.modem().settle();
    }
    line.stampInput();
    line.transmitter.notePace();
    if (changes == null) {
      if (!calls.isEmpty()) {
        observe();
      }
      return false;
    }
    boolean changed = changes.detect(line, discipline);
    if (changed && !calls.isEmpty()) {
      calls.terminalChanged();
    }
    return changed;
  }

  /** Saves or loads everything; {@code moreOfJobs} adds the embedder's side of job control. */
  void persist(Archive archive, Consumer<Archive> moreOfJobs) {
    line.store(StateFields.persist(archive, "modes", line.modes(), parts.platform()));
    lifecycle.persist(archive);
    controls.persist(archive);
    aboveLowWater = archive.flag("aboveLowWater", aboveLowWater);
    archive.part("port", line::persist);
    archive.part("discipline", discipline::persist);
    archive.part("modem", parts.modem()::persist);
    archive.part("jobs", moreOfJobs.andThen(jobs::persist));
    archive.part("log", parts.log()::persist);
    if (pair != null) {
      archive.part("pair", pair::persist);
    }
    parts.files().persist(archive, pair != null);
    if (archive.isFormatOne()) {
      archive.upgrade((snapshot, now) -> FormatOne.upgrade(snapshot, now, parts));
    } else {
      calls.persist(archive, parts.files().all());
    }
    if (archive.isLoading()) {
      lifecycle.followAsynchronousFiles();
    }
  }

  /** SIGIO for output is sent when the queue falls to the mark at which a writer would wake. */
  private void watchLowWater() {
    boolean wasAbove = aboveLowWater;
    aboveLowWater = !discipline.wakesWriters();
    if (wasAbove && !aboveLowWater) {
      discipline.outputFell();
    }
  }

  /** Acting on one effect may bring about more. */
  private void actOnEffects(Outbox outbox) {
    while (!line.effects.isEmpty()) {
      act(line.effects.removeFirst(), outbox);
    }
  }

  private void act(Effect effect, Outbox outbox) {
    if (effect instanceof Effect.ForegroundSignal key) {
      // A sleeping call may have to end now, although no queue has changed.
      line.noteChange();
      jobs.signal(key.signal(), -jobs.foreground());
    } else if (effect instanceof Effect.DirectedSignal sent) {
      if (parts.platform().number(sent.signal()).isPresent()) {
        outbox.add(sent);
      }
    } else if (effect instanceof Effect.Request request) {
      serve(request, outbox);
    } else if (effect instanceof Effect.Report report) {
      pair().note(report);
    } else {
      outbox.add(effect);
    }
  }

  private void signalOwners(boolean master) {
    parts
        .files()
        .asynchronous(master)
        .forEach(file -> jobs.signal(Signal.SIGIO, options.owner(file)));
  }

  private void serve(Effect.Request request, Outbox outbox) {

    switch (request) {
      case WAKE_OWNERS -> signalOwners(false);
      case HANG_UP_LEADER -> jobs.signal(Signal.SIGHUP, jobs.session());
      case SUSPEND_JOB -> {
        if (jobs.foreground() != jobs.session()) {
          jobs.signal(Signal.SIGTSTP, -jobs.foreground());
        }
      }
      case REVOKE -> lifecycle.revoke(0);
      case REVOKE_FOR_MASTER -> lifecycle.revoke(Result.failure(Errno.EIO));
      case STATUS -> outbox.add(request);
    }
  }
}
