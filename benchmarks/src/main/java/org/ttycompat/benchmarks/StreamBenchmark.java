package org.ttycompat.benchmarks;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;

/** A ported program that writes lines of text a byte at a time, while its screen is a file. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class StreamBenchmark {
  private Path screen;
  private Unix unix;
  private int column;
  private int lines;

  @Setup(Level.Iteration)
  public void open() throws IOException {
    screen = Files.createTempFile("ttycompat", ".screen");
    PipedInputStream silentKeyboard = new PipedInputStream(new PipedOutputStream());
    unix = Unix.over(Profile.named("linux"), silentKeyboard, new FileOutputStream(screen.toFile()));
    column = 0;
    lines = 0;
  }

  @Benchmark
  public int oneByte() {
    int written = unix.write(1, Work.PAGE, column, 1);
    if (++column == Work.LINE_LENGTH) {
      column = 0;
      lines++;
    }
    return Work.expect(1, written);
  }

  /** Each newline has gained a carriage return. */
  @TearDown(Level.Iteration)
  public void checkScreen() throws IOException {
    unix.close();
    int shown = Math.toIntExact(Files.size(screen));
    Files.delete(screen);
    Work.expect(lines * (Work.LINE_LENGTH + 1) + column, shown);
  }
}
