package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.ErrorTexts;
import org.ttycompat.host.process.Handler;
import org.ttycompat.host.process.Host;
import org.ttycompat.host.process.Observers;
import org.ttycompat.host.process.Passwords;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;
import org.ttycompat.profiles.Profile;

/**
 * The C library of one program on one platform's terminal. Descriptors 0, 1 and 2 are open.
 *
 * <pre>{@code
 * try (Unix unix = Unix.console("bsd43")) {
 *   Sgttyb saved = unix.gtty(0);
 *   unix.stty(0, saved.with(CBREAK).without(ECHO));
 *   int key = unix.getchar();
 *   unix.stty(0, saved);
 * }
 * }</pre>
 *
 * <p>A signal's handler runs inside the program's next call, or the one that is waiting. Its
 * default action needs no call, and once that or {@link #exit} has ended the program, no call
 * returns: the console ends the JVM, and elsewhere {@link KilledError} or {@link ExitError} unwinds
 * the thread.
 *
 * <pre>{@code
 * unix.signal(SIGALRM, signal -> unix.exit(1));
 * unix.alarm(30);
 * String password = unix.getpass("Password:");
 * unix.alarm(0);
 * }</pre>
 *
 * <p>A call that fails throws {@link ErrnoException}, and that includes one which the platform
 * lacked; {@link Profile#borrowing} adds it. Any thread may make calls. Interrupting a thread ends
 * its wait with EINTR and leaves it interrupted.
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

  /** {@code open("/dev/tty", O_RDWR)}; ENXIO if every standard descriptor is redirected. */
  public int openTty() {
    return process.call("open /dev/tty", process::openTerminal);
  }

  /** Copies a descriptor to the lowest free number. The two share O_NONBLOCK. */
  public int dup(int fd) {
    return process.call("dup", fd, descriptor -> process.descriptors().add(descriptor.duplicate()));
  }

  /** Copies a descriptor to a number below 1024, closes what had that number, and returns it. */
  public int dup2(int fd, int to) {
    return process.call(
        "dup2",
        fd,
        descriptor -> fd == to ? to : process.descriptors().duplicateAs(descriptor, to));
  }

  /** Closes a descriptor. */
  public void close(int fd) {
    process.call("close", fd, descriptor -> process.descriptors().close(fd));
  }

  /** Whether the descriptor is open on the terminal. */
  public boolean isatty(int fd) {
    boolean isTerminal = process.call("isatty", () -> process.isTerminal(fd) ? 1 : 0) == 1;
    if (!isTerminal) {
      process.setLastError(process.descriptors().get(fd) == null ? Errno.EBADF : Errno.ENOTTY);
    }
    return isTerminal;
  }

  /**
   * The file name of the terminal: the real one's on the console, and elsewhere {@code /dev/tty}.
   * Where C returns NULL, this fails with ENOTTY or EBADF.
   */
  public String ttyname(int fd) {
    return process.ask("ttyname", fd, open -> process.terminalName());
  }

  /** Whether O_ASYNC is set. */
  public boolean isAsync(int fd) {
    require(rules.asyncInput(), "O_ASYNC");
    return process.call("fcntl", fd, descriptor -> descriptor.isAsync() ? 1 : 0) == 1;
  }

  /** Sets or clears O_ASYNC, which sends SIGIO when input arrives. Only the terminal takes it. */
  public void setAsync(int fd, boolean on) {
    require(rules.asyncInput(), "O_ASYNC");
    process.control("fcntl", fd, open -> open.setAsync(on));
  }

  /** Whether O_NONBLOCK is set. */
  public boolean isNonBlocking(int fd) {
    return process.call("fcntl", fd, descriptor -> descriptor.isNonBlocking() ? 1 : 0) == 1;
  }

  /** Sets or clears O_NONBLOCK, which turns waits into EAGAIN. Redirected output refuses it. */
  public void setNonBlocking(int fd, boolean on) {
    process.call("fcntl", fd, descriptor -> descriptor.setNonBlocking(on));
  }

  /** Reads into the whole array; see {@link #read(int, byte[], int, int)}. */
  public int read(int fd, byte[] buffer) {
    return read(fd, buffer, 0, buffer.length);
  }

  /** Reads, and returns the count. 0 is end of file or an expired timer. */
  public int read(int fd, byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return process.read(fd, buffer, offset, length);
  }

  /** Reads one byte of descriptor 0, or returns {@link #EOF}. Nothing is buffered. */
  public int getchar() {
    return process.readByte(0);
  }

  /** Writes the whole array; see {@link #write(int, byte[], int, int)}. */
  public int write(int fd, byte[] data) {
    return write(fd, data, 0, data.length);
  }

  /** Writes, and returns the count, which only a signal or O_NONBLOCK cuts short. */
  public int write(int fd, byte[] data, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    return process.write(fd, data, offset, length);
  }

  /** Writes the low eight bits to descriptor 1. Nothing is buffered. */
  public void putchar(int value) {
    process.writeAll(1, new byte[] {(byte) value}, 0, 1);
  }

  /** {@link #dprintf} on descriptor 1. */
  public void printf(String format, @Nullable Object... arguments) {
    dprintf(1, format, arguments);
  }

  /**
   * Writes all of a {@linkplain java.util.Formatter formatted} text as UTF-8, unbuffered. After a
   * hang-up it fails with EIO, even where {@code write} returns 0.
   */
  public void dprintf(int fd, String format, @Nullable Object... arguments) {
    byte[] text = String.format(Locale.ROOT, format, arguments).getBytes(UTF_8);
    process.writeAll(fd, text, 0, text.length);
  }

  /**
   * The descriptor as a stream, which ends, for the moment, at each read of 0 bytes. Its failures
   * have an {@link ErrnoException} as their cause. Closing it leaves the descriptor open.
   */
  public InputStream inputStream(int fd) {
    return DescriptorStreams.input(process, fd);
  }

  /** The descriptor as an unbuffered stream, on the terms of {@link #inputStream}. */
  public OutputStream outputStream(int fd) {
    return DescriptorStreams.output(process, fd);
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
    return Passwords.getpass(process, Objects.requireNonNull(prompt, "prompt"));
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
    process.call("system", () -> 0);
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
