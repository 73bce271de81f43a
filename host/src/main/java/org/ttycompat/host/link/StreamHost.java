package org.ttycompat.host.link;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;

/** A pair of streams as the far end of a terminal. */
public final class StreamHost extends WiredHost {
  private final InputStream keyboard;
  private final OutputStream screen;
  private final Wire wire;

  public StreamHost(Terminal terminal, InputStream keyboard, OutputStream screen) {
    this.keyboard = Objects.requireNonNull(keyboard, "keyboard");
    this.screen = Objects.requireNonNull(screen, "screen");
    wire = new Wire(terminal, keyboard, screen);
  }

  @Override
  public void start(Consumer<Signal> signals, Runnable onInputEnd) {
    wire.start(onInputEnd);
    wire.listen();
  }

  @Override
  protected Wire wire() {
    return wire;
  }

  @Override
  public void close(OpenFile file) {
    wire.close(file, screen, keyboard);
  }
}
