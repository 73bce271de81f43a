package org.ttycompat.ioctl;

import java.nio.ByteBuffer;

/** Guest memory in a byte buffer. A read-only buffer faults on writes. */
record BufferMemory(ByteBuffer buffer, long base) implements GuestMemory {
  @Override
  public boolean read(long address, byte[] into, int length) {
    boolean mapped = ArrayMemory.fits(address - base, length, buffer.limit());
    if (mapped) {
      buffer.get((int) (address - base), into, 0, length);
    }
    return mapped;
  }

  @Override
  public boolean write(long address, byte[] from, int length) {
    boolean mapped =
        !buffer.isReadOnly() && ArrayMemory.fits(address - base, length, buffer.limit());
    if (mapped) {
      buffer.put((int) (address - base), from, 0, length);
    }
    return mapped;
  }
}
