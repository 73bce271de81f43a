package org.ttycompat.host.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Tty.When.TCSANOW;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jline.terminal.Attributes;
import org.jline.terminal.Cursor;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.impl.CursorSupport;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.InfoCmp;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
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
    output = new JLineOutput(process);
    writer = new PrintWriter(new OutputStreamWriter(output, UTF_8));
    describe();
  }

  @Override
  public SignalHandler handle(Signal signal, SignalHandler handler) {
    checkClosed();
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
    checkClosed();
    return reader;
  }

  @Override
  public PrintWriter writer() {
    checkClosed();
    return writer;
  }

  @Override
  public InputStream input() {
    checkClosed();
    return input;
  }

  @Override
  public OutputStream output() {
    checkClosed();
    return output;
  }

  @Override
  public Attributes getAttributes() {
    checkClosed();
    return JLineModes.attributes(state());
  }

  @Override
  public void setAttributes(Attributes attributes) {
    checkClosed();
    Attributes copy = new Attributes(attributes);
    update("setAttributes", state -> JLineModes.merge(process.platform(), state, copy));
  }

  @Override
  public Size getSize() {
    checkClosed();
    WindowSize size = process.ask("getSize", 0, open -> open.tty().windowSize());
    return Size.of(size.columns(), size.rows());
  }

  @Override
  public void setSize(Sized size) {
    checkClosed();
    WindowSize window = new WindowSize(size.getRows(), size.getColumns());
    process.control("setSize", 0, open -> open.tty().setWindowSize(window));
  }

  /** The screen's answer has no newline and is not for showing, so it needs other modes. */
  @Override
  public @Nullable Cursor getCursorPosition(@Nullable IntConsumer discarded) {
    checkClosed();
    TtyState before = state();
    if (!before.has(ICANON) && !before.has(ECHO)) {
      return CursorSupport.getCursorPosition(this, discarded);
    }
    update("getCursorPosition", state -> state.without(ICANON, ECHO).withMin(1).withTime(0));
    try {
      return CursorSupport.getCursorPosition(this, discarded);
    } finally {
      if (!closed) {
        restore(before);
      }
    }
  }

  @Override
  public @Nullable TerminalProvider getProvider() {
    return null;
  }

  @Override
  public @Nullable SystemStream getSystemStream() {
    return null;
  }

  @Override
  protected void doClose() throws IOException {
    if (!closed) {
      super.doClose();
      writer.flush();
      output.close();
      reader.close();
      taken.keySet().forEach(this::giveBack);
      restore(original);
    }
  }

  /** As JLine does, but with the built-in vt100, and with a way to ask where the cursor is. */
  private void describe() {
    if (type.equals(Terminfo.VT100)) {
      InfoCmp.parseInfoCmp(Terminfo.source(type).orElseThrow(), bools, ints, strings);
    } else {
      parseInfoCmp();
    }
    // A terminal that moves its cursor in ANSI's way also reports it, even if, as with JLine's
    // "screen", its description does not say so.
    if (strings.getOrDefault(Capability.cursor_address, "").startsWith("\\E[")) {
      strings.putIfAbsent(Capability.user6, "\\E[%i%d;%dR");
      strings.putIfAbsent(Capability.user7, "\\E[6n");
    }
  }

  private void update(String call, UnaryOperator<TtyState> change) {
    process.control(call, 0, open -> open.tty().update(TCSANOW, change));
  }

  /** It may be too late for that, after a hang-up or once the descriptor is closed. */
  private void restore(TtyState modes) {
    if (process.descriptors().get(0) instanceof TerminalDescriptor open) {
      open.file().update(TCSANOW, state -> modes);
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
