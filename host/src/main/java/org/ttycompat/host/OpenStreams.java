package org.ttycompat.host;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ttycompat.host.process.UnixProcess;

/** A program's {@link Stdio} streams, which its end has to flush. */
final class OpenStreams {
  private final UnixProcess process;
  private final List<Stdio> streams = new CopyOnWriteArrayList<>();

  OpenStreams(UnixProcess process) {
    this.process = process;
    add(0);
    add(1);
    add(2).unbuffered();
  }

  Stdio stdin() {
    return streams.get(0);
  }

  Stdio stdout() {
    return streams.get(1);
  }

  Stdio stderr() {
    return streams.get(2);
  }

  Stdio fdopen(int fd) {
    process.call("fdopen", fd, descriptor -> 0);
    return add(fd);
  }

  /** As in C, a read of the terminal first shows what {@code stdout} holds of a line. */
  void showPrompt() {
    stdout().flushIfLineBuffered();
  }

  /** What a killed program's streams hold is lost, whoever closes them. */
  void flushAll() {
    if (process.hasEnded()) {
      return;
    }
    for (Stdio stream : streams) {
      try {
        stream.flushAtExit();
      } catch (ErrnoException | KilledError | ExitError expected) {
        // As in C, the text is lost if the line has gone or a signal has ended the program.
      }
    }
  }

  private Stdio add(int fd) {
    Stdio stream = new Stdio(process, fd, this::showPrompt);
    streams.add(stream);
    return stream;
  }
}
