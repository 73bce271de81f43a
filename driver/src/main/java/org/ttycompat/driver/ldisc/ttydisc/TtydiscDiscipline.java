package org.ttycompat.driver.ldisc.ttydisc;

import static org.ttycompat.api.ControlChar.DISABLED;
import static org.ttycompat.api.ControlChar.VEOF;
import static org.ttycompat.api.ControlChar.VSTART;
import static org.ttycompat.api.ControlChar.VSTOP;
import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.ldisc.ReadProgress;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.Encodings;

/**
 * The program's side: reads, writes, changes of mode and the carrier. The recordings are of a
 * pseudo-terminal that never waited, so waiting reads follow the source, and what a serial line
 * does with its modes is assumed.
 */
public final class TtydiscDiscipline extends TtydiscReceiver {
  private static final int DRAIN_SECONDS = 300;

  private final ModeFilter filter;

  /** Whether the carrier has been lost. Only the last close undoes that. */
  private boolean dead;

  public TtydiscDiscipline(LineState line, Encodings encodings) {
    super(line, new InputQueue(line));
    filter = new ModeFilter(line, encodings);
    allotBlocks();
  }

  @Override
  public void carrierChanged() {
    if (!line.carrier && !line.has(CLOCAL)) {
      dead = true;
      resumeOutput();
      line.ask(Effect.Request.HANG_UP_LEADER);
      flushBoth();
      transmitter.start();
    }
  }

  @Override
  public boolean isHungUp() {
    return dead;
  }

  /**
   * A read keeps the terms on which it began, and takes bytes as they come. Under MIN and TIME the
   * timer starts at the first byte, and later ones do not restart it.
   */
  @Override
  public int read(byte[] into, int offset, int length, ReadProgress progress, boolean waits) {
    progress.fixTerms();
    int most = Math.min(length, MOST_INPUT);
    int count = progress.handOver(into, offset, most);
    int lineLength = progress.isByLine() ? input.lineLength(most - count) : 0;
    if (lineLength > 0) {
      count += takeLine(into, offset + count, lineLength);
    } else {
      count += input.take(into, offset + count, most - count);
    }
    boolean complete = progress.isByLine() ? lineLength > 0 : count >= progress.minimum();
    if (line.inputBlocked && input.isNearlyEmpty()) {
      throttle(false);
      transmitter.start();
    }
    if (complete || count == most || dead || !waits && count > 0) {
      return count;
    }
    if (count > 0 && progress.deadline() == Archive.NEVER) {
      progress.tookBytes();
    }
    if (progress.isOutOfTime()) {
      return count;
    }
    progress.keep(into, offset, count);
    return WOULD_WAIT;
  }

  @Override
  public boolean skipsEmptyRead() {
    return true;
  }

  @Override
  public int interruptRead(byte[] into, int offset, int length, ReadProgress progress) {
    return length > 0 && (progress.hasTaken() || !input.finished.isEmpty())
        ? read(into, offset, length, progress, false)
        : super.interruptRead(into, offset, length, progress);
  }

  @Override
  public int write(byte[] data, int from, int to) {
    if (dead) {
      return Result.failure(Errno.EIO);
    }
    int end = line.has(FLUSHO) ? to : output.write(data, from, to);
    transmitter.start();
    return written(from, end, to);
  }

  @Override
  public int inputCount() {
    return input.finished.size();
  }

  @Override
  public boolean isReadable() {
    return !input.finished.isEmpty() || dead;
  }

  @Override
  public boolean isWritable() {
    return output.room() > 0 || dead;
  }

  @Override
  public boolean wakesWriters() {
    return output.blocks.isNearlyEmpty(transmitter.size());
  }

  @Override
  public void outputFell() {
    line.wake();
  }

  @Override
  public boolean isDrained() {
    transmitter.start();
    return transmitter.isDrained();
  }

  /** The C library writes the stop and start characters, so they wait behind other output. */
  @Override
  public void flow(Tty.Flow action) {
    switch (action) {
      case TCOOFF -> transmitter.stop();
      case TCOON -> resumeOutput();
      case TCIOFF, TCION -> {
        int character = line.modes().character(action == Tty.Flow.TCIOFF ? VSTOP : VSTART);
        if (character != DISABLED) {
          output.queue(character);
        }
      }
    }
    transmitter.start();
  }

  @Override
  public int setModes(TtyState asked, boolean flushes) {
    if (flushes) {
      flushInput();
    }
    amendModes(filter.granted(asked));
    if (!line.has(ICANON)) {
      line.wake();
    }
    transmitter.start();
    return 0;
  }

  @Override
  public void amendModes(TtyState next) {
    line.store(next);
    input.blocks.follow(ModeFilter.inputSpeed(next));
    output.blocks.follow(next.outputSpeed());
    if (!next.has(ICANON)) {
      input.finish();
    }
  }

  /** With one discipline there is no request to choose it. */
  @Override
  public int setDiscipline(int number) {
    return line.spec.disciplines().size() == 1
        ? Result.failure(line.spec.badDiscipline())
        : super.setDiscipline(number);
  }

  @Override
  public void windowChanged() {
    resumeOutput();
    transmitter.start();
  }

  @Override
  public int initialDrainSeconds() {
    return DRAIN_SECONDS;
  }

  @Override
  public void printStatus(byte[] text) {
    super.printStatus(text);
    output.markWritten();
  }

  @Override
  public void firstOpen() {
    dead = false;
    allotBlocks();
  }

  @Override
  public void shutDown() {
    line.inputBlocked = false; // So the flush sends no start character.
    super.shutDown();
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    input.persist(archive);
    literalNext = archive.flag("literalNext", literalNext);
    if (archive.isFormatOne()) {
      loadBsd44Fields(archive);
      return;
    }
    output.writeColumn = archive.number("writeColumn", output.writeColumn);
    input.writePosition = archive.number("writePosition", input.writePosition, 0, MOST_INPUT);
    dead = archive.flag("dead", dead);
    archive.part("inputBlocks", input.blocks::persist);
    archive.part("outputBlocks", output.blocks::persist);
  }

  /** A read takes even less than MIN out of the queue while it waits. */
  @Override
  protected boolean readingWouldMakeRoom() {
    return !input.finished.isEmpty();
  }

  /** End of file is dropped, but only a read that has room for it gets that far. */
  private int takeLine(byte[] into, int offset, int lengthWithEnd) {
    int last = offset + lengthWithEnd - 1;
    byte untouched = into[last];
    input.take(into, offset, lengthWithEnd);
    if ((into[last] & 0xff) != line.modes().character(VEOF)) {
      return lengthWithEnd;
    }
    into[last] = untouched;
    return lengthWithEnd - 1;
  }

  private void allotBlocks() {
    input.blocks.allot(ModeFilter.inputSpeed(line.modes()), input.held());
    output.blocks.allot(line.modes().outputSpeed(), transmitter.size());
  }

  /** Format 1 knew FreeBSD as a 4.4BSD, whose queues and column have been loaded already. */
  private void loadBsd44Fields(Archive archive) {
    int echoed = Math.min(archive.number("echoed", 0), input.typed.size());
    int startColumn = archive.number("startColumn", 0);
    archive.retired("printingErased");
    archive.part(
        "connection",
        connection -> {
          dead = connection.flag("dead", dead);
          connection.retired("carrier", "stoppedByCarrier");
        });
    allotBlocks();
    output.markWritten();
    if (!line.has(ICANON)) {
      input.finish();
    } else if (line.has(PENDIN)) {
      replayPendingLine();
    } else if (echoed > 0) {
      output.writeColumn = startColumn;
      input.writePosition -= echoed;
    }
  }

  /** 4.4BSD would have taken the line in again at the next call. This driver never does. */
  private void replayPendingLine() {
    line.turn(PENDIN, false);
    byte[] keys = new byte[input.typed.size()];
    input.typed.take(keys, 0, keys.length);
    input.writePosition = 0;
    receive(keys, 0, keys.length);
  }
}
