package org.ttycompat.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Input and output through one lineage. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the setup.
public class DataBenchmark {
  /** What the drivers with a 256-byte queue can take between reads. */
  private static final int OLD_HELPING = 240;

  @Param("linux")
  public String profile;

  private Rig sane;
  private Rig raw;
  private int helping;
  private final byte[] key = {'k'};

  @Setup
  public void open() {
    sane = new Rig(profile);
    raw = new Rig(profile).madeRaw();
    helping =
        switch (profile) {
          case "linux" -> Work.BLOCK.length;
          case "macos", "freebsd", "illumos" -> 1024;
          default -> OLD_HELPING;
        };
  }

  @Benchmark
  public int raw() {
    int at = 0;
    while (at < Work.BLOCK.length) {
      at +=
          raw.read(raw.terminal.receive(Work.BLOCK, at, Math.min(helping, Work.BLOCK.length - at)));
    }
    return at;
  }

  @Benchmark
  public int cooked() {
    sane.read(sane.terminal.receive(Work.LINE));
    return Work.expect(Work.LINE_LENGTH + 1, sane.transmit());
  }

  @Benchmark
  public int output() {
    sane.write(Work.PAGE);
    return Work.expect(Work.PAGE.length + Work.PAGE_LINES, sane.transmit());
  }

  @Benchmark
  public int keystroke() {
    return raw.read(raw.terminal.receive(key));
  }

  @Benchmark
  public byte[] memcpy() {
    System.arraycopy(Work.BLOCK, 0, raw.sink, 0, Work.BLOCK.length);
    return raw.sink;
  }
}
