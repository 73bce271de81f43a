package org.ttycompat.driver.ldisc;

import java.util.function.IntPredicate;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteFinder;

/** Finds the bytes that are special for one purpose on one terminal, under the modes in force. */
public final class SpecialByteFinder extends SharedTable<SpecialBytes> implements ByteFinder {
  private final IntPredicate isSpecial;

  /** The test may look only at what {@link SharedTable} allows for the purpose. */
  public SpecialByteFinder(LineState line, Purpose purpose, IntPredicate isSpecial) {
    super(line, purpose);
    this.isSpecial = isSpecial;
  }

  @Override
  public int find(byte[] data, int from, int to) {
    return current().find(data, from, to);
  }

  @Override
  SpecialBytes build() {
    return SpecialBytes.of(isSpecial);
  }
}
