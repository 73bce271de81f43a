package org.ttycompat.host.process;

import static org.ttycompat.api.Tty.Option.NON_BLOCKING;

import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Readiness;
import org.ttycompat.driver.OpenFile;

/** A descriptor of the program's terminal. */
public final class TerminalDescriptor implements Descriptor {
  private final OpenFile file;
  private final Tty tty;

  /** Like {@link #tty}, but it also gives up when no more input can come. */
  private final Tty reader;

  private final Signals signals;
  private final Host host;

  TerminalDescriptor(OpenFile file, Signals signals, Host host) {
    this.file = file;
    this.signals = signals;
    this.host = host;
    tty = file.blocking(signals::isPending, signals.alarm()::deadline);
    reader =
        file.blocking(() -> signals.isPending() || host.hasInputEnded(), signals.alarm()::deadline);
  }

  /** The file itself, whose calls never wait. */
  public OpenFile file() {
    return file;
  }

  /** The file with calls that wait, until a signal is pending. */
  public Tty tty() {
    return tty;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    host.listen();
    boolean ended = host.hasInputEnded();
    int result = reader.read(buffer, offset, length);
    // Only an attempt that began after the end has seen the last of the input.
    if (!ended || !foundNothing(result)) {
      return result;
    }
    host.hangUp();
    result = reader.read(buffer, offset, length);
    return foundNothing(result) ? 0 : result; // Under CLOCAL the line does not notice.
  }

  @Override
  public int write(byte[] buffer, int offset, int length) {
    return tty.write(buffer, offset, length);
  }

  @Override
  public boolean isReady(Readiness condition) {
    if (condition == Readiness.READABLE) {
      host.listen();
      return host.hasInputEnded() || file.isReady(condition);
    }
    return file.isReady(condition);
  }

  @Override
  public boolean needsPolling() {
    return false;
  }

  @Override
  public boolean isNonBlocking() {
    return file.option(NON_BLOCKING) > 0;
  }

  @Override
  public int setNonBlocking(boolean on) {
    return file.setOption(NON_BLOCKING, on ? 1 : 0);
  }

  @Override
  public boolean isAsync() {
    return file.option(Tty.Option.ASYNC) > 0;
  }

  /** A program that waits for SIGIO wants the keyboard, although it has not read yet. */
  public int setAsync(boolean on) {
    host.listen();
    return tty.setOption(Tty.Option.ASYNC, on ? 1 : 0);
  }

  @Override
  public Descriptor duplicate() {
    return new TerminalDescriptor(file.duplicate(file.pid()), signals, host);
  }

  @Override
  public void close() {
    file.close();
  }

  private static boolean foundNothing(int result) {
    return result == INTERRUPTED || result == WOULD_BLOCK;
  }
}
