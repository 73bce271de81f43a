package org.ttycompat.driver.ldisc.ldterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteQueue;
import org.ttycompat.driver.queue.MarkedQueue;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.json.Json;

/**
 * The input that a read can take: records, which may be empty, and between them signals that wait
 * for the reader to get that far.
 *
 * <p>With MIN 1 every byte is a record. So the bytes lie in one queue, and their division is kept
 * apart as <em>runs</em> of equal entries; text then passes in bulk whatever MIN is.
 */
final class RecordQueue {
  /** The signals that can wait. An entry of -1 is the first, and so on. */
  private static final List<Signal> MARKS = List.of(Signal.SIGTSTP, Signal.SIGWINCH);

  /** Breaks and signals pass the input limit. Beyond this they are lost, to bound the memory. */
  private static final int MOST = MarkedQueue.MOST;

  private static final int[] NONE = {};
  private static final int SMALLEST = 8;

  private final LineState line;
  private final ByteQueue bytes = new ByteQueue();

  /** Pairs of an entry, which is a record's length or a signal, and how often it is repeated. */
  private int[] runs = NONE;

  private int head;
  private int tail;
  private int entries;

  /** What earlier reads have taken of the first record. */
  private int taken;

  RecordQueue(LineState line) {
    this.line = line;
  }

  boolean isEmpty() {
    return entries == 0;
  }

  int byteCount() {
    return bytes.size();
  }

  /** What counts against the input limit. Empty records take room too. */
  int load() {
    return Math.max(bytes.size(), entries);
  }

  /** Makes one record of all that is in another queue. */
  void add(ByteQueue record) {
    int length = record.size();
    if (load() + length < MOST) {
      record.moveTo(bytes, length);
      addRun(length, 1);
    } else {
      record.clear();
    }
  }

  /** Adds records of one length, for which there must be room. */
  void add(byte[] data, int from, int length, int count) {
    bytes.add(data, from, from + length * count);
    addRun(length, count);
  }

  void addSignal(Signal signal) {
    if (entries < MOST) {
      addRun(-1 - MARKS.indexOf(signal), 1);
    }
  }

  /** Sends the signals that are at the front. */
  void sendSignals() {
    while (entries > 0 && runs[head] < 0) {
      line.signal(MARKS.get(-1 - runs[head]));
      remove(runs[head + 1]);
    }
  }

  /** Reads from the record at the front, and unless {@code oneRecord} from those after it. */
  int read(byte[] into, int offset, int length, boolean oneRecord) {
    if (runs[head] == 0) {
      remove(1);
      line.noteChange();
      return 0;
    }
    int count = 0;
    do {
      int size = runs[head];
      int available = size * (oneRecord ? 1 : runs[head + 1]) - taken;
      int moved = bytes.take(into, offset + count, Math.min(available, length - count));
      count += moved;
      int used = taken + moved;
      int finished = used == size ? 1 : used / size;
      taken = used - finished * size;
      remove(finished);
      sendSignals();
    } while (!oneRecord && count < length && entries > 0 && runs[head] > 0);
    return count;
  }

  void clear() {
    line.noteChangeIf(entries > 0);
    bytes.clear();
    taken = 0;
    entries = 0;
    forgetRuns();
  }

  void persist(Archive archive) {
    bytes.persist(archive, "readable", MOST);
    int[] saved = Arrays.copyOfRange(runs, head, tail);
    List<Integer> loaded = archive.field("records", List.of(), saved, this::parseRuns);
    for (int i = 0; i < loaded.size(); i += 2) {
      append(loaded.get(i), loaded.get(i + 1));
    }
    long total = 0;
    for (int i = head; i < tail; i += 2) {
      total += (long) Math.max(0, runs[i]) * runs[i + 1];
    }
    taken = (int) (total - bytes.size());
  }

  /** The records must hold the bytes, and more only by a part of the first. */
  private List<Integer> parseRuns(Json json) {
    List<Json> items = json.items();
    List<Integer> pairs = new ArrayList<>();
    long surplus = -bytes.size();
    long count = 0;
    for (int i = 0; i + 1 < items.size(); i += 2) {
      int entry = items.get(i).integer(-MARKS.size(), MOST);
      int repeats = items.get(i + 1).integer(1, MOST);
      pairs.add(entry);
      pairs.add(repeats);
      surplus += (long) Math.max(0, entry) * repeats;
      count += repeats;
    }
    int first = pairs.isEmpty() ? 0 : pairs.get(0);
    boolean fits = surplus == 0 || surplus > 0 && surplus < first;
    if (!fits || count > MOST || items.size() % 2 != 0) {
      throw json.error("must be pairs of a length and a count that divide the readable bytes");
    }
    return pairs;
  }

  private void addRun(int entry, int count) {
    append(entry, count);
    line.noteChange();
    line.wake();
  }

  private void append(int entry, int count) {
    entries += count;
    if (tail > head && runs[tail - 2] == entry) {
      runs[tail - 1] += count;
      return;
    }
    if (tail == runs.length) {
      runs = Arrays.copyOfRange(runs, head, head + Math.max(SMALLEST, 2 * (tail - head)));
      tail -= head;
      head = 0;
    }
    runs[tail++] = entry;
    runs[tail++] = count;
  }

  /** Removes entries of the first run. */
  private void remove(int count) {
    entries -= count;
    runs[head + 1] -= count;
    if (entries == 0) {
      forgetRuns();
    } else if (runs[head + 1] == 0) {
      head += 2;
    }
  }

  private void forgetRuns() {
    head = 0;
    tail = 0;
  }
}
