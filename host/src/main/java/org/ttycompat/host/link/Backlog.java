package org.ttycompat.host.link;

import static org.ttycompat.api.Mode.NOFLSH;
import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.time.Duration;
import org.ttycompat.driver.Terminal;

/**
 * The keys for which the terminal has no room yet. One thread at a time may use it.
 *
 * <p>An old terminal driver stores some 256 bytes and throws them all away when one more comes.
 * Nobody types that fast, but a paste does. So keys wait here and are offered as the program reads.
 *
 * <p>That alone would shut the user out of a program that does not read, for the interrupt key
 * would wait in line too. So the waiting keys are examined, once each, and the urgent ones go
 * ahead. They have the effect that they would have had on a terminal with room for everything.
 */
final class Backlog {
  /** With this much held no more is taken, and so an urgent key further behind is not seen. */
  static final int LIMIT = 4 << 20;

  /**
   * How long a signal key keeps its place in line. It discards the keys before it, so a program
   * that is reading gets this chance to have them first.
   */
  static final Duration SIGNAL_DELAY = Duration.ofMillis(250);

  private final Terminal terminal;

  /** The older keys, which were found not to be urgent. */
  private final KeyQueue examined = new KeyQueue();

  /** The newer keys. */
  private final KeyQueue fresh = new KeyQueue();

  private KeyMeanings meanings;

  /** Whether the terminal last got a literal-next key (^V), and so will take any key as data. */
  private boolean terminalQuotes;

  /** Whether the last of the examined keys is such a key. */
  private boolean examinedQuotes;

  /** When the signal key at the head of the fresh keys goes ahead. */
  private long signalDeadline = NO_DEADLINE;

  Backlog(Terminal terminal) {
    this.terminal = terminal;
    meanings = new KeyMeanings(terminal.profile(), terminal.state());
  }

  boolean isEmpty() {
    return examined.isEmpty() && fresh.isEmpty();
  }

  boolean isFull() {
    return examined.size() + fresh.size() >= LIMIT;
  }

  void add(byte[] keys) {
    fresh.addAll(keys);
  }

  /**
   * Gives the terminal what it has room for, and the urgent keys among the rest. Returns when to
   * call again if neither the terminal changes nor a key is added, or NO_DEADLINE.
   */
  long feed() {
    do {
      meanings = meanings.under(terminal.state());
      offer(examined);
      if (examined.isEmpty()) {
        if (offer(fresh) > 0) {
          signalDeadline = NO_DEADLINE; // If a signal key was waiting, its turn has come.
        }
        examinedQuotes = terminalQuotes;
      }
    } while (examineUpToSignal() && passSignalIfDue());
    return signalDeadline;
  }

  private int offer(KeyQueue keys) {
    int taken = keys.offerTo(terminal);
    for (int i = 0; i < taken; i++) {
      byte key = keys.removeFirst();
      terminalQuotes = !terminalQuotes && meanings.quotesNext(key);
    }
    return taken;
  }

  /** Passes the flow keys on; true if it stopped at a signal key. */
  private boolean examineUpToSignal() {
    boolean restarted = false;
    while (!fresh.isEmpty()) {
      if (!examinedQuotes && meanings.sendsSignal(fresh.first())) {
        return true;
      }
      signalDeadline = NO_DEADLINE; // New modes may have made data of the key that was waiting.
      byte key = fresh.removeFirst();
      if (!examinedQuotes && meanings.controlsFlow(key)) {
        passAhead(key);
        restarted = false;
      } else {
        examined.add(key);
        examinedQuotes = !examinedQuotes && meanings.quotesNext(key);
        if (!restarted) {
          // A program that waits to write makes no room, so this key could never do it itself.
          meanings.restartForAnyKey().ifPresent(start -> passAhead((byte) start));
          restarted = true;
        }
      }
    }
    return false;
  }

  private boolean passSignalIfDue() {
    long now = terminal.clock().nanos();
    if (signalDeadline == NO_DEADLINE) {
      signalDeadline = now + SIGNAL_DELAY.toNanos();
    }
    if (now < signalDeadline) {
      return false;
    }
    signalDeadline = NO_DEADLINE;
    boolean discardsInput = !terminal.state().has(NOFLSH);
    passAhead(fresh.removeFirst());
    if (discardsInput) {
      examined.clear();
    }
    return true;
  }

  /** Uses the few slots that {@link Terminal#offer} keeps free. */
  private void passAhead(byte key) {
    if (terminalQuotes && !examined.isEmpty()) {
      // The quotation is meant for the next key in line, and would make data of this one.
      terminal.receive(new byte[] {examined.removeFirst()});
      terminalQuotes = false;
    }
    terminal.receive(new byte[] {key});
  }
}
