package org.ttycompat.driver.tty;

import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.driver.tty.PendingCall.Kind;
import org.ttycompat.driver.tty.PendingCall.Stage;

/**
 * The calls that sleep on a terminal. Every attempt lies between {@link #resume} and {@link
 * #conclude}. Most calls return at their first attempt, and those share one blank record, so that
 * they allocate nothing.
 */
final class PendingCalls {
  private final LineState line;
  private final List<PendingCall> sleeping = new ArrayList<>(0);
  private PendingCall blank;

  PendingCalls(LineState line) {
    this.line = line;
    blank = new PendingCall(line);
  }

  /** The call that this attempt continues, or a blank one. */
  PendingCall resume(Descriptor file, Kind kind, @Nullable Thread thread) {
    return sleeping.isEmpty() ? blank : find(file, kind, thread);
  }

  /** Ends an attempt, and keeps the call if it is to be continued. */
  void conclude(
      PendingCall call, Descriptor file, Kind kind, @Nullable Thread thread, boolean goesOn) {
    if (goesOn) {
      keep(call, file, kind, thread);
    } else if (call != blank) {
      end(call);
    } else if (kind == Kind.READ) {
      call.read.stopTimer(); // Nothing else is written to a call that returns at once.
    }
  }

  /** Adds a call that a snapshot describes. */
  PendingCall inherit(@Nullable Descriptor file, Kind kind) {
    PendingCall call = new PendingCall(line);
    call.file = file;
    call.kind = kind;
    call.stage = file == null ? Stage.NEW : Stage.ASLEEP;
    sleeping.add(call);
    return call;
  }

  /** Ends the calls that a caller has given up. */
  void abandon(Descriptor file, @Nullable Thread thread) {
    for (PendingCall call : List.copyOf(sleeping)) {
      if (call.thread == thread && (call.file == file || call.file == null)) {
        end(call);
      }
    }
  }

  /** Ends a file's calls. A thread that is inside one must still wake and learn of it. */
  void closed(Descriptor file) {
    sleeping.removeIf(call -> call.file == file && call.thread == null);
    for (PendingCall call : sleeping) {
      if (call.file == file) {
        call.cutOff(Descriptor.CLOSED);
      }
    }
  }

  /** Ends the calls on the files that have just been revoked. */
  void revoked(int readResult) {
    for (PendingCall call : sleeping) {
      boolean isRevoked = call.file != null && call.file.check() == Descriptor.REVOKED;
      if (isRevoked && call.ending == PendingCall.NOT_ENDED) {
        int forRead = call.stage == Stage.ASLEEP ? readResult : 0;
        call.cutOff(call.kind == Kind.READ ? forRead : Descriptor.REVOKED);
      }
    }
    forgetInherited();
  }

  /** Drops the waits that no file has taken up. */
  void forgetInherited() {
    sleeping.removeIf(call -> call.file == null);
  }

  /** Whether an open waits for the carrier. */
  boolean isOpening() {
    for (PendingCall call : sleeping) {
      if (call.kind == Kind.OPEN && call.ending == PendingCall.NOT_ENDED) {
        return true;
      }
    }
    return false;
  }

  /** Whether a read waits for input on the master, or else on the terminal itself. */
  boolean isReading(boolean master) {
    for (int i = 0; i < sleeping.size(); i++) {
      PendingCall call = sleeping.get(i);
      boolean waits = call.stage == Stage.ASLEEP && call.ending == PendingCall.NOT_ENDED;
      if (call.kind == Kind.READ && waits && call.file != null && call.file.isMaster() == master) {
        return true;
      }
    }
    return false;
  }

  /** The first deadline of a file's calls: those of one thread, or all of them. */
  long deadline(Descriptor file, @Nullable Thread onlyThread) {
    long first = Tty.NO_DEADLINE;
    for (int i = 0; i < sleeping.size(); i++) {
      PendingCall call = sleeping.get(i);
      boolean counts = onlyThread == null || call.thread == onlyThread;
      if (counts && (call.file == file || call.file == null && file.check() == 0)) {
        first = Math.min(first, call.deadline());
      }
    }
    return first;
  }

  /** Lets each drain's limit start afresh. */
  void restartDrains() {
    for (int i = 0; i < sleeping.size(); i++) {
      sleeping.get(i).drainEnds = NEVER;
    }
  }

  boolean isEmpty() {
    return sleeping.isEmpty();
  }

  /**
   * An emulator need not say when a signal has ended a write or a request. So once the terminal has
   * changed, as it does when a user types {@code bg}, its next attempt may be a new call, and has
   * to stop its process again.
   */
  void terminalChanged() {
    if (line.transmitter.isDrained()) {
      restartDrains(); // A drain that was given up must not shorten the next.
    }
    for (int i = 0; i < sleeping.size(); i++) {
      PendingCall call = sleeping.get(i);
      if (call.stage == Stage.SIGNALLED && call.thread == null && call.kind != Kind.READ) {
        call.stage = Stage.NEW;
      }
    }
  }

  /** A file that is not open is not in a snapshot, and so neither are its calls. */
  void persist(Archive archive, List<Descriptor> files) {
    List<PendingCall> saved =
        sleeping.stream().filter(call -> call.file == null || call.file.isOpen()).toList();
    List<PendingCall> loaded =
        archive.parts(
            "calls",
            saved,
            () -> new PendingCall(line),
            (call, entry) -> call.persist(entry, files));
    if (archive.isLoading()) {
      sleeping.addAll(loaded);
    }
  }

  /** A thread continues its own call first, and otherwise takes up one that has no thread. */
  private PendingCall find(Descriptor file, Kind kind, @Nullable Thread thread) {
    PendingCall found = blank;
    for (int i = 0; i < sleeping.size(); i++) {
      PendingCall call = sleeping.get(i);
      if (call.kind == kind && call.file == file && call.thread == thread) {
        return call;
      }
      boolean mayTake = call.file == file || call.file == null && file.check() == 0;
      if (call.kind == kind && call.thread == null && mayTake && found == blank) {
        found = call;
      }
    }
    return found;
  }

  private void keep(PendingCall call, Descriptor file, Kind kind, @Nullable Thread thread) {
    call.file = file;
    call.kind = kind;
    call.thread = thread;
    if (call.stage == Stage.NEW) {
      call.stage = Stage.ASLEEP;
    }
    if (call == blank) {
      sleeping.add(call);
      blank = new PendingCall(line);
    }
  }

  /** Bytes that a read has taken and could not return are left for the file's next read. */
  private void end(PendingCall call) {
    if (call.read.hasTaken() && call.file != null && call.file.isOpen()) {
      call.cutOff(0);
      call.thread = null;
    } else {
      sleeping.remove(call);
    }
  }
}
