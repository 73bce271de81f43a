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
    if (bytes == Integer.BYTES) {
      // Most flag words are this wide, and straight code is several times as fast as the loop.
      int little =
          image[offset] & 0xff
              | (image[offset + 1] & 0xff) << 8
              | (image[offset + 2] & 0xff) << 16
              | image[offset + 3] << 24;
      return Integer.toUnsignedLong(inOrder(little));
    }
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
    if (bytes == Integer.BYTES) {
      int little = inOrder((int) value);
      image[offset] = (byte) little;
      image[offset + 1] = (byte) (little >> 8);
      image[offset + 2] = (byte) (little >> 16);
      image[offset + 3] = (byte) (little >> 24);
      return;
    }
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

  private int inOrder(int value) {
    return order == ByteOrder.LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
  }

  private int place(int significance) {
    return offset + (order == ByteOrder.LITTLE_ENDIAN ? significance : bytes - 1 - significance);
  }
}
