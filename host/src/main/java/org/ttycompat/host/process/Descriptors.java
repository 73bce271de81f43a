package org.ttycompat.host.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;

/** A program's descriptor table. Calls return a {@link Result}. */
public final class Descriptors {
  static final int NOT_OPEN = Result.failure(Errno.EBADF);

  /** Linux's usual limit, which keeps a wild number from growing the table. */
  private static final int MOST = 1024;

  /** Changed under the lock, by putting a copy in its place, so that a call need not lock. */
  private volatile @Nullable Descriptor[] table = {};

  @GuardedBy("this")
  private boolean closed;

  public @Nullable Descriptor get(int fd) {
    @Nullable Descriptor[] now = table;
    return fd >= 0 && fd < now.length ? now[fd] : null;
  }

  /** Gives it the lowest free number. */
  public int add(Descriptor descriptor) {
    synchronized (this) {
      if (!closed) {
        int fd = 0;
        while (get(fd) != null) {
          fd++;
        }
        set(fd, descriptor);
        return fd;
      }
    }
    descriptor.close();
    return NOT_OPEN;
  }

  /** Gives a copy of the descriptor this number, and closes what had it. */
  public int duplicateAs(Descriptor descriptor, int fd) {
    if (fd < 0 || fd >= MOST) {
      return NOT_OPEN;
    }
    Descriptor copy = descriptor.duplicate();
    Descriptor dropped = copy;
    synchronized (this) {
      if (!closed) {
        dropped = get(fd);
        set(fd, copy);
      }
    }
    if (dropped != null) {
      dropped.close();
    }
    return get(fd) == null ? NOT_OPEN : fd;
  }

  public int close(int fd) {
    Descriptor descriptor;
    synchronized (this) {
      descriptor = get(fd);
      if (descriptor == null) {
        return NOT_OPEN;
      }
      set(fd, null);
    }
    descriptor.close();
    return 0;
  }

  void closeAll() {
    int size;
    synchronized (this) {
      closed = true;
      size = table.length;
    }
    for (int fd = 0; fd < size; fd++) {
      close(fd);
    }
  }

  @GuardedBy("this")
  private void set(int fd, @Nullable Descriptor descriptor) {
    @Nullable Descriptor[] next = Arrays.copyOf(table, Math.max(table.length, fd + 1));
    next[fd] = descriptor;
    table = next;
  }
}
