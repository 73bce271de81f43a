package org.ttycompat.profiles.abi;

import org.ttycompat.profiles.json.Json;

/**
 * The part of a profile that says what the C library and the commands around a terminal do. A
 * profile need name none of it, since each lineage has defaults.
 *
 * @param reliableSignals {@code signal} keeps its handler, and a call that it interrupts restarts
 * @param sigioTerminates SIGIO ends a program that has no handler for it
 * @param berkeleyRaw {@code cfmakeraw} changes the further modes that BSD's does
 * @param writesFlowCharacters {@code tcflow} writes stop and start itself if there is no TIOCIXOFF
 * @param breakMillis the usual length of {@code tcsendbreak}
 * @param breakTakesDuration {@code tcsendbreak} takes a positive duration as milliseconds
 * @param gnuSttyNumbers {@code stty -g} prints its numbers as GNU stty does on Linux
 */
public record LibraryRules(
    boolean reliableSignals,
    boolean sigioTerminates,
    boolean berkeleyRaw,
    boolean writesFlowCharacters,
    int breakMillis,
    boolean breakTakesDuration,
    boolean gnuSttyNumbers) {
  private static final int MAX_BREAK_MILLIS = 10_000;

  static LibraryRules read(Json json, Lineage lineage) {
    json.only(
        "reliableSignals",
        "sigioTerminates",
        "berkeleyRaw",
        "writesFlowCharacters",
        "breakMillis",
        "breakTakesDuration",
        "gnuSttyNumbers",
        "process");
    Heritage heritage = Heritage.of(lineage);
    boolean bsd44 = heritage == Heritage.BSD44;
    boolean gnu = heritage == Heritage.GNU;
    int breakMillis = bsd44 ? 400 : 250;
    if (json.get("breakMillis").exists()) {
      breakMillis = json.get("breakMillis").integer(1, MAX_BREAK_MILLIS);
    }
    return new LibraryRules(
        flag(json.get("reliableSignals"), heritage != Heritage.BELL),
        flag(json.get("sigioTerminates"), gnu),
        flag(json.get("berkeleyRaw"), bsd44),
        flag(json.get("writesFlowCharacters"), bsd44),
        breakMillis,
        flag(json.get("breakTakesDuration"), gnu),
        flag(json.get("gnuSttyNumbers"), gnu));
  }

  static boolean flag(Json value, boolean byDefault) {
    return value.exists() ? value.bool() : byDefault;
  }

  /** Whose C library a lineage came with. */
  private enum Heritage {
    BELL,
    BSD43,
    BSD44,
    GNU;

    /** The switch has no default, so that a new lineage does not compile until it has chosen. */
    static Heritage of(Lineage lineage) {
      return switch (lineage) {
        case V7, SYSV, AIX, LDTERM -> BELL;
        case BSD43 -> BSD43;
        case BSD44, TTYDISC -> BSD44;
        case LINUX -> GNU;
      };
    }
  }
}
