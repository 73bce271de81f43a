package org.ttycompat.driver.ldisc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;

/**
 * The bytes that need more than copying under the modes in force. The set is worked out when the
 * modes have changed, and searched for eight bytes at a time.
 */
public final class SpecialBytes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long LOW = 0x7f * EACH;
  private static final long HIGH = ~LOW;

  /** Beyond this many special printing characters, a lookup per byte is faster. */
  private static final int MOST_PRINTING = 4;

  private final LineState line;
  private final IntPredicate isSpecial;
  private final long[] members = new long[4];
  private @Nullable TtyState builtFor;
  private boolean empty;

  /** {@link #HIGH} if any byte above DEL is special. */
  private long highBytes;

  private int printingCount;

  /** The first special printing characters, a byte each. */
  private int printing;

  public SpecialBytes(LineState line, IntPredicate isSpecial) {
    this.line = line;
    this.isSpecial = isSpecial;
  }

  /** The index of the first special byte in the range, or its end. */
  public int find(byte[] data, int from, int to) {
    if (builtFor != line.modes()) {
      build();
    }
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

  private void build() {
    boolean same = line.modes().equals(builtFor);
    builtFor = line.modes();
    if (same) {
      return;
    }
    Arrays.fill(members, 0);
    printing = 0;
    printingCount = 0;
    for (int value = 0; value <= 0xff; value++) {
      if (isSpecial.test(value)) {
        members[value >>> 6] |= 1L << value;
        if (Ascii.isPrinting(value) && printingCount++ < MOST_PRINTING) {
          printing = printing << 8 | value;
        }
      }
    }
    highBytes = (members[2] | members[3]) == 0 ? 0 : HIGH;
    empty = (members[0] | members[1] | highBytes) == 0;
  }
}
