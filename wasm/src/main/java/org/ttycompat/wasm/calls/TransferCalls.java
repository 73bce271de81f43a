package org.ttycompat.wasm.calls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Structure;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.wasm.calls.Descriptors.Open;

/** Reading and writing the descriptors of a {@code Unix}, and the calls that borrow them. */
final class TransferCalls {
  private static final int IOVEC_SIZE = 8;
  private static final int FDSTAT_SIZE = 24;
  private static final int FILESTAT_SIZE = 64;
  private static final int FILESTAT_TYPE = 16;

  private static final byte UNKNOWN_TYPE = 0;
  private static final byte CHARACTER_DEVICE = 2;
  private static final int NONBLOCK = 4;

  /** To read, write, set flags and poll. A C library knows a terminal by the lack of seeking. */
  private static final long RIGHTS = 1 << 1 | 1 << 6 | 1 << 3 | 1 << 27;

  /** More than a terminal holds, and a read may always be short. */
  private static final int LONGEST_READ = 1 << 16;

  private final Unix unix;
  private final Descriptors descriptors;

  private record Range(int address, int length) {}

  TransferCalls(Unix unix, Descriptors descriptors) {
    this.unix = unix;
    this.descriptors = descriptors;
  }

  void addTo(Imports imports) {
    imports.divert("fd_read", descriptors, this::read);
    imports.divert("fd_write", descriptors, this::write);
    imports.divert("fd_fdstat_get", descriptors, this::describeDescriptor);
    imports.divert("fd_filestat_get", descriptors, this::describeFile);
    imports.divert("fd_fdstat_set_flags", descriptors, this::setFlags);
    for (String name : List.of("fd_seek", "fd_tell", "fd_pread", "fd_pwrite")) {
      imports.divert(
          name,
          descriptors,
          call -> {
            throw new Wasi.Failure(Wasi.ESPIPE);
          });
    }
    imports.glue("open_tty", "", call -> descriptors.add(new Open(true, unix.openTty(), null)));
    imports.glue(
        "getpass", "iii", call -> call.putString(1, unix.getpass(text(call)).getBytes(UTF_8)));
    imports.glue("system", "i", call -> unix.system(text(call)));
    imports.glue("getpid", "", call -> unix.getpid());
    imports.glue("strerror", "iii", this::strerror);
    imports.glue("is_async", "i", call -> unix.isAsync(fd(call)) ? 1 : 0);
    imports.glueAction("set_async", "ii", call -> unix.setAsync(fd(call), call.integer(1) != 0));
  }

  private int strerror(Call call) {
    for (Errno errno : Errno.values()) {
      if (Wasi.number(errno) == call.integer(0)) {
        return call.putString(1, unix.strerror(errno).getBytes(UTF_8));
      }
    }
    throw new Wasi.Failure(Wasi.EINVAL);
  }

  /** One read serves all the ranges, since a second would wait for another line. */
  private void read(Call call) {
    List<Range> ranges = ranges(call);
    byte[] data = new byte[Math.min(total(ranges), LONGEST_READ)];
    int count = readInto(data, fd(call));
    int done = 0;
    for (Range range : ranges) {
      int end = Math.min(count, done + range.length);
      call.write(range.address, Arrays.copyOfRange(data, done, end));
      done = end;
    }
    call.writeInt(call.integer(3), count);
  }

  /** Before POSIX, System V's O_NDELAY gave an empty read, which looks like the end of input. */
  private int readInto(byte[] data, int fd) {
    try {
      return unix.read(fd, data);
    } catch (ErrnoException failure) {
      Profile profile = unix.terminal().profile();
      boolean noDelay = profile.has(Structure.TERMIO) && !profile.has(Structure.TERMIOS);
      if (noDelay && failure.errno() == Errno.EAGAIN) {
        return 0;
      }
      throw failure;
    }
  }

  private void write(Call call) {
    List<Range> ranges = ranges(call);
    ByteBuffer data = ByteBuffer.allocate(total(ranges));
    ranges.forEach(range -> data.put(call.read(range.address, range.length)));
    call.writeInt(call.integer(3), unix.write(fd(call), data.array()));
  }

  /** Every pointer is checked first, so that a call which fails has moved no data. */
  private static List<Range> ranges(Call call) {
    call.check(call.integer(3), Integer.BYTES);
    ByteBuffer vectors = call.records(call.integer(1), call.integer(2), IOVEC_SIZE);
    List<Range> ranges = new ArrayList<>();
    while (vectors.hasRemaining()) {
      Range range = new Range(vectors.getInt(), vectors.getInt());
      call.check(range.address, range.length);
      ranges.add(range);
    }
    return ranges;
  }

  private static int total(List<Range> ranges) {
    long total = 0;
    for (Range range : ranges) {
      total += range.length;
    }
    if (total > Integer.MAX_VALUE) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    return (int) total;
  }

  private void describeDescriptor(Call call) {
    short flags = (short) (unix.isNonBlocking(fd(call)) ? NONBLOCK : 0);
    ByteBuffer fdstat = Call.buffer(FDSTAT_SIZE).put(0, type(call)).putShort(2, flags);
    call.write(call.integer(1), fdstat.putLong(Long.BYTES, RIGHTS).array());
  }

  private void describeFile(Call call) {
    call.write(call.integer(1), Call.buffer(FILESTAT_SIZE).put(FILESTAT_TYPE, type(call)).array());
  }

  private void setFlags(Call call) {
    unix.setNonBlocking(fd(call), (call.integer(1) & NONBLOCK) != 0);
  }

  private byte type(Call call) {
    return unix.isatty(fd(call)) ? CHARACTER_DEVICE : UNKNOWN_TYPE;
  }

  private int fd(Call call) {
    return descriptors.unix(call.integer(0));
  }

  private static String text(Call call) {
    return new String(call.string(0).getBytes(ISO_8859_1), UTF_8);
  }
}
