package org.ttycompat.profiles.abi;

import java.util.Optional;
import org.ttycompat.api.Errno;
import org.ttycompat.profiles.json.Json;

/**
 * A platform's pseudo-terminal pairs. A profile may leave any of this out, and gets what is usual
 * in its lineage.
 *
 * @param style how the master works
 * @param limit the most pairs that the system has unless it is told otherwise
 * @param tableFull the error for one more
 * @param lockedOpen the error for opening the slave of a new pair; empty where pairs have no lock
 * @param slaveClosed the error of the master's read after the slave's last close; empty for a read
 *     of 0
 * @param openFlags the guest's numbers for the flags that TIOCGPTPEER takes
 */
public record PairRules(
    Style style,
    int limit,
    Errno tableFull,
    Optional<Errno> lockedOpen,
    Optional<Errno> slaveClosed,
    OpenFlags openFlags) {
  /** The most pairs that any table holds. */
  public static final int MOST_PAIRS = 1 << 16;

  private static final OpenFlags GENERIC_LINUX = new OpenFlags(0x100, 0x800, 0x80000);

  /** The designs of master. */
  public enum Style {
    /** The system had no pseudo-terminals. */
    NONE,
    /** The master is a second terminal, with a queue and a stop of its own. */
    LINUX,
    /** The master is a second door to the slave, and reads straight from its output queue. */
    BERKELEY,
    /** Like that, but the master counts its own input, and job control does not guard it. */
    PTS,
    /** The master is no terminal: it passes data, and knows only a few requests. */
    STREAMS
  }

  /** O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
  public record OpenFlags(int noControllingTerminal, int nonBlocking, int closeOnExec) {}

  static PairRules read(Json json, Lineage lineage) {
    json.only("style", "limit", "tableFull", "lockedOpen", "slaveClosed", "openFlags");
    PairRules usual = usualIn(lineage);
    Json flags = json.get("openFlags").only("O_NOCTTY", "O_NONBLOCK", "O_CLOEXEC");
    return new PairRules(
        json.get("style").exists() ? json.get("style").oneOf(Style.class, "style") : usual.style,
        number(json.get("limit"), MOST_PAIRS, usual.limit),
        json.get("tableFull").exists()
            ? json.get("tableFull").oneOf(Errno.class, "errno")
            : usual.tableFull,
        errnoOrNone(json.get("lockedOpen"), usual.lockedOpen),
        errnoOrNone(json.get("slaveClosed"), usual.slaveClosed),
        new OpenFlags(
            number(flags.get("O_NOCTTY"), Integer.MAX_VALUE, GENERIC_LINUX.noControllingTerminal),
            number(flags.get("O_NONBLOCK"), Integer.MAX_VALUE, GENERIC_LINUX.nonBlocking),
            number(flags.get("O_CLOEXEC"), Integer.MAX_VALUE, GENERIC_LINUX.closeOnExec)));
  }

  private static PairRules usualIn(Lineage lineage) {
    Optional<Errno> none = Optional.empty();
    Optional<Errno> eio = Optional.of(Errno.EIO);
    return switch (lineage) {
      case V7, SYSV -> new PairRules(Style.NONE, 1, Errno.ENXIO, none, none, GENERIC_LINUX);
      case LINUX -> new PairRules(Style.LINUX, 4096, Errno.ENOSPC, eio, eio, GENERIC_LINUX);
      case BSD43, AIX -> new PairRules(Style.BERKELEY, 32, Errno.ENXIO, none, eio, GENERIC_LINUX);
      case BSD44 ->
          new PairRules(
              Style.BERKELEY, 127, Errno.ENXIO, Optional.of(Errno.EAGAIN), none, GENERIC_LINUX);
      case TTYDISC -> new PairRules(Style.PTS, 1000, Errno.EAGAIN, none, none, GENERIC_LINUX);
      case LDTERM -> new PairRules(Style.STREAMS, 1000, Errno.EAGAIN, none, none, GENERIC_LINUX);
    };
  }

  private static int number(Json field, int most, int usual) {
    return field.exists() ? field.integer(1, most) : usual;
  }

  private static Optional<Errno> errnoOrNone(Json field, Optional<Errno> usual) {
    if (!field.exists()) {
      return usual;
    }
    return field.name().equals("NONE")
        ? Optional.empty()
        : Optional.of(field.oneOf(Errno.class, "errno"));
  }
}
