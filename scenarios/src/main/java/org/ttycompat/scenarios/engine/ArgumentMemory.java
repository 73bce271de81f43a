package org.ttycompat.scenarios.engine;

import java.util.Arrays;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.profiles.abi.Layout;

/** The guest's memory during one ioctl: the argument's bytes, then zeros. */
final class ArgumentMemory implements GuestMemory {
  /** Where the argument lies. It is fixed, so that a structure can point into its own tail. */
  static final long ADDRESS = 4096;

  private final byte[] bytes;
  private final GuestMemory memory;
  private int storedEnd;

  ArgumentMemory(byte[] in) {
    bytes = Arrays.copyOf(in, in.length + Layout.MAX_SIZE);
    memory = GuestMemory.of(bytes, ADDRESS);
  }

  @Override
  public boolean read(long address, byte[] into, int length) {
    return memory.read(address, into, length);
  }

  @Override
  public boolean write(long address, byte[] from, int length) {
    boolean copied = memory.write(address, from, length);
    if (copied) {
      storedEnd = Math.max(storedEnd, (int) (address - ADDRESS) + length);
    }
    return copied;
  }

  /** The argument as far as the last byte that the call stored. */
  byte[] stored() {
    return Arrays.copyOf(bytes, storedEnd);
  }
}
