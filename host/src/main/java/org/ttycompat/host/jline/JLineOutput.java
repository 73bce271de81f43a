package org.ttycompat.host.jline;

import java.io.IOException;
import java.io.OutputStream;
import org.jline.utils.ClosedException;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.UnixProcess;

/** Descriptor 1, until the JLine terminal is closed. The descriptor itself stays open. */
final class JLineOutput extends OutputStream {
  private final OutputStream descriptor;
  private volatile boolean closed;

  JLineOutput(UnixProcess process) {
    descriptor = DescriptorStreams.output(process, 1);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    if (closed) {
      throw new ClosedException("the terminal has been closed");
    }
    descriptor.write(data, offset, length);
  }

  @Override
  public void close() {
    closed = true;
  }
}
