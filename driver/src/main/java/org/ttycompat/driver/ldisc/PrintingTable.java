package org.ttycompat.driver.ldisc;

import java.util.function.IntFunction;

/** The {@link Printing} of every byte under some modes. It is immutable. */
final class PrintingTable {
  /** The bytes that are not {@link Printing#ORDINARY}. */
  final SpecialBytes unusual;

  /** The bytes that are not queued as they are. */
  final SpecialBytes rewritten;

  private final Printing[] kinds = new Printing[256];

  /** 1 for each ordinary byte, so that columns are counted without a branch. */
  private final byte[] widths = new byte[256];

  PrintingTable(IntFunction<Printing> printing) {
    for (int c = 0; c < kinds.length; c++) {
      kinds[c] = printing.apply(c);
      widths[c] = (byte) (kinds[c] == Printing.ORDINARY ? 1 : 0);
    }
    unusual = SpecialBytes.of(c -> kinds[c] != Printing.ORDINARY);
    rewritten = SpecialBytes.of(c -> !kinds[c].isCopied());
  }

  Printing of(byte c) {
    return kinds[c & 0xff];
  }

  /** The column after bytes of which none is {@link #rewritten}. */
  int columnAfter(int start, byte[] data, int from, int to) {
    int at = unusual.find(data, from, to);
    int column = start + at - from;
    for (; at < to; at++) {
      column += data[at] == '\t' ? Ascii.toTabStop(column) : widths[data[at] & 0xff];
    }
    return column;
  }
}
