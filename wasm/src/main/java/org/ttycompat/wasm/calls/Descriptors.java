package org.ttycompat.wasm.calls;

import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasi.WasiPreview1;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ttycompat.host.Unix;

/**
 * The program's descriptors. {@code Unix} numbers those of the terminal and Chicory those of files,
 * each by itself, so the program needs a numbering that covers both. Copies share an entry.
 */
final class Descriptors {
  private static final int LIMIT = 256;
  private static final int STANDARD = 3;

  private final Unix unix;
  private final WasiPreview1 wasi;
  private final Map<Integer, Open> table = new HashMap<>();

  /** A descriptor of Unix's or of Chicory's. A file has a place, unless its folder is unknown. */
  record Open(boolean isUnix, int number, @Nullable Place place) {}

  Descriptors(Unix unix, WasiPreview1 wasi, List<Path> folders) {
    this.unix = unix;
    this.wasi = wasi;
    for (int fd = 0; fd < STANDARD; fd++) {
      table.put(fd, new Open(true, fd, null));
    }
    Memory scratch = new ByteArrayMemory(new MemoryLimits(1, 1));
    for (int fd = STANDARD; wasi.fdPrestatGet(scratch, fd, 0) == 0; fd++) {
      Path folder = folders.isEmpty() ? null : folders.get(fd - STANDARD);
      table.put(fd, new Open(false, fd, folder == null ? null : new Place(folder, folder)));
    }
  }

  boolean isOpen(int fd) {
    return table.containsKey(fd);
  }

  /** Fails with EBADF unless the descriptor is open, and so do the methods below. */
  Open get(int fd) {
    Open open = table.get(fd);
    if (open == null) {
      throw new Wasi.Failure(Wasi.EBADF);
    }
    return open;
  }

  boolean isUnix(int fd) {
    return get(fd).isUnix;
  }

  /** The number that Unix knows a descriptor by; ENOTTY for a file. */
  int unix(int fd) {
    if (!isUnix(fd)) {
      throw new Wasi.Failure(Wasi.ENOTTY);
    }
    return get(fd).number;
  }

  /** Gives something the lowest free number. */
  int add(Open open) {
    return add(open, 0);
  }

  int add(Open open, int lowest) {
    if (lowest < 0 || lowest >= LIMIT) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    for (int fd = lowest; fd < LIMIT; fd++) {
      if (table.putIfAbsent(fd, open) == null) {
        return fd;
      }
    }
    release(open);
    throw new Wasi.Failure(Wasi.EMFILE);
  }

  int dup2(int fd, int copy) {
    if (copy < 0 || copy >= LIMIT) {
      throw new Wasi.Failure(Wasi.EBADF);
    }
    Open replaced = table.put(copy, get(fd));
    if (replaced != null) {
      release(replaced);
    }
    return copy;
  }

  void close(int fd) {
    Open open = get(fd);
    table.remove(fd);
    release(open);
  }

  /** The standard three are the caller's, who may well use them after the program has ended. */
  private void release(Open open) {
    if (table.containsValue(open)) {
      return;
    }
    if (!open.isUnix) {
      wasi.fdClose(open.number);
    } else if (open.number >= STANDARD) {
      unix.close(open.number);
    }
  }
}
