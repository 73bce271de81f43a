package org.ttycompat.ioctl;

import java.nio.ByteBuffer;

/**
 * The address space that an ioctl's pointer refers to. A copy is all or nothing, and one that
 * cannot be made becomes EFAULT. An implementation neither keeps the array that it is given nor, in
 * a write, changes it.
 */
public interface GuestMemory {
  /**
   * Copies {@code length} bytes from the guest to the start of the array; false on a bad address.
   */
  boolean read(long address, byte[] into, int length);

  /** Copies the first {@code length} bytes of the array to the guest; false on a bad address. */
  boolean write(long address, byte[] from, int length);

  /** An array as the memory from address 0 up. */
  static GuestMemory of(byte[] memory) {
    return of(memory, 0);
  }

  /** An array as the memory from {@code base} up. */
  static GuestMemory of(byte[] memory, long base) {
    return new ArrayMemory(memory, base);
  }

  /** A buffer, up to its limit, as the memory from address 0 up. Its position is not used. */
  static GuestMemory of(ByteBuffer memory) {
    return of(memory, 0);
  }

  /** A buffer, up to its limit, as the memory from {@code base} up. Its position is not used. */
  static GuestMemory of(ByteBuffer memory, long base) {
    return new BufferMemory(memory, base);
  }
}
