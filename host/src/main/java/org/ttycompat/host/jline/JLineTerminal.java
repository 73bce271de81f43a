package org.ttycompat.host.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.TerminalDescriptor;
import org.ttycompat.host.process.UnixProcess;

/** What {@code JLineAdapter} returns. It works on the state itself, so every platform will do. */
public final class JLineTerminal extends AbstractTerminal {
  private final UnixProcess process;
  private final TtyState original;
  private final JLineInput input;
  private final NonBlockingReader reader;
  private final OutputStream output;
  private final PrintWriter writer;

  /** How to put back the program's own handler for each signal that JLine has taken. */
  private final Map<Signal, Runnable> taken = new ConcurrentHashMap<>();

  public JLineTerminal(UnixProcess process, String type) throws IOException {
    super(process.platform().name(), type, UTF_8, SignalHandler.SIG_DFL);
    this.process = process;
    original = state();
    input = new JLineInput(process);
    reader = NonBlocking.nonBlocking(name, input, UTF_8);
    output = DescriptorStreams.output(process, 1);
    writer = new PrintWriter(new OutputStreamWriter(output, UTF_8));
    parseInfoCmp();
  }

  @Override
  public SignalHandler handle(Signal signal, SignalHandler handler) {
    SignalHandler previous = super.handle(signal, handler);
    if (handler == SignalHandler.SIG_DFL) {
      giveBack(signal);
    } else {
      var ours = org.ttycompat.api.Signal.valueOf("SIG" + signal);
      taken.computeIfAbsent(signal, same -> process.signals().borrow(ours, any -> raise(signal)));
    }
    return previous;
  }

  @Override
  public NonBlockingReader reader() {
    return reader;
  }

  @Override
  public PrintWriter writer() {
    return writer;
  }

  @Override
  public InputStream input() {
    return input;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public Attributes getAttributes() {
    return JLineModes.attributes(state());
  }

  @Override
  public void setAttributes(Attributes attributes) {
    Attributes copy = new Attributes(attributes);
    process.control(
        "setAttributes",
        0,
        open ->
            open.tty().update(TCSANOW, state -> JLineModes.merge(process.platform(), state, copy)));
  }

  @Override
  public Size getSize() {
    WindowSize size = process.ask("getSize", 0, open -> open.tty().windowSize());
    return Size.of(size.columns(), size.rows());
  }

  @Override
  public void setSize(Sized size) {
    WindowSize window = new WindowSize(size.getRows(), size.getColumns());
    process.control("setSize", 0, open -> open.tty().setWindowSize(window));
  }

  @Override
  public @Nullable TerminalProvider getProvider() {
    return null;
  }

  @Override
  public @Nullable SystemStream getSystemStream() {
    return null;
  }

  /** It may be too late for the modes, after a hang-up or once the descriptor is closed. */
  @Override
  protected void doClose() throws IOException {
    if (!closed) {
      super.doClose();
      writer.flush();
      reader.close();
      taken.keySet().forEach(this::giveBack);
      if (process.descriptors().get(0) instanceof TerminalDescriptor open) {
        open.file().update(TCSANOW, state -> original);
      }
    }
  }

  private TtyState state() {
    return process.ask("getAttributes", 0, open -> open.tty().state());
  }

  private void giveBack(Signal signal) {
    Runnable restore = taken.remove(signal);
    if (restore != null) {
      restore.run();
    }
  }
}
