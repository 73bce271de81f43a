package org.ttycompat.host.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Tty.Readiness;

/** A descriptor as Java streams. They go on after a handler, since no caller expects EINTR. */
public final class DescriptorStreams {
  private DescriptorStreams() {}

  public static InputStream input(UnixProcess process, int fd) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (length == 0) {
          return 0;
        }
        int count = checked(process, () -> process.read(fd, buffer, offset, length));
        return count == 0 ? -1 : count;
      }

      @Override
      public int available() throws IOException {
        return checked(process, () -> process.call("available", fd, DescriptorStreams::available));
      }
    };
  }

  public static OutputStream output(UnixProcess process, int fd) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] data, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, data.length);
        checked(process, () -> process.writeAll(fd, data, offset, length));
      }
    };
  }

  /** Makes a call under the conventions of java.io. */
  public static int checked(UnixProcess process, IntSupplier call) throws IOException {
    while (true) {
      try {
        return call.getAsInt();
      } catch (RuntimeException failure) {
        Errno errno = process.failures().errnoOf(failure);
        if (errno == null) {
          throw failure; // A handler's own exception, on its way out.
        }
        if (errno != Errno.EINTR) {
          throw new IOException(failure.getMessage(), failure);
        }
        if (Thread.currentThread().isInterrupted()) {
          IOException interruption = new InterruptedIOException(failure.getMessage());
          interruption.initCause(failure);
          throw interruption;
        }
      }
    }
  }

  private static int available(Descriptor descriptor) {
    return descriptor instanceof TerminalDescriptor open && open.isReady(Readiness.READABLE)
        ? Math.max(0, open.tty().inputCount())
        : 0;
  }
}
