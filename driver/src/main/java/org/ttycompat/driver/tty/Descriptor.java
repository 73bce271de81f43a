package org.ttycompat.driver.tty;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;

/** One process's hold on an open file. It is changed only under the terminal's lock. */
public final class Descriptor {
  static final int CLOSED = Result.failure(Errno.EBADF);
  static final int REVOKED = Result.failure(Errno.EIO);

  /** Null while the descriptor is not open. It is also read without the lock. */
  private volatile @Nullable OpenFileDescription description;

  private final int pid;
  private final boolean master;
  private @Nullable Tty handle;
  boolean closeOnExec;

  /** A descriptor that is not open yet, of the terminal or of its master. */
  public Descriptor(int pid, boolean master) {
    if (pid <= 0) {
      throw new IllegalArgumentException("a process id is positive, not " + pid);
    }
    this.pid = pid;
    this.master = master;
  }

  public boolean isMaster() {
    return master;
  }

  public int pid() {
    return pid;
  }

  /** The object by which the embedder knows this descriptor. */
  public Tty handle() {
    return Objects.requireNonNull(handle);
  }

  /** Says what that object is, before anyone else can find the descriptor. */
  public void setHandle(Tty object) {
    handle = object;
  }

  /** 0 if calls may be made, EBADF if it is not open, and EIO if it has been revoked. */
  int check() {
    OpenFileDescription open = description;
    if (open == null) {
      return CLOSED;
    }
    return open.revoked ? REVOKED : 0;
  }

  boolean isOpen() {
    return description != null;
  }

  /** Whether reads and writes may sleep. */
  public boolean waits() {
    OpenFileDescription open = description;
    return open != null && !open.nonBlocking;
  }

  /** The open file, of a descriptor that is known to be open. */
  OpenFileDescription description() {
    return Objects.requireNonNull(description);
  }

  void referTo(@Nullable OpenFileDescription opened) {
    description = opened;
  }
}
