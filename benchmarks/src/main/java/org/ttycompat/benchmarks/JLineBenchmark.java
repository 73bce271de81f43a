package org.ttycompat.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The same work on JLine's software terminal, which neither encodes modes nor edits lines. */
@State(Scope.Thread)
public class JLineBenchmark {
  /** Its input pipe blocks the typist beyond this. */
  private static final int PIPE = 1024;

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream(8192);
  private final UnlockedBuffer unlocked = new UnlockedBuffer();
  private final LineDisciplineTerminal onUnlocked = open(unlocked);
  private final LineDisciplineTerminal sane = open(screen);
  private final LineDisciplineTerminal raw = open(screen);
  private final Attributes[] modes = {raw.enterRawMode(), raw.getAttributes()};
  private final byte[] sink = new byte[PIPE];
  private int turn;

  /** Opens a sane and a raw terminal. */
  public JLineBenchmark() {}

  static LineDisciplineTerminal open(OutputStream screen) {
    try {
      return new LineDisciplineTerminal("benchmark", "dumb", screen, ISO_8859_1);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Benchmark
  public Attributes get() {
    return sane.getAttributes();
  }

  @Benchmark
  public void set() {
    turn ^= 1;
    sane.setAttributes(modes[turn]);
  }

  @Benchmark
  public void raw() throws IOException {
    for (int at = 0; at < Work.BLOCK.length; at += PIPE) {
      raw.processInputBytes(Work.BLOCK, at, PIPE);
      Work.expect(PIPE, raw.input().readNBytes(sink, 0, PIPE));
    }
  }

  @Benchmark
  public int cooked() throws IOException {
    sane.processInputBytes(Work.LINE);
    Work.expect(Work.LINE_LENGTH, sane.input().readNBytes(sink, 0, Work.LINE_LENGTH));
    return Work.expect(Work.LINE_LENGTH + 1, takeScreen());
  }

  @Benchmark
  public int output() throws IOException {
    sane.output().write(Work.PAGE);
    return Work.expect(Work.PAGE.length + Work.PAGE_LINES, takeScreen());
  }

  /**
   * JLine hands its sink one byte at a time, so the lock of the JDK's buffer is most of its cost.
   */
  @Benchmark
  public int outputUnlocked() throws IOException {
    onUnlocked.output().write(Work.PAGE);
    return Work.expect(Work.PAGE.length + Work.PAGE_LINES, unlocked.take());
  }

  private int takeScreen() {
    int size = screen.size();
    screen.reset();
    return size;
  }
}
