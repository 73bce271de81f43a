package org.ttycompat.ioctl;

/** Guest memory in a byte array. */
record ArrayMemory(byte[] bytes, long base) implements GuestMemory {
  static boolean fits(long offset, int length, int size) {
    return offset >= 0 && offset <= size - length;
  }

  @Override
  public boolean read(long address, byte[] into, int length) {
    boolean mapped = fits(address - base, length, bytes.length);
    if (mapped) {
      System.arraycopy(bytes, (int) (address - base), into, 0, length);
    }
    return mapped;
  }

  @Override
  public boolean write(long address, byte[] from, int length) {
    boolean mapped = fits(address - base, length, bytes.length);
    if (mapped) {
      System.arraycopy(from, 0, bytes, (int) (address - base), length);
    }
    return mapped;
  }
}
