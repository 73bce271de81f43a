package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Errno;
import org.ttycompat.host.process.DescriptorStreams;
import org.ttycompat.host.process.UnixProcess;

/** The calls of {@link Unix} that open, copy, read and write descriptors. */
abstract class DescriptorCalls extends SignalCalls {
  DescriptorCalls(UnixProcess process) {
    super(process);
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

  /** Reads one byte of descriptor 0, or returns {@link Unix#EOF}. Nothing is buffered. */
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
}
