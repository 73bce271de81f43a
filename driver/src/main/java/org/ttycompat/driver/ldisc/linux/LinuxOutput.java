package org.ttycompat.driver.ldisc.linux;

import static org.ttycompat.api.Choice.TAB3;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.OCRNL;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;

import org.ttycompat.driver.ldisc.Ascii;
import org.ttycompat.driver.ldisc.OutputProcessor;
import org.ttycompat.driver.ldisc.Printing;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/** Output without delays. A pseudo-terminal has no queue: bytes leave at once or are refused. */
final class LinuxOutput extends OutputProcessor {
  private static final int SERIAL_CAPACITY = 4095;

  private final boolean unqueued;
  private final ByteQueue sink;

  /** The column in which the line being typed began, for erasing its first tab. */
  int lineColumn;

  LinuxOutput(LineState line) {
    super(line);
    unqueued = line.device.takesOutputAtOnce();
    sink = unqueued ? transmitter.wire : transmitter.queue;
  }

  @Override
  public boolean put(int c) {
    if (room() == 0) {
      return false;
    }
    if (!line.has(OPOST)) {
      return send(c, 1);
    }
    return switch (c) {
      case '\n' -> newline();
      case '\r' -> carriageReturn();
      case '\t' -> tab();
      default -> {
        int shown = line.has(OLCUC) ? Latin1.toUpper(c) : c;
        if (!isContinuation(shown)) {
          track(shown);
        }
        yield send(shown, 1);
      }
    };
  }

  @Override
  protected Printing printing(int c) {

    if (line.has(OLCUC) && Latin1.toUpper(c) != c) {
      return Printing.SPECIAL;
    }
    return isContinuation(c) ? Printing.ZERO_WIDTH : usualPrinting(c);
  }

  @Override
  public int room() {
    if (unqueued) {
      return transmitter.isStopped() ? 0 : Transmitter.WIRE_LIMIT - sink.size();
    }
    return Math.max(0, SERIAL_CAPACITY - sink.size());
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    lineColumn = archive.number("lineColumn", lineColumn);
  }

  @Override
  protected ByteQueue sink() {
    return sink;
  }

  @Override
  protected void returnToMargin() {
    moveTo(0);
    lineColumn = 0;
  }

  boolean isContinuation(int c) {
    return line.has(IUTF8) && Ascii.isUtf8Continuation(c);
  }

  /** Sends copies of a byte unprocessed, if there is room for all. */
  boolean send(int c, int times) {
    if (room() < times) {
      return false;
    }
    for (int i = 0; i < times; i++) {
      sink.add(c);
    }
    return true;
  }

  void backUp(int columns) {
    moveTo(Math.max(0, column() - columns));
  }

  private boolean newline() {
    if (line.has(ONLCR)) {
      if (room() < 2) {
        return false;
      }
      sink.add('\r');
    }
    if (line.has(ONLCR) || line.has(ONLRET)) {
      moveTo(0);
    }
    lineColumn = column();
    sink.add('\n');
    return true;
  }

  private boolean carriageReturn() {
    if (line.has(ONOCR) && column() == 0) {
      return true;
    }
    if (!line.has(OCRNL) || line.has(ONLRET)) {
      returnToMargin();
    }
    return send(line.has(OCRNL) ? '\n' : '\r', 1);
  }

  private boolean tab() {
    boolean sent = line.has(TAB3) ? send(' ', Ascii.toTabStop(column())) : send('\t', 1);
    if (sent) {
      track('\t');
    }
    return sent;
  }
}
