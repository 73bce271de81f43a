package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.process.ErrorTexts;
import org.ttycompat.host.process.Handler;
import org.ttycompat.host.process.Host;
import org.ttycompat.host.process.Observers;
import org.ttycompat.host.process.PasswordPrompt;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;
import org.ttycompat.profiles.Profile;

/**
 * The C library of one program on one platform's terminal. To port a program, keep its calls and
 * make them here; they behave as they did on that platform.
 *
 * <h2>Opening</h2>
 *
 * <p>{@link #console(String)} runs on the JVM's own terminal, {@link #over(Profile, InputStream,
 * OutputStream)} on a pair of streams, and {@link #on} on a terminal that a test drives.
 * Descriptors 0, 1 and 2 are open in each case. One static import, of {@link SgttyHeaders} or
 * {@link TermioHeaders}, brings C's constants.
 *
 * <h2>Modes</h2>
 *
 * <p>A terminal normally echoes each key and gives the program nothing until Enter. A program that
 * wants something else gets the terminal's modes, sets a changed copy, and puts the first back:
 *
 * <pre>{@code
 * try (Unix unix = Unix.console("bsd43")) {
 *   Sgttyb saved = unix.gtty(0);
 *   unix.stty(0, saved.with(CBREAK).without(ECHO)); // Each key at once, and unseen.
 *   int key = unix.getchar();
 *   unix.stty(0, saved);
 * }
 * }</pre>
 *
 * <h2>Text</h2>
 *
 * <p>{@link #stdin}, {@link #stdout} and {@link #stderr} are C's buffered streams, with C's {@code
 * printf}. The methods {@code read}, {@code write}, {@code getchar} and {@code printf} of this
 * class have no buffer, and this {@code printf} takes Java's formats.
 *
 * <h2>Signals</h2>
 *
 * <p>The interrupt key, a hang-up or an alarm sends the program a signal, which as a rule kills it
 * unless it has installed a handler. A handler runs inside the program's next call, or the one that
 * is waiting:
 *
 * <pre>{@code
 * unix.signal(SIGALRM, signal -> unix.exit(1));
 * unix.alarm(30);
 * String password = unix.getpass("Password:");
 * unix.alarm(0);
 * }</pre>
 *
 * <p>Once a signal or {@link #exit} has ended the program, no call returns: the console ends the
 * JVM, and elsewhere {@link KilledError} or {@link ExitError} unwinds the thread.
 *
 * <h2>Failures and threads</h2>
 *
 * <p>Where C returns -1, a call throws {@link ErrnoException}. So does one that the platform
 * lacked, though {@link Profile#borrowing} can give a platform another's way of setting modes. Any
 * thread may make calls. Interrupting a thread ends its wait with EINTR and leaves it interrupted.
 */
public final class Unix extends TerminalCalls implements AutoCloseable {
  /** What {@link #getchar} returns at the end of input. */
  public static final int EOF = -1;

  private final OpenStreams streams;
  private final CommandRunner runner;

  Unix(Terminal terminal, Host host, Observers observers, CommandRunner runner) {
    super(new UnixProcess(terminal, host, new PublicFailures(), observers));
    this.runner = runner;
    streams = new OpenStreams(process);
    host.onJvmExit(streams::flushAll);
  }

  /**
   * What {@link #select} found.
   *
   * @param readable the descriptors on which a read would not wait
   * @param writable those that would welcome a write
   */
  public record Ready(Set<Integer> readable, Set<Integer> writable) {
    /** Copies the sets. */
    public Ready {
      readable = Set.copyOf(readable);
      writable = Set.copyOf(writable);
    }

    /** Whether the time ran out. */
    public boolean isEmpty() {
      return readable.isEmpty() && writable.isEmpty();
    }
  }

  /** Begins a {@code Unix} with more choices than the methods below offer. */
  public static UnixBuilder builder() {
    return new UnixBuilder();
  }

  /** The {@linkplain #console(Profile) console} with the profile of this name or file. */
  public static Unix console(String profile) {
    return console(Profile.resolve(profile));
  }

  /**
   * Runs on the JVM's own terminal, in the profile's logged-in modes. That terminal is raw until
   * {@link #close} or the end of the JVM. A signal's default action ends or suspends the whole JVM.
   * A standard descriptor that is redirected is no terminal, and passes its data untouched.
   *
   * @throws IllegalStateException if another {@code Unix} has the console
   * @throws UnsupportedOperationException unless the JVM runs on Linux, macOS or FreeBSD
   */
  public static Unix console(Profile profile) {
    return builder().console(profile);
  }

  /**
   * Runs {@linkplain #over(Profile, TtyState, InputStream, OutputStream) over streams}, logged in.
   */
  public static Unix over(Profile profile, InputStream keyboard, OutputStream screen) {
    return over(profile, profile.saneModes(), keyboard, screen);
  }

  /**
   * Runs over a pair of streams, such as a socket's, starting in these modes; see {@link SshModes}.
   * Daemon threads serve the streams until {@link #close} closes them. Keys wait until the terminal
   * has room for them, so a paste is not lost. The line hangs up when either stream throws, or when
   * the keyboard has ended and the program waits for more of it or has its output stopped.
   */
  public static Unix over(
      Profile profile, TtyState modes, InputStream keyboard, OutputStream screen) {
    return builder().over(profile, modes, keyboard, screen);
  }

  /**
   * Runs on a terminal whose device side the caller drives, in that terminal's modes. Every wait is
   * on the terminal's clock, and no thread is started but for an alarm on the system's clock.
   *
   * @throws IllegalStateException if the terminal was built with a process table
   */
  public static Unix on(Terminal terminal) {
    return builder().on(terminal);
  }

  /** The device side of the terminal, for reporting a new window size or a break. */
  public Terminal terminal() {
    return process.terminal();
  }

  /**
   * Descriptor 0 with a buffer. What that holds is hidden from {@link #read} and {@link #getchar}.
   */
  public Stdio stdin() {
    return streams.stdin();
  }

  /** Descriptor 1 with a buffer, which {@link #write} and {@link #printf} overtake. */
  public Stdio stdout() {
    return streams.stdout();
  }

  /** Descriptor 2 as a stream that writes at once. */
  public Stdio stderr() {
    return streams.stderr();
  }

  /** A new buffered stream on an open descriptor, such as {@link #openTty} returns. */
  public Stdio fdopen(int fd) {
    return streams.fdopen(fd);
  }

  /** Waits until one of the descriptors is ready. A handler ends the wait with EINTR. */
  public Ready select(Set<Integer> reading, Set<Integer> writing) {
    return selectUntil(reading, writing, Tty.NO_DEADLINE);
  }

  /** The same, for no longer than the timeout. Zero only asks. */
  public Ready select(Set<Integer> reading, Set<Integer> writing, Duration timeout) {
    return selectUntil(reading, writing, waits.deadlineAfter("select", timeout));
  }

  /**
   * Prompts on the terminal and reads a line without echo, as UTF-8. The line comes without its
   * newline, and is empty at the end of input. What was typed before the prompt is discarded.
   */
  public String getpass(String prompt) {
    Objects.requireNonNull(prompt, "prompt");
    return new PasswordPrompt(process, streams::showPrompt).ask(prompt);
  }

  /** {@link #perror(String, Errno)} for the last call that failed on this thread. */
  public void perror(String prefix) {
    printError(prefix, process.lastError());
  }

  /** Writes a line such as {@code prefix: Not a typewriter} to descriptor 2. */
  public void perror(String prefix, Errno errno) {
    printError(prefix, Objects.requireNonNull(errno, "errno"));
  }

  /** The platform's words for an error. */
  public String strerror(Errno errno) {
    return ErrorTexts.of(process.platform(), Objects.requireNonNull(errno, "errno"));
  }

  /** The JVM's process id on the console, and elsewhere 1. */
  public int getpid() {
    return process.call("getpid", process::pid);
  }

  /** Runs a command line with {@code /bin/sh}; see {@link #system(List)}. */
  public int system(String command) {
    return system(List.of("/bin/sh", "-c", command));
  }

  /**
   * Runs a program with these arguments, which no shell interprets, and returns its {@link
   * WaitStatus}. The caller ignores SIGINT and SIGQUIT meanwhile, and its streams are not flushed.
   *
   * <p>On the console the child gets the real terminal in the program's modes, and the modes that
   * it changes stay changed. Elsewhere this fails with EPERM, unless {@link UnixBuilder#commands}
   * has given a way to run it.
   */
  public int system(List<String> arguments) {
    List<String> command = List.copyOf(arguments);
    process.begin("system");
    if (command.isEmpty() || command.stream().anyMatch(argument -> argument.contains("\0"))) {
      throw process.failure("system", Errno.EINVAL, "a command needs a name, and cannot hold NUL");
    }
    Runnable heedInterrupt = process.signals().borrow(Signal.SIGINT, Handler.IGNORE);
    Runnable heedQuit = process.signals().borrow(Signal.SIGQUIT, Handler.IGNORE);
    int status;
    try {
      status = runner.run(command, this);
    } finally {
      heedQuit.run();
      heedInterrupt.run();
    }
    process.signals().deliver();
    return status;
  }

  /**
   * {@linkplain #close Closes} everything and ends the program with the low eight bits of the
   * status. On the console that ends the JVM. It never returns.
   *
   * @throws ExitError anywhere else, and the JVM goes on
   */
  public void exit(int status) {
    streams.flushAll();
    throw process.exit(status & 0xff);
  }

  /**
   * Ends the program: flushes its streams, closes its descriptors and, on the console or streams,
   * first waits for its output to leave. That wait is given up once no output has left for five
   * seconds, or if the thread is interrupted; the streams are closed all the same. Later calls fail
   * with EBADF.
   */
  @Override
  public void close() {
    try {
      streams.flushAll();
    } finally {
      process.close();
    }
  }

  UnixProcess process() {
    return process;
  }

  /** As in C, an empty prefix has no colon, and a message that cannot be written is lost. */
  private void printError(String prefix, @Nullable Errno errno) {
    String text = ErrorTexts.of(process.platform(), errno);
    byte[] line = ((prefix.isEmpty() ? "" : prefix + ": ") + text + "\n").getBytes(UTF_8);
    try {
      process.writeAll(2, line, 0, line.length);
    } catch (ErrnoException expected) {
      // There is nowhere left to report it.
    }
  }

  private Ready selectUntil(Set<Integer> reading, Set<Integer> writing, long deadline) {
    Waits.Selection found = waits.select(reading, writing, deadline);
    return new Ready(found.readable(), found.writable());
  }
}
