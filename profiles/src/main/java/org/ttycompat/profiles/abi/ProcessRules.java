package org.ttycompat.profiles.abi;

import static org.ttycompat.profiles.abi.LibraryRules.flag;

import org.ttycompat.profiles.json.Json;

/**
 * The part of a profile that says which calls a process has beyond those of the Seventh Edition. A
 * profile need name none of it, since each lineage has defaults.
 *
 * @param berkeleyMasks it has {@code sigblock}, {@code sigsetmask} and a {@code sigpause} of a mask
 * @param posixMasks it has {@code sigprocmask}, {@code sigsuspend} and {@code sigpending}
 * @param systemVMasks it has {@code sighold}, {@code sigrelse} and a {@code sigpause} of one signal
 * @param intervalTimer it has {@code setitimer} and {@code getitimer}
 * @param asyncInput it has O_ASYNC
 * @param getpassReadsSignalKeys {@code getpass} takes the interrupt key and its like as text
 * @param oldErrorTexts {@code perror} has the Seventh Edition's wording
 */
public record ProcessRules(
    boolean berkeleyMasks,
    boolean posixMasks,
    boolean systemVMasks,
    boolean intervalTimer,
    boolean asyncInput,
    boolean getpassReadsSignalKeys,
    boolean oldErrorTexts) {

  static ProcessRules read(Json json, Lineage lineage) {
    json.only(
        "berkeleyMasks",
        "posixMasks",
        "systemVMasks",
        "intervalTimer",
        "asyncInput",
        "getpassReadsSignalKeys",
        "oldErrorTexts");
    Era era = Era.of(lineage);
    return new ProcessRules(
        flag(json.get("berkeleyMasks"), era != Era.BELL),
        flag(json.get("posixMasks"), era == Era.POSIX),
        flag(json.get("systemVMasks"), era == Era.POSIX),
        flag(json.get("intervalTimer"), era != Era.BELL),
        flag(json.get("asyncInput"), era != Era.BELL),
        flag(json.get("getpassReadsSignalKeys"), lineage == Lineage.LINUX),
        flag(json.get("oldErrorTexts"), era != Era.POSIX));
  }

  /** Each era kept the calls of the one before. System V gained its masks only in Release 3. */
  private enum Era {
    BELL,
    BERKELEY,
    POSIX;

    /** The switch has no default, so that a new lineage does not compile until it has chosen. */
    static Era of(Lineage lineage) {
      return switch (lineage) {
        case V7, SYSV -> BELL;
        case BSD43 -> BERKELEY;
        case BSD44, TTYDISC, LINUX, AIX, LDTERM -> POSIX;
      };
    }
  }
}
