package org.ttycompat.profiles.abi;

import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.profiles.json.Json;

/**
 * The part of a profile that chooses and tunes the driver.
 *
 * @param lineage the family of line discipline
 * @param device the default device
 * @param acquisition how a process gets a controlling terminal
 * @param traits the switches that are on
 * @param disciplines the discipline numbers that can be selected
 * @param disciplineSlots other numbers below this are ENODEV; the rest are {@code badDiscipline}
 * @param badDiscipline the error for a number beyond the slots
 * @param inputLimit the size of the input queue, in the sense that the lineage gives it
 * @param lineLimit the longest unfinished line, where the lineage limits it apart
 * @param jobs the rules of job control
 * @param pairs the rules of pseudo-terminal pairs
 */
public record DriverSpec(
    Lineage lineage,
    Device device,
    Acquisition acquisition,
    Set<Trait> traits,
    Set<Integer> disciplines,
    int disciplineSlots,
    Errno badDiscipline,
    int inputLimit,
    int lineLimit,
    JobRules jobs,
    PairRules pairs) {
  /** The largest input queue that a profile may ask for. */
  public static final int MAX_INPUT_LIMIT = 1 << 14;

  /** When opening a terminal makes it the controlling one. */
  public enum Acquisition {
    /** For any process that has none. */
    ANY_OPEN,
    /** For a session leader that has none. */
    LEADER_OPEN,
    /** Never: the leader asks with TIOCSCTTY. */
    REQUEST
  }

  /** Whether a switch is on. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  static DriverSpec read(Json json) {
    json.only(
        "lineage",
        "device",
        "acquisition",
        "traits",
        "disciplines",
        "disciplineSlots",
        "badDiscipline",
        "inputLimit",
        "lineLimit",
        "jobControl",
        "pairs");
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String name : json.get("traits").keys()) {
      Json on = json.get("traits").get(name);
      Trait trait = on.constant(Trait.class, "trait", name);
      if (on.bool()) {
        traits.add(trait);
      }
    }
    Set<Integer> disciplines = new TreeSet<>(Set.of(0));
    for (Json number : json.get("disciplines").items()) {
      disciplines.add(number.integer(0, 0xff));
    }
    int inputLimit = json.get("inputLimit").integer(64, MAX_INPUT_LIMIT);
    Lineage lineage = json.get("lineage").oneOf(Lineage.class, "lineage");
    Json lineLimit = json.get("lineLimit");
    boolean tunesAix =
        lineLimit.exists() && lineage != Lineage.LDTERM
            || traits.contains(Trait.OLD_AND_NEW_DISCIPLINES)
            || traits.contains(Trait.ERASE_ECHOES_WITHOUT_ECHO)
            || traits.contains(Trait.IEXTEN_GATES_ONLY_KEYS);
    if (tunesAix && lineage != Lineage.AIX) {
      throw json.error(
          "lineLimit, old-and-new-disciplines, erase-echoes-without-echo and iexten-gates-only-keys"
              + " need the aix lineage, though ldterm has lineLimit too");
    }
    boolean tunesLdterm =
        traits.contains(Trait.UTF8_CODE_SET) || traits.contains(Trait.STATUS_AND_ERASE2);
    if (tunesLdterm && lineage != Lineage.LDTERM) {
      throw json.error("utf8-code-set and status-and-erase2 need the ldterm lineage");
    }
    return new DriverSpec(
        lineage,
        json.get("device").oneOf(Device.class, "device"),
        json.get("acquisition").oneOf(Acquisition.class, "acquisition"),
        traits,
        disciplines,
        json.get("disciplineSlots").integer(0, 0x100),
        json.get("badDiscipline").oneOf(Errno.class, "errno"),
        inputLimit,
        lineLimit.exists() ? lineLimit.integer(16, inputLimit) : inputLimit,
        JobRules.read(json.get("jobControl"), lineage),
        PairRules.read(json.get("pairs"), lineage));
  }
}
