package org.ttycompat.benchmarks;

import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ttycompat.driver.PtyTable;

/** The heap that an idle terminal keeps, from the growth of the heap over many of them. */
final class Footprint {
  static final int TERMINALS = 100_000;

  /** With the one that is made first, they fill a Linux table. */
  private static final int PAIRS = 4095;

  private Footprint() {}

  /** An open terminal that has carried a line in and a page out. */
  static long ofTerminal(String profile) {
    return each(
        TERMINALS,
        () -> {
          Rig rig = new Rig(profile);
          rig.read(rig.terminal.receive(Work.LINE));
          rig.file.write(Work.PAGE, 0, Work.PAGE.length);
          rig.transmit();
          return rig.file;
        });
  }

  /** A pair in a table, with both sides open, that has carried 4 KB each way. */
  static long ofPair() {
    PtyTable table = PairRig.tables().build();
    byte[] sink = new byte[Work.BLOCK.length];
    long bytes =
        each(
            PAIRS,
            () -> {
              PairRig pair = PairRig.openIn(table);
              PairRig.carry(pair.master(), pair.slave(), sink);
              PairRig.carry(pair.slave(), pair.master(), sink);
              return pair.master();
            });
    Reference.reachabilityFence(table);
    return bytes;
  }

  static long ofJLine() {
    return each(1000, () -> JLineBenchmark.open(OutputStream.nullOutputStream()));
  }

  private static long each(int count, Supplier<Object> maker) {
    Object[] kept = new Object[count];
    maker.get(); // Loads what all of them share.
    long before = used();
    Arrays.setAll(kept, i -> maker.get());
    long after = used();
    Reference.reachabilityFence(kept);
    return (after - before) / count;
  }

  private static long used() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
