package org.ttycompat.driver.ldisc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;

/**
 * An immutable set of the bytes that need more than copying under some modes. They are rare in most
 * text, so it is searched for them eight bytes at a time.
 */
final class SpecialBytes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long LOW = 0x7f * EACH;
  private static final long HIGH = ~LOW;

  /** Beyond this many special printing characters, a lookup per byte is faster. */
  private static final int MOST_PRINTING = 4;

  static final SpecialBytes NONE = of(value -> false);

  private final long[] members = new long[4];
  private final boolean empty;

  /** {@link #HIGH} if any byte above DEL is special. */
  private final long highBytes;

  private final int printingCount;

  /** The first special printing characters, a byte each. */
  private final int printing;

  private SpecialBytes(IntPredicate isSpecial) {
    int count = 0;
    int firstPrinting = 0;
    for (int value = 0; value <= 0xff; value++) {
      if (isSpecial.test(value)) {
        members[value >>> 6] |= 1L << value;
        if (Ascii.isPrinting(value) && count++ < MOST_PRINTING) {
          firstPrinting = firstPrinting << 8 | value;
        }
      }
    }
    printingCount = count;
    printing = firstPrinting;
    highBytes = (members[2] | members[3]) == 0 ? 0 : HIGH;
    empty = (members[0] | members[1] | highBytes) == 0;
  }

  static SpecialBytes of(IntPredicate isSpecial) {
    return new SpecialBytes(isSpecial);
  }

  /** The index of the first special byte in the range, or its end. */
  int find(byte[] data, int from, int to) {
    if (empty) {
      return to;
    }
    int at = from;
    for (; printingCount <= MOST_PRINTING && at <= to - Long.BYTES; at += Long.BYTES) {
      for (long suspects = suspects((long) WORD.get(data, at));
          suspects != 0;
          suspects &= suspects - 1) {
        int index = at + (Long.numberOfTrailingZeros(suspects) >>> 3);
        if (contains(data[index] & 0xff)) {
          return index;
        }
      }
    }
    while (at < to && !contains(data[at] & 0xff)) {
      at++;
    }
    return at;
  }

  /** The top bit of each byte that may be special. No sum below carries into the next byte. */
  private long suspects(long word) {
    long low = word & LOW;
    long found = ~(low + (0x80 - ' ') * EACH) | low + EACH;
    for (int rest = printing; rest != 0; rest >>>= 8) {
      found |= ~((low ^ (rest & 0xff) * EACH) + LOW);
    }
    return found & ~word & HIGH | word & highBytes;
  }

  private boolean contains(int value) {
    return (members[value >>> 6] >>> value & 1) != 0;
  }
}
