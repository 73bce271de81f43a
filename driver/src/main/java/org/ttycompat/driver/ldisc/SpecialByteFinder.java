package org.ttycompat.driver.ldisc;

import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHONL;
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
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARMRK;
import static org.ttycompat.api.Mode.TILDE;
import static org.ttycompat.api.Mode.XCASE;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.queue.ByteFinder;
import org.ttycompat.profiles.abi.DriverSpec;

/**
 * Finds the special bytes for one purpose on one terminal. It follows the modes, and takes each
 * table from a small cache that all terminals share: a shell goes between the same two sets of
 * modes at every prompt, and most terminals of a platform are set alike.
 */
public final class SpecialByteFinder implements ByteFinder {
  /**
   * The only modes that a test for special bytes may look at. It may also look at the special
   * characters, the discipline's number, the size of a frame and the platform's traits.
   */
  private static final Mode[] MODES_THAT_MATTER = {
    ISTRIP, IUCLC, PARMRK, IGNCR, ICRNL, INLCR, IXON, IUTF8, OPOST, OLCUC, TILDE, XCASE, ECHO,
    ECHONL, ICANON, ISIG, IEXTEN
  };

  private static final ControlChar[] CHARACTERS = ControlChar.values();
  private static final int CACHE_BITS = 9;

  /** Entries are immutable, so a race between terminals only builds a table twice. */
  private static final @Nullable Entry[] CACHE = new Entry[1 << CACHE_BITS];

  private final LineState line;
  private final Purpose purpose;
  private final IntPredicate isSpecial;
  private @Nullable TtyState tableModes;
  private SpecialBytes table = SpecialBytes.NONE;

  /** What the bytes are special for. A lineage has at most one test for each. */
  public enum Purpose {
    RECEIVING(true),
    EDITING(true),
    READING(true),
    WRITING(false),
    TRANSMITTING(false);

    private final boolean heedsCharacters;

    Purpose(boolean heedsCharacters) {
      this.heedsCharacters = heedsCharacters;
    }
  }

  /** A table, with all that decided it. The modes are kept for their special characters. */
  private record Entry(DriverSpec spec, long key, TtyState modes, SpecialBytes table) {}

  public SpecialByteFinder(LineState line, Purpose purpose, IntPredicate isSpecial) {
    this.line = line;
    this.purpose = purpose;
    this.isSpecial = isSpecial;
  }

  @Override
  public int find(byte[] data, int from, int to) {
    if (tableModes != line.modes()) {
      tableModes = line.modes();
      table = lookUp(tableModes);
    }
    return table.find(data, from, to);
  }

  private SpecialBytes lookUp(TtyState modes) {
    long key = (purpose.ordinal() << Byte.SIZE | modes.discipline()) << Byte.SIZE | line.dataMask();
    for (Mode mode : MODES_THAT_MATTER) {
      key = key << 1 | (modes.has(mode) ? 1 : 0);
    }
    key = key << 1 | (line.eightBitClean ? 1 : 0);
    long hash = key * 31 + System.identityHashCode(line.spec);
    for (int i = 0; purpose.heedsCharacters && i < CHARACTERS.length; i++) {
      hash = hash * 31 + modes.character(CHARACTERS[i]);
    }
    int slot = (int) (hash * 0x9e3779b97f4a7c15L >>> Long.SIZE - CACHE_BITS);
    Entry entry = CACHE[slot];
    if (entry == null
        || entry.spec != line.spec
        || entry.key != key
        || purpose.heedsCharacters && !haveSameCharacters(entry.modes, modes)) {
      entry = new Entry(line.spec, key, modes, SpecialBytes.of(isSpecial));
      CACHE[slot] = entry;
    }
    return entry.table;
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
