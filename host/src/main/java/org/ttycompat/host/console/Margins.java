package org.ttycompat.host.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;

/**
 * Stands in front of {@code System.out} and {@code System.err} while the console is open. A raw
 * terminal takes a newline only as a step down, so their lines would climb down the screen like
 * stairs.
 */
final class Margins {
  private final Console console;
  private final Runnable flushTerminal;
  private final Runnable onBrokenPipe;
  private final PrintStream usualOut = System.out;
  private final PrintStream usualErr = System.err;
  private final PrintStream out;
  private final PrintStream err;

  /**
   * Changes nothing until {@link #install}.
   *
   * @param flushTerminal sends what the program wrote earlier, so that text stays in order
   */
  Margins(Console console, Runnable flushTerminal, Runnable onBrokenPipe) {
    this.console = console;
    this.flushTerminal = flushTerminal;
    this.onBrokenPipe = onBrokenPipe;
    out = new PrintStream(new Filter(1, usualOut), true, charsetOf("stdout"));
    err = new PrintStream(new Filter(2, usualErr), true, charsetOf("stderr"));
  }

  void install() {
    System.setOut(out);
    System.setErr(err);
  }

  /** A stream that the program has put there since stays. */
  void remove() {
    if (System.out == out) {
      System.setOut(usualOut);
    }
    if (System.err == err) {
      System.setErr(usualErr);
    }
  }

  /** The JVM's own choice for the stream, which Java 17 names differently from later releases. */
  private static Charset charsetOf(String stream) {
    String name =
        System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding"));
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : Charset.defaultCharset();
  }

  private final class Filter extends OutputStream {
    private final int fd;
    private final PrintStream usual;
    private final boolean isTerminal;
    private boolean failed;

    Filter(int fd, PrintStream usual) {
      this.fd = fd;
      this.usual = usual;
      isTerminal = Console.isTerminal(fd);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
      if (isTerminal) {
        flushTerminal.run();
      }
      if (isTerminal && console.needsReturns()) {
        withReturns(data, offset, length).writeTo(usual);
      } else {
        usual.write(data, offset, length);
      }
      if (usual.checkError()) {
        if (!isTerminal && isBrokenPipe(data, offset, length)) {
          onBrokenPipe.run();
        }
        throw new IOException("cannot write to descriptor " + fd);
      }
    }

    /** A PrintStream does not tell why it failed, so the write is tried again without it. */
    private boolean isBrokenPipe(byte[] data, int offset, int length) {
      boolean firstFailure = !failed;
      failed = true;
      try {
        return firstFailure
            && new Redirection(fd, () -> {}).write(data, offset, length)
                == Result.failure(Errno.EPIPE);
      } catch (UncheckedIOException otherCause) {
        return false;
      }
    }

    private static ByteArrayOutputStream withReturns(byte[] data, int offset, int length) {
      ByteArrayOutputStream text = new ByteArrayOutputStream(length);
      for (int i = offset; i < offset + length; i++) {
        if (data[i] == '\n') {
          text.write('\r');
        }
        text.write(data[i]);
      }
      return text;
    }
  }
}
