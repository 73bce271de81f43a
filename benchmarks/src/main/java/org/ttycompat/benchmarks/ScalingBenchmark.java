package org.ttycompat.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One long line on Linux, typed and then erased key by key, at two lengths. */
@State(Scope.Thread)
public class ScalingBenchmark {
  @Param({"400", "4000"})
  public int length;

  private final Rig rig = new Rig("linux");
  private byte[] keys = {};

  @Setup
  public void compose() {
    keys = Work.bytes(2 * length, i -> i < length ? typedAt(i) : 0x7f);
  }

  private static int typedAt(int position) {
    return position % 10 == 9 ? '\t' : 'a';
  }

  @Benchmark
  public int erase() {
    Work.expect(keys.length, rig.terminal.receive(keys));
    int shown = 0;
    for (int count; (count = rig.transmit()) > 0; ) {
      shown += count;
    }
    return shown;
  }
}
