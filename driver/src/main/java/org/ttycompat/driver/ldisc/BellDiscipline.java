package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.ECHO;

import org.ttycompat.api.ControlChar;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Transmitter;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.snapshot.Archive;

/**
 * What V7 and System V share: keys are stored unedited and only their delimiters are counted. A
 * read edits one batch, by the modes in force then. Neither has job control.
 *
 * @param <P> the lineage's output processing
 */
public abstract class BellDiscipline<P extends OutputProcessor & Transmitter.Decoder>
    extends Discipline<P> {
  protected final ByteQueue raw = new ByteQueue();
  protected final ByteQueue edited = new ByteQueue();
  protected final int limit;

  /** The delimiters in the raw queue, counted in eight bits. */
  protected int delimiters;

  protected BellDiscipline(LineState line, P output) {
    super(line, output);
    transmitter.decodeWith(output);
    limit = line.spec.inputLimit();
  }

  @Override
  public void flushInput() {
    raw.clear();
    edited.clear();
    delimiters = 0;
    line.effects.report(Effect.Report.INPUT_FLUSHED);
  }

  @Override
  public int heldInput() {
    return raw.size() + edited.size();
  }

  @Override
  public void persist(Archive archive) {
    super.persist(archive);
    raw.persist(archive, "raw", MOST_INPUT);
    edited.persist(archive, "edited", MOST_INPUT);
    delimiters = archive.number("delimiters", delimiters, 0, 0xff);
  }

  @Override
  protected void receiveRun(byte[] data, int from, int to) {
    raw.add(data, from, to);
    line.noteStored();
    if (line.has(ECHO)) {
      output.putRun(data, from, to);
      transmitter.start();
    }
  }

  /** The driver's characters are signed, so one of 0200 or more never matches. */
  @Override
  protected final boolean is(ControlChar which, int c) {
    return c <= Ascii.DEL && super.is(which, c);
  }

  protected final void countDelimiters(int change) {
    delimiters = delimiters + change & 0xff;
  }
}
