package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.driver.snapshot.Archive.NEVER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.json.Json;

/**
 * A call that has had to wait. It holds what a kernel keeps on the stack of a sleeping process, so
 * that the next attempt goes on where the last one stopped.
 */
final class PendingCall {
  /** The value of {@link #ending} while the call goes on. */
  static final int NOT_ENDED = WOULD_WAIT;

  final ReadProgress read;

  Kind kind = Kind.READ;

  /** Null for a wait from a snapshot that does not say whose it is: the first taker has it. */
  @Nullable Descriptor file;

  /** The thread that is inside the call; null if the embedder makes each attempt itself. */
  @Nullable Thread thread;

  Stage stage = Stage.NEW;

  /** Whether a master's read gives packets. */
  boolean inPackets;

  /** When a drain gives up. */
  long drainEnds = NEVER;

  /** The result that a close or a hang-up has decided, for the sleeper to collect. */
  int ending = NOT_ENDED;

  /** A descriptor can have one call of each kind for each thread, and one for the embedder. */
  enum Kind {
    OPEN,
    READ,
    WRITE,
    /** Anything that first waits for output to leave. */
    DRAIN,
    /** Any other change. */
    CONTROL
  }

  /** Where the call has got to. */
  enum Stage {
    /** It has not passed the check of job control. */
    NEW,
    /** It has failed that check, and its process group has been sent the signal to stop. */
    SIGNALLED,
    /** It has passed that check, and waits for the terminal. */
    ASLEEP
  }

  PendingCall(LineState line) {
    read = new ReadProgress(line);
  }

  /** When the call ends if nothing else happens. */
  long deadline() {
    long moment = kind == Kind.READ ? read.deadline() : drainEnds;
    return moment == NEVER ? Tty.NO_DEADLINE : moment;
  }

  void stopTimers() {
    read.stopTimer();
    drainEnds = NEVER;
  }

  /** Decides the result. A read still returns the bytes that it has taken, in place of this. */
  void cutOff(int result) {
    stopTimers();
    ending = result;
  }

  /** A snapshot has no threads, so whoever next makes the call on that file takes it up. */
  void persist(Archive archive, List<Descriptor> files) {
    int index =
        archive.number("file", file == null ? -1 : files.indexOf(file), -1, files.size() - 1);
    file = index < 0 ? null : files.get(index);
    kind = archive.constant("kind", kind);
    stage = archive.constant("stage", stage);
    if (file != null && file.isMaster()) {
      inPackets = archive.flag("inPackets", inPackets);
    }
    drainEnds = archive.moment("drainEnds", drainEnds);
    ending = archive.field("ending", ending, spelling(ending), PendingCall::readEnding);
    archive.part("read", read::persist);
  }

  private static String spelling(int result) {
    if (result == NOT_ENDED) {
      return "none";
    }
    return result == 0 ? "end-of-file" : Result.errno(result).name();
  }

  private static int readEnding(Json json) {
    return switch (json.text()) {
      case "none" -> NOT_ENDED;
      case "end-of-file" -> 0;
      default -> Result.failure(json.oneOf(Errno.class, "errno"));
    };
  }
}
