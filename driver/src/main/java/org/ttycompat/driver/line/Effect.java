package org.ttycompat.driver.line;

import java.util.function.Consumer;
import org.ttycompat.api.Signal;

/**
 * Something that a call brings about beyond its own queues and modes. The code that decides on an
 * effect runs under the terminal's lock and knows nothing of processes, so it only notes it.
 */
public sealed interface Effect {
  /** A signal for whichever process group is in the foreground when the call ends. */
  record ForegroundSignal(Signal signal) implements Effect {}

  /** A signal for a process or, as in kill(2), for the group that a negative target names. */
  record DirectedSignal(Signal signal, int target) implements Effect {}

  /** Written bytes for one of the embedder's log queues. */
  record LogMessage(Consumer<byte[]> queue, byte[] data) implements Effect {}

  /** What a discipline asks of the rest of the terminal. */
  enum Request implements Effect {
    /** Tell the owners of asynchronous files that they may read or write. */
    WAKE_OWNERS,
    /** Send SIGHUP to the session's leader. */
    HANG_UP_LEADER,
    /** Send SIGTSTP to the foreground group, unless it is that of the session's leader. */
    SUSPEND_JOB,
    /** Cut every open file off, and end the session. */
    REVOKE,
    /** The same, because the far side of a pseudo-terminal has closed. */
    REVOKE_FOR_MASTER,
    /** Fetch the status line from the embedder. */
    STATUS
  }

  /** What has happened to the line. A pseudo-terminal's master can ask to be told of these. */
  enum Report implements Effect {
    INPUT_FLUSHED,
    OUTPUT_FLUSHED,
    OUTPUT_STOPPED,
    OUTPUT_STARTED,
    MODES_SET
  }
}
