package org.ttycompat.driver.ldisc.ldterm;

import java.util.Arrays;
import org.ttycompat.driver.ldisc.Ascii;

/**
 * UTF-8 as ldterm sees it. A sequence is packed into an {@code int}, with its first byte on top.
 */
final class Utf8 {
  static final int LONGEST = 4;

  /** Where runs of two-column characters begin and where they have ended, by turns. */
  private static final int[] WIDE = {
    0x1100, 0x1160, 0x2329, 0x232b, 0x2e80, 0x302a, 0x3030, 0x303f, 0x3041, 0x3099, 0x309b, 0x4dc0,
    0x4e00, 0xa4d0, 0xac00, 0xd7a4, 0xf900, 0xfb00, 0xfe30, 0xfe70, 0xff01, 0xff61, 0xffe0, 0xffe7,
    0x20000, 0x2a6d7, 0x2f800, 0x2fa1e, 0xf0000, 0xffffe, 0x100000, 0x10fffe
  };

  /** The same for tags and variation selectors, which alone take no column. */
  private static final int[] INVISIBLE = {0xe0000, 0xe0080, 0xe0100, 0xe01f0};

  /** The least code that needs each length; a longer spelling of a code is ill-formed. */
  private static final int[] LEAST_CODE = {0, 0, 0x80, 0x800, 0x10000};

  private Utf8() {}

  /** The length of the sequence that a byte begins; 1 if it can begin none. */
  static int length(int first) {
    if (first < 0xc2 || first > 0xf4) {
      return 1;
    }
    return Integer.numberOfLeadingZeros(~first << 24);
  }

  /** The length of the multi-byte sequence that begins a range; 0 unless all of one is there. */
  static int wholeLength(byte[] data, int from, int to) {
    int length = from < to ? length(data[from] & 0xff) : 1;
    boolean whole = length > 1 && length <= to - from;
    for (int i = 1; whole && i < length; i++) {
      whole = Ascii.isUtf8Continuation(data[from + i] & 0xff);
    }
    return whole ? length : 0;
  }

  /** The sequence with a byte at one more place. Places beyond the longest are left out. */
  static int with(int packed, int index, int c) {
    return index < LONGEST ? packed | c << Byte.SIZE * (LONGEST - 1 - index) : packed;
  }

  /** The sequence with a byte put in front. */
  static int prepended(int packed, int c) {
    return with(packed >>> Byte.SIZE, 0, c);
  }

  /** The columns of a sequence of so many bytes. Whatever is ill-formed takes one. */
  static int width(int packed, int count) {
    int length = length(byteAt(packed, 0));
    if (length == 1 || count > LONGEST) {
      return 1;
    }
    int code = byteAt(packed, 0) & 0x7f >> length;
    for (int i = 1; i < length; i++) {
      if (!Ascii.isUtf8Continuation(byteAt(packed, i))) {
        return 1;
      }
      code = code << 6 | byteAt(packed, i) & 0x3f;
    }
    if (code < WIDE[0]) {
      return 1;
    }
    if (code >= INVISIBLE[0] && isIn(INVISIBLE, code)) {
      return 0;
    }
    return code >= LEAST_CODE[length] && isIn(WIDE, code) ? 2 : 1;
  }

  private static int byteAt(int packed, int index) {
    return packed >>> Byte.SIZE * (LONGEST - 1 - index) & 0xff;
  }

  private static boolean isIn(int[] bounds, int code) {
    int place = Arrays.binarySearch(bounds, code);
    int boundsPassed = place >= 0 ? place + 1 : -place - 1;
    return boundsPassed % 2 == 1;
  }
}
