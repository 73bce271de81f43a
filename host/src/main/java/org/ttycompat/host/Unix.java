package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.console.ConsoleHost;
import org.ttycompat.host.link.StreamHost;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.Host;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.process.Waits;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.SavedModes;
import org.ttycompat.profiles.Profile;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.termios.Posix;
import org.ttycompat.termios.Termios;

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
 * <p>A call that fails throws {@link ErrnoException}, and that includes one which the platform
 * lacked; {@link Profile#borrowing} adds it. Any thread may make calls. Interrupting a thread ends
 * its wait with EINTR and leaves it interrupted.
 */
public final class Unix implements AutoCloseable {
  /** What {@link #getchar} returns at the end of input. */
  public static final int EOF = -1;

  private final UnixProcess process;
  private final Controls controls;
  private final Waits waits;
  private final OpenStreams streams;

  private Unix(Terminal terminal, Host host) {
    process = new UnixProcess(terminal, host, new PublicFailures());
    controls = new Controls(process);
    waits = new Waits(process);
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
    Terminal terminal = Terminal.builder(profile).modes(profile.saneModes()).build();
    return new Unix(terminal, new ConsoleHost(terminal));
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
    Terminal terminal = Terminal.builder(profile).modes(modes).build();
    return new Unix(terminal, new StreamHost(terminal, keyboard, screen));
  }

  /**
   * Runs on a terminal whose device side the caller drives, in that terminal's modes. No thread is
   * started, and every wait is on the terminal's clock.
   *
   * @throws IllegalStateException if the terminal was built with a process table
   */
  public static Unix on(Terminal terminal) {
    return new Unix(terminal, Host.NONE);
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

  /** Closes a descriptor. */
  public void close(int fd) {
    process.call("close", fd, descriptor -> process.descriptors().close(fd));
  }

  /** Whether the descriptor is open on the terminal. */
  public boolean isatty(int fd) {
    return process.call("isatty", () -> process.isTerminal(fd) ? 1 : 0) == 1;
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

  /** Makes a request that returns something, such as {@link Ioctl#TIOCGETP}. */
  public <T> T ioctl(int fd, Ioctl.Getter<T> request) {
    return controls.get(fd, request);
  }

  /** Makes a request that takes something, such as {@link Ioctl#TIOCSETP}. */
  public <T> void ioctl(int fd, Ioctl.Setter<T> request, T argument) {
    controls.set(fd, request, argument);
  }

  /** Makes a request without an argument, such as {@link Ioctl#TIOCSTOP}. */
  public void ioctl(int fd, Ioctl.Command request) {
    controls.command(fd, request);
  }

  /**
   * Makes any request by the platform's number, and returns its result.
   *
   * @param argument a pointer into {@code memory}, or a value, as the request has it
   */
  public int ioctl(int fd, long request, long argument, GuestMemory memory) {
    return controls.raw(fd, request, argument, memory);
  }

  /** {@link Ioctl#TIOCGETP}. */
  public Sgttyb gtty(int fd) {
    return ioctl(fd, Ioctl.TIOCGETP);
  }

  /** {@link Ioctl#TIOCSETP}. */
  public void stty(int fd, Sgttyb modes) {
    ioctl(fd, Ioctl.TIOCSETP, modes);
  }

  /** Gets the termios. */
  public Termios tcgetattr(int fd) {
    return controls.tcgetattr(fd);
  }

  /** Sets the termios. */
  public void tcsetattr(int fd, Tty.When when, Termios modes) {
    controls.posix("tcsetattr", fd, (posix, tty) -> posix.tcsetattr(tty, when, modes));
  }

  /** Waits until all output has been transmitted. */
  public void tcdrain(int fd) {
    controls.posix("tcdrain", fd, Posix::tcdrain);
  }

  /** Discards unread input, untransmitted output, or both. */
  public void tcflush(int fd, Tty.Queue queue) {
    controls.posix("tcflush", fd, (posix, tty) -> posix.tcflush(tty, queue));
  }

  /** Stops or restarts output, or asks the far end to. */
  public void tcflow(int fd, Tty.Flow action) {
    controls.posix("tcflow", fd, (posix, tty) -> posix.tcflow(tty, action));
  }

  /** Sends a break; see {@link Posix#tcsendbreak}. */
  public void tcsendbreak(int fd, int duration) {
    controls.posix("tcsendbreak", fd, (posix, tty) -> posix.tcsendbreak(tty, duration));
  }

  /** The foreground process group. The program's own is 1. */
  public int tcgetpgrp(int fd) {
    return ioctl(fd, Ioctl.TIOCGPGRP);
  }

  /** Puts a process group in the foreground. */
  public void tcsetpgrp(int fd, int group) {
    ioctl(fd, Ioctl.TIOCSPGRP, group);
  }

  /** Saves modes for restoring in AIX's order; see {@link SavedModes#save}. */
  public SavedModes saveModes(int fd, Structure... touched) {
    // A pending signal must not cut the restoring short.
    return process.ask(
        "saveModes",
        fd,
        open -> SavedModes.save(process.platform(), open.file().blocking(), touched));
  }

  /**
   * Installs a handler and returns the previous one, as the platform's own function did. On the BSD
   * systems and Linux it stays, and the call that it interrupted goes on. On the others the signal
   * returns to its default as the handler starts, and the call fails with EINTR.
   */
  public SignalHandler signal(Signal signal, SignalHandler handler) {
    Objects.requireNonNull(handler, "handler");
    process.requireSignal("signal", signal);
    return HandlerAdapter.unwrap(process.signals().install(signal, HandlerAdapter.wrap(handler)));
  }

  /** Chooses whether calls that this signal's handlers interrupt fail with EINTR or go on. */
  public void siginterrupt(Signal signal, boolean interrupts) {
    process.requireSignal("siginterrupt", signal);
    process.signals().setInterrupting(signal, interrupts);
  }

  /** Sends the program a signal, and acts on it before returning unless its handler is running. */
  public void raise(Signal signal) {
    process.requireSignal("raise", signal);
    process.signals().raise(signal);
  }

  /** Waits until a handler has run. */
  public void pause() {
    waits.pause();
  }

  /** Waits, and returns the time that is left if a handler ran first. Zero only runs handlers. */
  public Duration sleep(Duration time) {
    return waits.sleep(time);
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

  private Ready selectUntil(Set<Integer> reading, Set<Integer> writing, long deadline) {
    Waits.Selection found = waits.select(reading, writing, deadline);
    return new Ready(found.readable(), found.writable());
  }
}
