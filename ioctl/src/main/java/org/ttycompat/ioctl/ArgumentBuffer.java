package org.ttycompat.ioctl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.profiles.abi.Layout;

/** Moves arguments between the guest and a per-thread buffer, so that no call allocates one. */
final class ArgumentBuffer {
  static final int FAULT = Result.failure(Errno.EFAULT);

  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[Layout.MAX_SIZE]);

  private ArgumentBuffer() {}

  /** This thread's buffer with the guest's bytes at its start, or null on a bad address. */
  static byte @Nullable [] in(GuestMemory memory, long address, int size) {
    byte[] buffer = BUFFER.get();
    return memory.read(address, buffer, size) ? buffer : null;
  }

  /** This thread's buffer, zeroed as far as a structure of this size goes. */
  static byte[] blank(int size) {
    byte[] buffer = BUFFER.get();
    Arrays.fill(buffer, 0, size, (byte) 0);
    return buffer;
  }

  static int out(GuestMemory memory, long address, byte[] bytes, int size) {
    return memory.write(address, bytes, size) ? 0 : FAULT;
  }
}
