package org.ttycompat.ioctl.request;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.profiles.abi.Layout;

/**
 * Moves arguments between the guest and a per-thread buffer, so that no call allocates one.
 *
 * @param <M> the type of the guest's memory
 */
public final class ArgumentBuffer<M> {
  static final int FAULT = Result.failure(Errno.EFAULT);

  /** One for each size in use, since whole arrays are compared faster than parts of them. */
  private static final ThreadLocal<byte[][]> BUFFERS =
      ThreadLocal.withInitial(() -> new byte[Layout.MAX_SIZE + 1][]);

  private final Transfer<M> fromGuest;
  private final Transfer<M> toGuest;

  /** Takes the two ways in which bytes cross to and from a guest's memory. */
  public ArgumentBuffer(Transfer<M> fromGuest, Transfer<M> toGuest) {
    this.fromGuest = fromGuest;
    this.toGuest = toGuest;
  }

  /**
   * A copy between the start of an array and the guest, as a kernel's copyin or copyout makes.
   *
   * @param <M> the type of the guest's memory
   */
  @FunctionalInterface
  public interface Transfer<M> {
    /** Copies all of the bytes, or none and returns false if the address is bad. */
    boolean copy(M memory, long address, byte[] bytes, int length);
  }

  /** This thread's buffer with the guest's bytes, or null on a bad address. */
  byte @Nullable [] in(M memory, long address, int size) {
    byte[] buffer = ofSize(size);
    return fromGuest.copy(memory, address, buffer, size) ? buffer : null;
  }

  /** Fills an array of the caller's own from the guest; false on a bad address. */
  boolean fill(M memory, long address, byte[] bytes) {
    return fromGuest.copy(memory, address, bytes, bytes.length);
  }

  /** This thread's buffer for a structure of this size, zeroed. */
  static byte[] blank(int size) {
    byte[] buffer = ofSize(size);
    Arrays.fill(buffer, (byte) 0);
    return buffer;
  }

  private static byte[] ofSize(int size) {
    byte[][] buffers = BUFFERS.get();
    if (buffers[size] == null) {
      buffers[size] = new byte[size];
    }
    return buffers[size];
  }

  /** Stores the bytes in the guest, and returns 0 or {@link #FAULT}. */
  int out(M memory, long address, byte[] bytes, int size) {
    return toGuest.copy(memory, address, bytes, size) ? 0 : FAULT;
  }
}
