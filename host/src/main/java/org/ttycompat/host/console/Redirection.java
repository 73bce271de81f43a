package org.ttycompat.host.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jline.nativ.CLibrary;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.host.process.Descriptor;

/** One of the JVM's standard descriptors that leads to a file or a pipe. Data passes untouched. */
final class Redirection implements Descriptor {
  private static final int WRONG_WAY = Result.failure(Errno.EBADF);

  private final int fd;
  private final Runnable beforeWrite;
  private final boolean isInput;
  private final InputStream in;
  private final OutputStream out;
  private volatile boolean nonBlocking;

  Redirection(int fd, Runnable beforeWrite) {
    this.fd = fd;
    this.beforeWrite = beforeWrite;
    isInput = fd == 0;
    in = new FileInputStream(standard(fd));
    out = new FileOutputStream(standard(fd));
  }

  static FileDescriptor standard(int fd) {
    return switch (fd) {
      case 0 -> FileDescriptor.in;
      case 1 -> FileDescriptor.out;
      default -> FileDescriptor.err;
    };
  }

  /** The real descriptor. */
  int fd() {
    return fd;
  }

  /** An interruption that no handler caused makes the caller look for signals and try again. */
  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (!isInput) {
      return WRONG_WAY;
    }
    if (length > 0 && CLibrary.pollForInput(0, nonBlocking ? 0 : POLL_MILLIS) == 0) {
      return nonBlocking ? WOULD_BLOCK : INTERRUPTED;
    }
    try {
      return Math.max(0, in.read(buffer, offset, length));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public int write(byte[] buffer, int offset, int length) {
    if (isInput) {
      return WRONG_WAY;
    }
    beforeWrite.run();
    try {
      out.write(buffer, offset, length);
      return length;
    } catch (IOException failure) {
      if (isBrokenPipe(failure)) {
        return Result.failure(Errno.EPIPE);
      }
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public boolean isReady(Readiness condition) {
    return condition == Readiness.READABLE ? isInput && CLibrary.pollForInput(0, 0) != 0 : !isInput;
  }

  /** Nothing can wake a thread that waits for a pipe. */
  @Override
  public boolean needsPolling() {
    return true;
  }

  @Override
  public boolean isNonBlocking() {
    return nonBlocking;
  }

  /** The JVM cannot tell whether a write would wait. */
  @Override
  public int setNonBlocking(boolean on) {
    if (on && !isInput) {
      return Result.failure(Errno.ENOTTY);
    }
    nonBlocking = on;
    return 0;
  }

  @Override
  public Descriptor duplicate() {
    return this;
  }

  /** The real descriptor stays open: System.in, System.out and System.err share it. */
  @Override
  public void close() {}

  /** Java tells only the error's text, in the user's language, so this breaks a pipe to compare. */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }
}
