package org.ttycompat.host.process;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;

/** A program's descriptor table. Calls return a {@link Result}. */
public final class Descriptors {
  static final int NOT_OPEN = Result.failure(Errno.EBADF);

  /** Linux's usual limit, which keeps a wild number from growing the table. */
  private static final int MOST = 1024;

  @GuardedBy("this")
  private final List<@Nullable Descriptor> table = new ArrayList<>();

  @GuardedBy("this")
  private boolean closed;

  public synchronized @Nullable Descriptor get(int fd) {
    return fd >= 0 && fd < table.size() ? table.get(fd) : null;
  }

  /** Gives it the lowest free number. */
  public int add(Descriptor descriptor) {
    synchronized (this) {
      if (!closed) {
        if (!table.contains(null)) {
          table.add(null);
        }
        int fd = table.indexOf(null);
        table.set(fd, descriptor);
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
        while (table.size() <= fd) {
          table.add(null);
        }
        dropped = table.set(fd, copy);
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
      table.set(fd, null);
    }
    descriptor.close();
    return 0;
  }

  void closeAll() {
    int size;
    synchronized (this) {
      closed = true;
      size = table.size();
    }
    for (int fd = 0; fd < size; fd++) {
      close(fd);
    }
  }
}
