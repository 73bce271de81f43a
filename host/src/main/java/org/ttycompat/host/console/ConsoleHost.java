package org.ttycompat.host.console;

import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VINTR;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Signal.SIGALRM;
import static org.ttycompat.api.Signal.SIGCONT;
import static org.ttycompat.api.Signal.SIGHUP;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGIO;
import static org.ttycompat.api.Signal.SIGPIPE;
import static org.ttycompat.api.Signal.SIGTERM;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.api.Signal.SIGWINCH;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.link.Wire;
import org.ttycompat.host.link.WiredHost;
import org.ttycompat.host.process.Descriptor;
import org.ttycompat.host.process.UnixProcess;

/** The JVM's own terminal as the far end, and the JVM as the program's process. */
public final class ConsoleHost extends WiredHost {
  private static final AtomicBoolean IN_USE = new AtomicBoolean();

  /** How long the end of the JVM waits for a screen that takes no output. */
  private static final Duration LAST_OUTPUT_LIMIT = Duration.ofSeconds(2);

  private final Terminal terminal;
  private final boolean passesUtf8;
  private final Console console;
  private final Wire wire;
  private final Margins margins;
  private final JvmSignals jvmSignals = new JvmSignals();
  private final JvmEnd jvmEnd = new JvmEnd();
  private final Thread atExit = new Thread(this::endWithJvm, "ttycompat restore");
  private final AtomicBoolean hangUpReported = new AtomicBoolean();
  private volatile Consumer<Signal> program = signal -> {};

  private volatile Runnable flushStreams = () -> {};

  private final QuitSignal quitSignal = new QuitSignal(() -> program.accept(Signal.SIGQUIT));

  /** Whether the program has asked for keys since it last wrote to a file or a pipe. */
  private volatile boolean echoMayBeWaiting;

  /** Whether the interrupt key was pressed, which the rest of the job has not been told. */
  private volatile boolean interruptTyped;

  public ConsoleHost(Terminal terminal, boolean passesUtf8) {
    this.terminal = terminal;
    this.passesUtf8 = passesUtf8;
    console = new Console();
    wire = new Wire(terminal, console.keyboard(), console.screen());
    margins = new Margins(console, wire::flush, () -> program.accept(SIGPIPE));
    if (!IN_USE.compareAndSet(false, true)) {
      throw new IllegalStateException("another Unix has the console; close that one first");
    }
  }

  /** The modes with the real terminal's erase, kill and interrupt keys, if there is one. */
  public static TtyState withUserKeys(TtyState modes) {
    Console console = new Console();
    if (!console.exists()) {
      return modes;
    }
    TtyState user = console.modes();
    TtyState result = modes;
    for (ControlChar key : List.of(VERASE, VKILL, VINTR)) {
      result = result.withCharacter(key, user.character(key));
    }
    return result;
  }

  @Override
  public void start(Consumer<Signal> signals, Runnable onInputEnd) {
    program = signals;
    Runtime.getRuntime().addShutdownHook(atExit);
    for (Signal signal : List.of(SIGINT, SIGTERM, SIGALRM, SIGIO, SIGTSTP)) {
      jvmSignals.catchSignal(signal, () -> signals.accept(signal));
    }
    jvmSignals.catchSignal(
        SIGHUP,
        () -> {
          if (!isRepeatedHangUp()) {
            signals.accept(SIGHUP);
          }
        });
    quitSignal.heed(false);
    jvmSignals.catchSignal(SIGWINCH, this::measure);
    jvmSignals.catchSignal(
        SIGCONT,
        () -> {
          console.resume();
          measure();
          signals.accept(SIGCONT);
        });
    measure();
    wire.start(onInputEnd);
    margins.install();
    // With its input redirected, a program may well share the keyboard with what feeds it.
    if (Console.isTerminal(0)) {
      listen();
    }
  }

  @Override
  public void onJvmExit(Runnable flush) {
    flushStreams = flush;
  }

  @Override
  public boolean admits(Signal fromTerminal) {
    if (fromTerminal == SIGINT) {
      interruptTyped = true;
    }
    return fromTerminal != SIGHUP || !isRepeatedHangUp();
  }

  @Override
  public void heed(Signal signal, boolean wanted) {
    if (signal == Signal.SIGQUIT) {
      quitSignal.heed(wanted);
    }
  }

  @Override
  public Optional<Descriptor> redirection(int fd) {
    return Console.isTerminal(fd)
        ? Optional.empty()
        : Optional.of(new Redirection(fd, this::showEcho));
  }

  @Override
  public boolean hasTerminal() {
    return console.exists();
  }

  @Override
  public Optional<String> terminalName() {
    return console.name();
  }

  @Override
  public Optional<Integer> pid() {
    return Optional.of((int) ProcessHandle.current().pid());
  }

  @Override
  public void listen() {
    echoMayBeWaiting = true;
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

  /** Runs a real child on the real terminal, and returns its wait status. */
  public int runChild(List<String> arguments, UnixProcess process) {
    wire.flush();
    TtyState modes = terminal.state();
    Runnable hearInterrupts = jvmSignals.mute(SIGINT);
    try {
      TtyState before = console.lendToChild(passesUtf8 ? modes.without(Mode.ISTRIP) : modes);
      try {
        return Child.run(arguments, process, console);
      } finally {
        TtyState after = console.takeFromChild().orElse(before);
        process.changeModes(current -> HostModes.withChanges(current, before, after));
        measure();
      }
    } finally {
      hearInterrupts.run();
      quitSignal.discard();
    }
  }

  /** The caller may be one of the terminal's callbacks, which the last output would wait for. */
  @Override
  public void kill(Signal signal, int status) {
    Thread exit = new Thread(() -> die(signal, status), "ttycompat exit");
    exit.setDaemon(false);
    exit.start();
  }

  @Override
  public void exit(int status) {
    jvmEnd.exit(status);
  }

  @Override
  public void awaitJvmEnd() {
    JvmEnd.await();
  }

  @Override
  public boolean isShutdownHook() {
    return jvmEnd.isHook();
  }

  @Override
  public void close(OpenFile file) {
    try {
      wire.close(file);
    } finally {
      console.close();
      margins.remove();
      quitSignal.close();
      jvmSignals.restore();
      IN_USE.set(false);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException expected) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }

  /**
   * A shell takes an exit with status 130 to mean that the program dealt with the interrupt, and
   * goes on with its loop or script. It stops only for a death by the real signal, and in a script
   * only if it got that signal too, as it would have from a terminal that was not raw.
   */
  private void die(Signal signal, int status) {
    restoreAtExit();
    // From here on the user can cut a slow shutdown short.
    jvmSignals.leaveToSystem(SIGINT);
    if (signal != SIGINT) {
      jvmEnd.exit(status);
    }
    boolean wholeJob = interruptTyped && console.isControlling();
    jvmEnd.exit(
        status,
        () -> {
          wire.flush(LAST_OUTPUT_LIMIT);
          jvmSignals.interrupt(wholeJob);
        });
  }

  /** A real hang-up comes twice, as a failed read and as a signal, and the second could kill. */
  private boolean isRepeatedHangUp() {
    return console.hasHungUp() && hangUpReported.getAndSet(true);
  }

  /** A pipe may lead back to the screen, where an answer must not overtake the question's echo. */
  private void showEcho() {
    if (echoMayBeWaiting) {
      echoMayBeWaiting = false;
      wire.flush();
    }
  }

  private void measure() {
    terminal.resize(console.size());
  }

  /** To return from main or call System.exit is C's exit, even if the program never closed. */
  private void endWithJvm() {
    try {
      flushStreams.run();
    } finally {
      restoreAtExit();
    }
  }

  private void restoreAtExit() {
    wire.flush(LAST_OUTPUT_LIMIT);
    console.giveUp();
    quitSignal.close();
  }
}
