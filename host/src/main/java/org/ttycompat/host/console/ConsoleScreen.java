package org.ttycompat.host.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/**
 * Takes the program's output to the real screen. The real terminal is not always raw: in a
 * pipeline, in the background and under a child it puts a return before each newline. The program's
 * own terminal has done so already, and then that return is left out here.
 */
final class ConsoleScreen extends OutputStream {
  private final OutputStream real;
  private final BooleanSupplier addsReturns;

  ConsoleScreen(OutputStream real, BooleanSupplier addsReturns) {
    this.real = real;
    this.addsReturns = addsReturns;
  }

  @Override
  public void write(int value) throws IOException {
    real.write(value);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    if (!addsReturns.getAsBoolean()) {
      real.write(data, offset, length);
      return;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream(length);
    int end = offset + length;
    for (int i = offset; i < end; i++) {
      boolean returnBeforeNewline = data[i] == '\r' && i + 1 < end && data[i + 1] == '\n';
      if (!returnBeforeNewline) {
        text.write(data[i]);
      }
    }
    text.writeTo(real);
  }
}
