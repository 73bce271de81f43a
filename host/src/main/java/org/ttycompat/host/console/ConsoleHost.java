package org.ttycompat.host.console;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.link.Wire;
import org.ttycompat.host.link.WiredHost;
import org.ttycompat.host.process.Descriptor;

/** The JVM's own terminal as the far end, and the JVM as the program's process. */
public final class ConsoleHost extends WiredHost {
  private static final AtomicBoolean IN_USE = new AtomicBoolean();

  /** How long the end of the JVM waits for a screen that takes no output. */
  private static final Duration LAST_OUTPUT_LIMIT = Duration.ofSeconds(2);

  private final Terminal terminal;
  private final Console console;
  private final Wire wire;
  private final JvmSignals jvmSignals = new JvmSignals();
  private final Thread atExit = new Thread(this::restoreAtExit, "ttycompat restore");

  public ConsoleHost(Terminal terminal) {
    this.terminal = terminal;
    console = new Console();
    wire = new Wire(terminal, console.keyboard(), console.screen());
    if (!IN_USE.compareAndSet(false, true)) {
      throw new IllegalStateException("another Unix has the console; close that one first");
    }
  }

  @Override
  public void start(Consumer<Signal> signals, Runnable onInputEnd) {
    Runtime.getRuntime().addShutdownHook(atExit);
    jvmSignals.catchSignal("HUP", () -> signals.accept(Signal.SIGHUP));
    jvmSignals.catchSignal("INT", () -> signals.accept(Signal.SIGINT));
    jvmSignals.catchSignal("TSTP", () -> signals.accept(Signal.SIGTSTP));
    jvmSignals.catchSignal("WINCH", this::measure);
    jvmSignals.catchSignal(
        "CONT",
        () -> {
          console.resume();
          measure();
          signals.accept(Signal.SIGCONT);
        });
    measure();
    wire.start(onInputEnd);
    // With its input redirected, a program may well share the keyboard with what feeds it.
    if (Console.isTerminal(0)) {
      listen();
    }
  }

  @Override
  public Optional<Descriptor> redirection(int fd) {
    return Console.isTerminal(fd) ? Optional.empty() : Optional.of(new Redirection(fd));
  }

  @Override
  public boolean hasTerminal() {
    return console.exists();
  }

  @Override
  public void listen() {
    console.take();
    wire.listen();
  }

  @Override
  protected Wire wire() {
    return wire;
  }

  @Override
  public void suspend() {
    wire.flush();
    console.lend(jvmSignals::stopProcessGroup);
    measure();
  }

  /** Shutdown hooks may use the terminal, so they must not run inside one of its callbacks. */
  @Override
  public boolean exit(int status, boolean onProgramThread) {
    if (onProgramThread) {
      System.exit(status);
    }
    Thread exit = new Thread(() -> System.exit(status), "ttycompat exit");
    exit.setDaemon(false);
    exit.start();
    return true;
  }

  @Override
  public void close(OpenFile file) {
    try {
      wire.close(file);
    } finally {
      console.close();
      jvmSignals.restore();
      IN_USE.set(false);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException expected) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }

  private void measure() {
    terminal.resize(console.size());
  }

  private void restoreAtExit() {
    wire.flush(LAST_OUTPUT_LIMIT);
    console.close();
  }
}
