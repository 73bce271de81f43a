package org.ttycompat.profiles.abi;

import java.nio.ByteOrder;

/**
 * One member of a C structure.
 *
 * @param name the member's name
 * @param offset where it starts
 * @param bytes the width of one element
 * @param count the number of elements
 * @param used how many elements the kernel copies; it zeroes the rest
 * @param order the guest's byte order
 */
public record Member(String name, int offset, int bytes, int count, int used, ByteOrder order) {
  /** The unsigned value. */
  public long get(byte[] image) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (image[place(i)] & 0xffL) << 8 * i;
    }
    return value;
  }

  /** The value with its sign extended. */
  public long getSigned(byte[] image) {
    int spare = 64 - 8 * bytes;
    return get(image) << spare >> spare;
  }

  /** Stores as many low bits as fit, as C does. */
  public void put(byte[] image, long value) {
    for (int i = 0; i < bytes; i++) {
      image[place(i)] = (byte) (value >> 8 * i);
    }
  }

  /** Stores a value that must fit. */
  public void putExact(byte[] image, long value) {
    if ((value & ~mask()) != 0) {
      throw new IllegalArgumentException(
          value + " does not fit the " + 8 * bytes + " bits of " + name);
    }
    put(image, value);
  }

  /** The bits that one element holds. */
  public long mask() {
    return -1L >>> 64 - 8 * bytes;
  }

  int end() {
    return offset + bytes * count;
  }

  private int place(int significance) {
    return offset + (order == ByteOrder.LITTLE_ENDIAN ? significance : bytes - 1 - significance);
  }
}
