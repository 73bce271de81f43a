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
 * @param breakDuration what {@code tcsendbreak} makes of a duration
 * @param outputSpeedSetsBoth {@code cfsetospeed} moves an input speed that was not set apart
 * @param lastingEndOfFile a stream that has met the end of input reads no more until it is cleared
 * @param lineBuffering {@code stdout} holds a line for a terminal, instead of writing at once
 * @param gnuSttyNumbers {@code stty -g} prints its numbers as GNU stty does on Linux
 */
public record LibraryRules(
    boolean reliableSignals,
    boolean sigioTerminates,
    boolean berkeleyRaw,
    boolean writesFlowCharacters,
    int breakMillis,
    BreakDuration breakDuration,
    boolean outputSpeedSetsBoth,
    boolean lastingEndOfFile,
    boolean lineBuffering,
    boolean gnuSttyNumbers) {
  private static final int MAX_BREAK_MILLIS = 10_000;

  static LibraryRules read(Json json, Lineage lineage) {
    json.only(
        "reliableSignals",
        "sigioTerminates",
        "berkeleyRaw",
        "writesFlowCharacters",
        "breakMillis",
        "breakDuration",
        "outputSpeedSetsBoth",
        "lastingEndOfFile",
        "lineBuffering",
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
        breakDuration(json.get("breakDuration"), lineage),
        flag(json.get("outputSpeedSetsBoth"), gnu || heritage == Heritage.BELL),
        flag(json.get("lastingEndOfFile"), heritage != Heritage.BELL),
        flag(json.get("lineBuffering"), lineage != Lineage.V7),
        flag(json.get("gnuSttyNumbers"), gnu));
  }

  static boolean flag(Json value, boolean byDefault) {
    return value.exists() ? value.bool() : byDefault;
  }

  private static BreakDuration breakDuration(Json value, Lineage lineage) {
    if (value.exists()) {
      return value.oneOf(BreakDuration.class, "meaning of a duration");
    }
    return switch (Heritage.of(lineage)) {
      case GNU -> BreakDuration.TENTHS;
      case BSD43, BSD44 -> BreakDuration.IGNORED;
      // System V's library hands the duration to TCSBRK, which sends a break only for 0.
      case BELL -> lineage == Lineage.AIX ? BreakDuration.MILLISECONDS : BreakDuration.DRAINS;
    };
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
