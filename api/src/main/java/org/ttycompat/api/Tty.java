package org.ttycompat.api;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A terminal as one process has it open.
 *
 * <p>No call waits. Those that return {@code int} return a {@link Result}: a value (0 for plain
 * success), an error, or {@link Result#WOULD_WAIT}. A closed file answers EBADF. Calls that a
 * background process may not make send it SIGTTIN or SIGTTOU and answer "would wait". All calls may
 * come from any thread.
 *
 * <p>The driver implements this interface, and later releases may add to it.
 */
public interface Tty extends AutoCloseable {
  /** What {@link #deadline} returns when only a change of the terminal can end the wait. */
  long NO_DEADLINE = Long.MAX_VALUE;

  /** 0 if calls may be made, EBADF after a close, EIO once a hang-up has revoked the file. */
  int check();

  /** The modes in force. */
  TtyState state();

  /**
   * Changes the modes under the platform's rules for a set. The function must be pure: it runs
   * under the terminal's lock, and again if the call is retried. If it throws or returns null,
   * nothing changes and this call throws.
   */
  int update(When when, UnaryOperator<TtyState> change);

  /** Changes what no set can, such as history, locks and EXTPROC: no rule or check applies. */
  int amend(UnaryOperator<TtyState> change);

  /**
   * Reads input. 0 is end of file or an expired timer. With nothing to return, a {@linkplain
   * Option#NON_BLOCKING non-blocking} file answers EAGAIN and any other "would wait".
   */
  int read(byte[] buffer, int offset, int length);

  /**
   * Ends a waiting read that a signal interrupts: EINTR, or the bytes that it had already taken.
   */
  int interruptRead(byte[] buffer, int offset, int length);

  /**
   * Ends any other waiting call of this file that a signal interrupts, so that the next call is a
   * new one: a drain's time limit starts afresh, and an open no longer holds the line.
   */
  default void interrupt() {}

  /**
   * Writes what fits before the driver would sleep, and returns the count. A blocking write is this
   * call repeated on the rest.
   */
  int write(byte[] buffer, int offset, int length);

  /** The clock reading at which to retry a call that would wait, or {@link #NO_DEADLINE}. */
  long deadline();

  /** Whether select or poll would report this condition now. */
  boolean isReady(Readiness condition);

  /** Succeeds once all output has been transmitted. */
  int drain();

  /** Discards queued bytes. */
  int flush(Queue queue);

  /** Stops or restarts output, or asks the far end to. */
  int flow(Flow action);

  /** Drains, then starts a break of this many milliseconds; output follows it. */
  int sendBreak(int millis);

  /** The bytes that reads could return now (FIONREAD). */
  int inputCount();

  /** The bytes waiting to be transmitted (TIOCOUTQ). */
  int outputCount();

  /** Takes a byte as if typed (TIOCSTI). Only the superuser may do so on another's terminal. */
  int simulateInput(int value);

  /** Acts as the status character does (TIOCSTAT). */
  int reportStatus();

  /** Switches the line discipline (TIOCSETD). */
  int setDiscipline(int number);

  /** The window size last set. */
  WindowSize windowSize();

  /** Sets the window size, and sends SIGWINCH if it changed. */
  int setWindowSize(WindowSize size);

  /**
   * Passes the check that job control makes before a change, and does nothing more. A kernel makes
   * it before it looks at a request's argument, so even a bad request stops a background process.
   */
  default int checkForeground() {
    return check();
  }

  /** The foreground process group. */
  int foregroundGroup();

  /** Puts a process group in the foreground. */
  int setForegroundGroup(int group);

  /** The session that this terminal controls. */
  int session();

  /** Makes this the caller's controlling terminal (TIOCSCTTY); the superuser may steal it. */
  int acquire(boolean steal);

  /** Gives up the controlling terminal (TIOCNOTTY). */
  int release();

  /**
   * Cuts off every open file of this side, and ends its session (TIOCVHANGUP). It is for the
   * superuser.
   */
  default int hangUp() {
    return Result.failure(Errno.ENOTTY);
  }

  /** The requests of a pseudo-terminal's master, if this file is one. */
  default Optional<PtyMaster> master() {
    return Optional.empty();
  }

  /** Whether the caller is the superuser. */
  boolean isPrivileged();

  /** The {@linkplain ModemLine#bit mask} of raised lines; ENOTTY on a pseudo-terminal. */
  int modemLines();

  /** Lowers, then raises, the masked lines that the computer drives. */
  int changeModemLines(int raise, int lower);

  /** An option's value. */
  int option(Option option);

  /** Sets an option. For those that are on or off, any value but 0 is on. */
  int setOption(Option option, int value);

  /** Copies out the enhanced-edit template (LDGETDT) and returns its length. */
  int template(byte[] buffer);

  /** Stores the enhanced-edit template (LDSETDT), under the discipline that has one. */
  int setTemplate(byte[] template);

  /**
   * Closes the file. The last close discards input and, with HUPCL, hangs up after the output. A
   * Linux pseudo-terminal keeps everything, since its master still holds it.
   */
  @Override
  void close();

  /** When a change of modes takes effect. */
  enum When {
    /** At once. */
    TCSANOW,
    /** After output has drained. */
    TCSADRAIN,
    /** After output has drained, discarding unread input. */
    TCSAFLUSH
  }

  /** The queues that {@link #flush} empties. */
  enum Queue {
    /** Unread input. */
    TCIFLUSH,
    /** Untransmitted output. */
    TCOFLUSH,
    /** Both. */
    TCIOFLUSH
  }

  /** What {@link #flow} does. */
  enum Flow {
    /** Stop output. */
    TCOOFF,
    /** Restart output. */
    TCOON,
    /** Send the stop character. */
    TCIOFF,
    /** Send the start character. */
    TCION
  }

  /** The conditions of select and poll. */
  enum Readiness {
    /** A read would not wait. */
    READABLE,
    /** A write would be welcome. */
    WRITABLE,
    /** The line has hung up, or a master's slave has closed (POLLHUP). */
    HUNG_UP,
    /** A master in packet mode has a status byte to read (POLLPRI). */
    URGENT,
    /** A hang-up has revoked the file (POLLERR). */
    ERROR
  }

  /** Values kept beside the modes. None is negative. */
  enum Option {
    /** Of the open file: reads and writes answer EAGAIN rather than wait. */
    NON_BLOCKING,
    /** Of the descriptor: stored for an emulator's exec to act on. */
    CLOSE_ON_EXEC,
    /**
     * Of the open file: send its owner SIGIO when input arrives. On Linux a file that has no owner
     * yet gets the group that is in the foreground now.
     */
    ASYNC,
    /** Refuse further opens, except by the superuser. */
    EXCLUSIVE,
    /** Hold a serial line in the break condition. */
    BREAK,
    /** The seconds after which a drain fails with EIO; 0 for never. */
    DRAIN_TIMEOUT,
    /**
     * The id of the queue that receives logged output; EINVAL unless the embedder registered it.
     */
    LOG_QUEUE,
    /** Copy output to the log queue. */
    LOGGING,
    /**
     * The process that owns the open file (F_SETOWN); 0 if a group does. Outside Linux the owner is
     * always the foreground group, so setting this puts the process's group there.
     */
    OWNER_PROCESS,
    /** The process group that owns the open file; 0 if a process does. */
    OWNER_GROUP,
    /** The number of the pseudo-terminal pair, which cannot be set; ENOTTY if there is no pair. */
    PTY_NUMBER
  }
}
