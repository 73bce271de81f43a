package org.ttycompat.driver.tty;

import static org.ttycompat.api.Result.WOULD_WAIT;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.line.Effect;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.abi.PairRules;

/**
 * A terminal that has a master: a file at the far end of its line. The master shares the terminal's
 * lock, and its files are in the same table as the slave's.
 *
 * <pre>
 *   master's write --&gt; [ input modes, editing ] --&gt; slave's read
 *                            | echo
 *   master's read  &lt;-- [ output modes ]         &lt;-- slave's write
 * </pre>
 */
abstract sealed class Pair permits LinuxPair, BerkeleyPair {
  /** The answer of {@link #slaveRefusal} that lets a call reach the discipline. */
  static final int NO_REFUSAL = WOULD_WAIT;

  final LineState line;
  final Discipline<?> discipline;
  final PairRules rules;
  final PacketStatus packets;
  private final int number;
  private boolean locked;
  private boolean masterClosed;
  private boolean slaveClosed;

  Pair(int number, LineState line, Discipline<?> discipline) {
    this.number = number;
    this.line = line;
    this.discipline = discipline;
    rules = line.spec.pairs();
    packets = new PacketStatus(line);
    locked = rules.lockedOpen().isPresent();
  }

  /** Moves output to the master, and returns the count; 0 if there is none. */
  abstract int take(byte[] into, int offset, int length);

  /** The bytes that the master could read now. */
  abstract int readableCount();

  /** Types what the master writes. */
  abstract int write(byte[] data, int from, int to);

  abstract boolean isWritable();

  /** What a read or write on the slave answers whatever its discipline holds. */
  abstract int slaveRefusal(Access access);

  /** Whether a read that sleeps keeps non-blocking reads out of its side. */
  boolean hasReadLock() {
    return false;
  }

  /**
   * Ends a call, and returns whether the owners of the master's files should get SIGIO.
   *
   * @param asynchronous whether any of those files wants it
   */
  boolean wakesMasterOwners(boolean asynchronous) {
    return false;
  }

  /** Told what has happened to the line, in packet mode. */
  void note(Effect.Report report) {
    packets.note(report);
  }

  /** Told that a request has stopped or restarted output, or has asked the far end to. */
  void flowRequested(Tty.Flow action) {}

  /** Told that a request has hung the slave up, while the master stays open. */
  void slaveHungUp() {}

  /** Told that a request has flushed the slave's input. */
  void slaveInputFlushed() {}

  final int number() {
    return number;
  }

  final boolean isLocked() {
    return locked;
  }

  final int setLocked(boolean on) {
    if (rules.lockedOpen().isEmpty()) {
      return JobControl.NOT_A_TTY;
    }
    line.noteChangeIf(on != locked);
    locked = on;
    return 0;
  }

  final boolean isMasterClosed() {
    return masterClosed;
  }

  /** Whether the slave has been open and is no longer. One that was never opened may yet be. */
  final boolean isSlaveClosed() {
    return slaveClosed;
  }

  /** 0 if the slave may be opened. */
  int admitSlave() {
    if (locked) {
      return Result.failure(rules.lockedOpen().orElseThrow());
    }
    slaveClosed = false;
    return 0;
  }

  void closeSlave() {
    slaveClosed = true;
  }

  /** To the slave this is a carrier that has dropped for good. */
  final void closeMaster() {
    masterClosed = true;
    line.carrier = false;
    discipline.carrierChanged();
  }

  /** The master's read. In packet mode a status byte goes ahead of any data. */
  final int read(byte[] into, int offset, int length, boolean inPackets) {
    if (length == 0) {
      return 0;
    }
    if (inPackets && packets.isPending()) {
      into[offset] = (byte) packets.take();
      line.noteChange();
      return 1;
    }
    int header = inPackets ? 1 : 0;
    int count = take(into, offset + header, length - header);
    line.noteChangeIf(count > 0); // A header alone takes nothing.
    if (count == 0 && (length > header || readableCount() == 0)) {
      return slaveClosed ? rules.slaveClosed().map(Result::failure).orElse(0) : WOULD_WAIT;
    }
    if (inPackets) {
      into[offset] = 0;
    }
    return header + count;
  }

  boolean isReady(Tty.Readiness condition) {
    return switch (condition) {
      case READABLE -> packets.isPending() || readableCount() > 0;
      case WRITABLE -> isWritable();
      case HUNG_UP -> slaveClosed;
      case URGENT -> packets.isPending();
      case ERROR -> false;
    };
  }

  void persist(Archive archive) {
    archive.number("number", number);
    locked = archive.flag("locked", locked) && rules.lockedOpen().isPresent();
    masterClosed = archive.flag("masterClosed", masterClosed);
    slaveClosed = archive.flag("slaveClosed", slaveClosed);
    packets.persist(archive);
  }
}
