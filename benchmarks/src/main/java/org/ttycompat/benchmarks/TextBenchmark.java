package org.ttycompat.benchmarks;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Tty;

/** Everyday output through one lineage, in its logged-in modes and with IUTF8 if it has that. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the setup.
public class TextBenchmark {
  @Param("linux")
  public String profile;

  private Rig rig;
  private int mixedShown;
  private int listingShown;

  @Setup
  public void open() {
    rig = new Rig(profile);
    if (profile.equals("linux") || profile.equals("macos")) {
      Work.expect(0, rig.file.update(Tty.When.TCSANOW, state -> state.with(Mode.IUTF8)));
    }
    mixedShown = shownLength(Texts.MIXED);
    listingShown = shownLength(Texts.LISTING);
  }

  @Benchmark
  public int mixed() {
    rig.write(Texts.MIXED);
    return Work.expect(mixedShown, rig.transmit());
  }

  @Benchmark
  public int listing() {
    rig.write(Texts.LISTING);
    return Work.expect(listingShown, rig.transmit());
  }

  /** Some platforms expand tabs, so the length is that of the text written byte by byte. */
  private int shownLength(byte[] text) {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    for (int at = 0; at < text.length; at++) {
      Work.expect(1, rig.file.write(text, at, 1));
      shown.write(rig.sink, 0, rig.transmit());
    }
    rig.write(text);
    int length = rig.transmit();
    Work.expect(-1, Arrays.mismatch(shown.toByteArray(), Arrays.copyOf(rig.sink, length)));
    return length;
  }
}
