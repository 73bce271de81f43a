package org.ttycompat.driver.ldisc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntPredicate;

/**
 * An immutable set of the bytes that need more than copying under some modes. They are rare in most
 * text, so it is searched for them eight bytes at a time: a few sums on a {@code long} mark the
 * suspects among its bytes, and only those are looked up.
 */
final class SpecialBytes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Times a byte, this gives a word that has it in each place. */
  private static final long EACH = 0x0101010101010101L;

  private static final long TOP_BITS = 0x80 * EACH;

  /** Beyond this many special printing characters, a lookup per byte is faster. */
  private static final int MOST_PRINTING = 4;

  private final boolean[] members = new boolean[256];
  private final boolean empty;

  /** In each place, the byte after the last special control character. ESC is often beyond it. */
  private final long controlsEnd;

  /** {@link #EACH} if DEL is special. */
  private final long deletes;

  /** {@link #TOP_BITS} if any byte above DEL is special. */
  private final long highBytes;

  private final int printingCount;

  /** The first special printing characters, each in every place of a word. The rest are NUL. */
  private final long[] printing = new long[MOST_PRINTING];

  private SpecialBytes(IntPredicate isSpecial) {
    int afterControls = 0;
    int count = 0;

    boolean anyHigh = false;
    for (int value = 0; value < members.length; value++) {
      members[value] = isSpecial.test(value);
      if (members[value] && value < ' ') {
        afterControls = value + 1;
      }
      if (members[value] && Ascii.isPrinting(value) && count++ < MOST_PRINTING) {
        printing[count - 1] = value * EACH;
      }
      anyHigh |= members[value] && value > Ascii.DEL;
    }
    controlsEnd = afterControls * EACH;
    deletes = members[Ascii.DEL] ? EACH : 0;
    highBytes = anyHigh ? TOP_BITS : 0;
    printingCount = count;

    empty = (controlsEnd | deletes | highBytes | count) == 0;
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
    for (; printingCount <= MOST_PRINTING && to - at >= Long.BYTES; at += Long.BYTES) {
      long suspects = suspects((long) WORD.get(data, at));
      for (; suspects != 0; suspects &= suspects - 1) {
        int index = at + (Long.numberOfTrailingZeros(suspects) >>> 3);
        if (members[data[index] & 0xff]) {
          return index;
        }
      }
    }
    while (at < to && !members[data[at] & 0xff]) {
      at++;
    }
    return at;
  }

  /**
   * The top bit of each byte that may be special. A byte of ASCII gets it by wrapping below zero or
   * by passing DEL. What is borrowed or carried between bytes can add a suspect, but never hide
   * one.
   */
  private long suspects(long word) {
    long found = word - controlsEnd | word + deletes;
    if (printingCount > 0) {
      // A match becomes zero, and wraps. A loop over these would cost more than they do.
      found |= (word ^ printing[0]) - EACH | (word ^ printing[1]) - EACH;
      found |= (word ^ printing[2]) - EACH | (word ^ printing[3]) - EACH;
    }
    return found & ~word & TOP_BITS | word & highBytes;
  }
}
