package org.ttycompat.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 4 KB through a pair in each direction. */
@State(Scope.Thread)
public class PairBenchmark {
  private final PairRig pair = PairRig.openIn(PairRig.tables().build());
  private final byte[] sink = new byte[Work.BLOCK.length];

  @Benchmark
  public int toSlave() {
    return PairRig.carry(pair.master(), pair.slave(), sink);
  }

  @Benchmark
  public int toMaster() {
    return PairRig.carry(pair.slave(), pair.master(), sink);
  }
}
