package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHONL;
import static org.ttycompat.api.Mode.EXTPROC;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IGNCR;
import static org.ttycompat.api.Mode.INLCR;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IUCLC;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OLCUC;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.ONLRET;
import static org.ttycompat.api.Mode.ONOCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.OXTABS;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.XCASE;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.profiles.abi.DriverSpec;

/**
 * One terminal's hold on a table of the 256 bytes that follows its modes. To build one is to ask a
 * lineage about every byte, so all terminals share them through a small cache: a shell goes between
 * the same two sets of modes at every prompt, and most terminals of a platform are set alike.
 *
 * <p>A table is found by what it may depend on, which its {@link Purpose} lists. Besides that it
 * may depend only on the discipline's number, the size of a frame and the platform's traits.
 *
 * @param <T> the table, which is immutable
 */
public abstract class SharedTable<T> {
  private static final Mode[] MODES_OF_INPUT = {
    ISTRIP, IUCLC, PARMRK, IGNCR, ICRNL, INLCR, IXON, IUTF8, OPOST, OLCUC, TILDE, XCASE, ECHO,
    ECHONL, ICANON, ISIG, IEXTEN
  };

  private static final Mode[] MODES_OF_OUTPUT = {
    OPOST, ONLCR, ONOCR, ONLRET, OXTABS, OLCUC, TILDE, XCASE, IUTF8, ICANON, ISIG, EXTPROC
  };

  private static final Choice[] CHOICES_OF_OUTPUT = {
    Choice.NL0, Choice.CR0, Choice.TAB0, Choice.TAB3
  };

  private static final ControlChar[] CHARACTERS = ControlChar.values();
  private static final int CACHE_BITS = 9;

  /** Entries are immutable, so a race between terminals only builds a table twice. */
  private static final @Nullable Entry[] CACHE = new Entry[1 << CACHE_BITS];

  private final LineState line;
  private final Purpose purpose;
  private @Nullable TtyState tableModes;
  private @Nullable Entry entry;

  /** What a table is for. A lineage has at most one for each. */
  public enum Purpose {
    RECEIVING(true),
    EDITING(true),
    READING(true),
    WRITING(false),
    TRANSMITTING(false);

    /** Input has its modes and the special characters; output has its modes and choices. */
    private final boolean isInput;

    Purpose(boolean isInput) {
      this.isInput = isInput;
    }
  }

  /** A table, with all that decided it. The modes are kept for their special characters. */
  private record Entry(DriverSpec spec, long key, TtyState modes, Object table) {}

  SharedTable(LineState line, Purpose purpose) {
    this.line = line;
    this.purpose = purpose;
  }

  /** Makes the table for the modes in force. */
  abstract T build();

  /** The table for the modes in force. */
  @SuppressWarnings("unchecked") // The key holds the purpose, and that decides the type.
  final T current() {
    if (entry == null || tableModes != line.modes()) {
      tableModes = line.modes();
      entry = lookUp(tableModes);
    }
    return (T) entry.table;
  }

  private Entry lookUp(TtyState modes) {
    long key = keyOf(modes);
    if (entry != null && fits(entry, key, modes)) {
      return entry;
    }
    long hash = key * 31 + System.identityHashCode(line.spec);
    for (int i = 0; purpose.isInput && i < CHARACTERS.length; i++) {
      hash += (long) modes.character(CHARACTERS[i]) << 3 * i;
    }
    int slot = (int) (hash * 0x9e3779b97f4a7c15L >>> Long.SIZE - CACHE_BITS);
    Entry shared = CACHE[slot];
    if (shared == null || !fits(shared, key, modes)) {
      shared = new Entry(line.spec, key, modes, build());
      CACHE[slot] = shared;
    }
    return shared;
  }

  private boolean fits(Entry candidate, long key, TtyState modes) {
    return candidate.key == key
        && candidate.spec == line.spec
        && (!purpose.isInput || haveSameCharacters(candidate.modes, modes));
  }

  private long keyOf(TtyState modes) {
    long key = (modes.discipline() << Byte.SIZE | line.dataMask()) << 1;
    key |= line.eightBitClean ? 1 : 0;
    for (Mode mode : purpose.isInput ? MODES_OF_INPUT : MODES_OF_OUTPUT) {
      key = key << 1 | (modes.has(mode) ? 1 : 0);
    }
    for (int i = 0; !purpose.isInput && i < CHOICES_OF_OUTPUT.length; i++) {
      key = key << 1 | (modes.has(CHOICES_OF_OUTPUT[i]) ? 1 : 0);
    }
    return key << Byte.SIZE | purpose.ordinal();
  }

  private static boolean haveSameCharacters(TtyState one, TtyState other) {
    for (ControlChar which : CHARACTERS) {
      if (one.character(which) != other.character(which)) {
        return false;
      }
    }
    return true;
  }
}
