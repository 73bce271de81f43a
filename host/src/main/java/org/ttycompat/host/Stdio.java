package org.ttycompat.host;

import org.jspecify.annotations.Nullable;
import org.ttycompat.host.process.UnixProcess;
import org.ttycompat.host.stdio.BufferedInput;
import org.ttycompat.host.stdio.BufferedOutput;
import org.ttycompat.host.stdio.Buffering;
import org.ttycompat.host.stdio.Bytes;
import org.ttycompat.host.stdio.Printf;

/**
 * C's {@code FILE}: a descriptor with buffers. {@link Unix#stdin}, {@link Unix#stdout}, {@link
 * Unix#stderr} and {@link Unix#fdopen} give one.
 *
 * <pre>{@code
 * unix.stdout().printf("%-8s%3ld> ", name, count); // Held, since there is no newline yet.
 * String line = unix.stdin().fgets(80); // Shows the prompt, and then waits.
 * }</pre>
 *
 * <p>Output to a terminal leaves at each newline (on V7 at once), other output when the buffer is
 * full, and that of {@code stderr} at once. Reading a terminal first flushes a line-buffered {@code
 * stdout}. The end of the program flushes every stream, unless a signal has killed it.
 *
 * <p>A string holds one byte in each character, as C's does, so {@code "\351"} is one byte and what
 * was read can be written back unchanged. A character above 0377 is an {@link
 * IllegalArgumentException}. A read or write that fails throws {@link ErrnoException}, and the text
 * that was on its way is lost. Any thread may make calls.
 */
public final class Stdio {
  /** The sizes that glibc chooses. */
  private static final int TERMINAL_BUFFER = 1024;

  private static final int FILE_BUFFER = 4096;

  private final UnixProcess process;
  private final int fd;
  private final int capacity;
  private final Runnable showPrompt;
  private final BufferedInput input;
  private final BufferedOutput output;

  /** Null until the first use, since a program may redirect the descriptor before that. */
  private volatile @Nullable Buffering buffering;

  Stdio(UnixProcess process, int fd, Runnable showPrompt) {
    this.process = process;
    this.fd = fd;
    this.showPrompt = showPrompt;
    capacity = process.isTerminal(fd) ? TERMINAL_BUFFER : FILE_BUFFER;
    input = new BufferedInput(process, fd, this::prepareRead);
    output = new BufferedOutput(process, fd, capacity);
  }

  /**
   * Formats as C does, byte for byte. It knows the flags {@code -+ #0}, a width and a precision or
   * {@code *} for either, the length modifiers, the conversions {@code diouxXcseEfFgGaA%}, and the
   * old {@code %D}, {@code %O} and {@code %U} for a long.
   *
   * <p>An integer is cut to 32 bits unless its conversion is long and its argument is a {@code
   * long}. {@code %s} takes a {@link CharSequence}, a {@code char[]} or a {@code byte[]}, and stops
   * at a NUL.
   *
   * @throws IllegalArgumentException for any other conversion, or a missing or unsuitable argument
   */
  public static String sprintf(String format, @Nullable Object... arguments) {
    return Printf.format(format, arguments);
  }

  /** The descriptor. */
  public int fileno() {
    return fd;
  }

  /** The next byte, or {@link Unix#EOF}. */
  public int getc() {
    process.checkMayRead();
    return input.take();
  }

  /** Puts a byte back for the next read, and returns it. {@link Unix#EOF} changes nothing. */
  public int ungetc(int value) {
    process.checkMayRead();
    if (value == Unix.EOF) {
      return Unix.EOF;
    }
    input.putBack(value & 0xff);
    return value & 0xff;
  }

  /**
   * The next line with its newline, or null at the end of input.
   *
   * @param size that of C's array, so at most {@code size - 1} bytes are taken
   * @throws IllegalArgumentException unless the size is positive
   */
  public @Nullable String fgets(int size) {
    if (size <= 0) {
      throw new IllegalArgumentException("fgets needs a positive size, not " + size);
    }
    process.checkMayRead();
    return input.takeLine(size - 1);
  }

  /**
   * Whether a read has met the end of input. On the BSD systems and Linux later reads meet it too,
   * until {@link #clearerr}. On the others they ask the descriptor again.
   */
  public boolean feof() {
    checkAlive();
    return input.hasEnded();
  }

  /** Forgets the end of input, so that a terminal can be read again after its end-of-file key. */
  public void clearerr() {
    checkAlive();
    input.forgetEnd();
  }

  /** Writes the low eight bits. */
  public void putc(int value) {
    fputs(String.valueOf((char) (value & 0xff)));
  }

  /** Writes all of the text, NULs included, and adds no newline. */
  public void fputs(String text) {
    checkAlive();
    output.put(Bytes.require(text), buffering());
  }

  /** C's {@code fprintf}: writes what {@link #sprintf} makes, and returns its length. */
  public int printf(String format, @Nullable Object... arguments) {
    String text = sprintf(format, arguments);
    fputs(text);
    return text.length();
  }

  /** Writes the output that is held. */
  public void fflush() {
    checkAlive();
    output.flush();
  }

  /**
   * Flushes, and chooses between a full buffer and none. False is C's {@code setbuf(f, NULL)}: each
   * call then writes at once, and reads take no more from the descriptor than they return.
   */
  public void setbuf(boolean buffered) {
    fflush();
    buffering = buffered ? Buffering.FULL : Buffering.NONE;
  }

  /** Flushes, and from now on writes at each newline. */
  public void setlinebuf() {
    fflush();
    buffering = Buffering.LINE;
  }

  /** In baud, and 0 unless the descriptor is the terminal's. */
  long outputSpeed() {
    return process.isTerminal(fd) ? process.terminal().state().outputSpeed() : 0;
  }

  Stdio unbuffered() {
    buffering = Buffering.NONE;
    return this;
  }

  void flushIfLineBuffered() {
    if (buffering == Buffering.LINE) {
      output.flushUnlessBusy();
    }
  }

  void flushAtExit() {
    output.flushUnlessBusy();
  }

  /** A call that only touches the buffer must not return to a killed program either. */
  private void checkAlive() {
    process.signals().checkAlive();
  }

  private Buffering buffering() {
    Buffering chosen = buffering;
    if (chosen == null) {
      chosen = usualBuffering();
      buffering = chosen;
    }
    return chosen;
  }

  private Buffering usualBuffering() {
    if (!process.isTerminal(fd)) {
      return Buffering.FULL;
    }
    boolean atOnce = fd == 1 && !process.platform().library().lineBuffering();
    return atOnce ? Buffering.NONE : Buffering.LINE;
  }

  private int prepareRead() {
    Buffering chosen = buffering();
    if (chosen != Buffering.FULL) {
      showPrompt.run();
    }
    return chosen == Buffering.NONE ? 1 : capacity;
  }
}
