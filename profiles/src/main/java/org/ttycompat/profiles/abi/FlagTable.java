package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The named bits of one flag word, as a platform's header gives them. */
public final class FlagTable {
  private static final List<String> FIELDS =
      List.of("CS[5-8]", "NL[0-3]", "CR[0-3]", "TAB[0-3]|XTABS", "BS[01]", "VT[01]", "FF[01]");

  /** Names of masks and of parts of the speed fields, which describe bits without owning them. */
  private static final String MASKS = "CSIZE|.*DLY|.*DELAY|CI?BAUD(EXT?)?|BOTHER";

  /** The masks of the termios fields, and the names of the values that each must cover. */
  private static final Map<String, String> FIELD_MASKS =
      new TreeMap<>(
          Map.of(
              "CSIZE",
              "CS[5-8]",
              "NLDLY",
              "NL[0-3]",
              "CRDLY",
              "CR[0-3]",
              "TABDLY",
              "TAB[0-3]",
              "BSDLY",
              "BS[01]",
              "VTDLY",
              "VT[01]",
              "FFDLY",
              "FF[01]"));

  private final Map<String, Long> values;
  private final Map<String, Bits> flags = new LinkedHashMap<>();
  private final Set<String> synonyms;
  private final Set<String> storedOnly;

  FlagTable(
      Json json,
      Collection<String> known,
      int bytes,
      Set<String> synonyms,
      Set<String> storedOnly) {
    this.synonyms = synonyms;
    this.storedOnly = storedOnly;
    Map<String, Long> read = new LinkedHashMap<>();
    json.members()
        .forEach(
            (name, value) -> {
              if (!known.contains(name) && !synonyms.contains(name) && !storedOnly.contains(name)) {
                List<String> valid =
                    Stream.of(known, synonyms, storedOnly).flatMap(Collection::stream).toList();
                throw value.error(Words.unknown("flag", name, valid));
              }
              read.put(name, value.unsigned(bytes));
            });
    values = Collections.unmodifiableMap(read);
    values.forEach(
        (name, value) -> {
          if (!name.matches(MASKS)) {
            flags.put(name, new Bits(maskOf(name, value), value));
          }
        });
    flags.forEach((name, bits) -> check(name, bits, json.get(name)));
    FIELD_MASKS.forEach((mask, members) -> checkMask(mask, members, json.get(mask)));
  }

  /** Every name with its value, masks included. */
  public Map<String, Long> values() {
    return values;
  }

  /** A name's value, or 0 if the platform lacks it. */
  public long value(String name) {
    return values.getOrDefault(name, 0L);
  }

  /** Where a flag lies, or null if the platform lacks it. */
  public @Nullable Bits find(String name) {
    return flags.get(name);
  }

  /** Whether the name is a flag with a meaning of its own, not a synonym or only stored. */
  public boolean binds(String name) {
    return flags.containsKey(name) && !synonyms.contains(name) && !storedOnly.contains(name);
  }

  /** The names of the flags that a word has, and then any other bits in hexadecimal. */
  public List<String> names(long word) {
    List<String> names = new ArrayList<>();
    long unnamed = word;
    for (Map.Entry<String, Bits> flag : flags.entrySet()) {
      Bits bits = flag.getValue();
      if (bits.value() != 0 && bits.isIn(word) && !synonyms.contains(flag.getKey())) {
        names.add(flag.getKey());
        unnamed &= ~bits.value();
      }
    }
    if (unnamed != 0) {
      names.add("0x" + Long.toHexString(unnamed));
    }
    return names;
  }

  /** A word as C would write it: {@code ECHO|CRMOD}, or {@code 0}. */
  public String describe(long word) {
    return word == 0 ? "0" : String.join("|", names(word));
  }

  /**
   * The union of a field's values. System V's XTABS stands outside its field, which has no TAB2.
   */
  private long maskOf(String name, long value) {
    String field = fieldOf(name);
    if (field == null) {
      return value;
    }
    return values.entrySet().stream()
        .filter(
            other -> field.equals(fieldOf(other.getKey())) && !synonyms.contains(other.getKey()))
        .mapToLong(Map.Entry::getValue)
        .reduce(value, (a, b) -> a | b);
  }

  private @Nullable String fieldOf(String name) {
    boolean apart =
        storedOnly.contains(name) || name.equals("XTABS") && !values.containsKey("TAB2");
    return apart ? null : FIELDS.stream().filter(name::matches).findFirst().orElse(null);
  }

  /** The codecs go by a field's values, so a mask that disagrees with them would be ignored. */
  private void checkMask(String mask, String members, Json json) {
    long union =
        values.keySet().stream()
            .filter(name -> name.matches(members))
            .mapToLong(this::value)
            .reduce(0, (a, b) -> a | b);
    if (values.containsKey(mask) && value(mask) != union) {
      throw json.error("the values of this field take the bits 0x" + Long.toHexString(union));
    }
  }

  private void check(String name, Bits bits, Json json) {
    if (synonyms.contains(name)) {
      return;
    }
    String field = fieldOf(name);
    if (field == null && Long.bitCount(bits.value()) != 1) {
      throw json.error("a flag is exactly one bit");
    }
    flags.forEach(
        (other, theirs) -> {
          boolean siblings = field != null && field.equals(fieldOf(other));
          boolean clash =
              siblings ? bits.value() == theirs.value() : (bits.mask() & theirs.mask()) != 0;
          if (clash && !other.equals(name) && !synonyms.contains(other)) {
            throw json.error("its bits overlap those of " + other);
          }
        });
  }
}
