package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Choice.Field;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** The named bits of one flag word, as a platform's header gives them. */
public final class FlagTable {
  /** The field that each name is a value of. */
  private static final Map<String, Field> FIELDS = new HashMap<>(Map.of("XTABS", Field.TABDLY));

  static {
    for (Choice choice : Choice.values()) {
      FIELDS.put(choice.name(), choice.field());
    }
  }

  private static final Set<String> CONTROL_MASKS =
      Set.of("CSIZE", "CBAUD", "CBAUDEX", "CBAUDEXT", "CIBAUD", "CIBAUDEX", "CIBAUDEXT", "BOTHER");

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
    for (String name : json.keys()) {
      if (!known.contains(name) && !synonyms.contains(name) && !storedOnly.contains(name)) {
        List<String> valid =
            Stream.of(known, synonyms, storedOnly).flatMap(Collection::stream).toList();
        throw json.get(name).error(Words.unknown("flag", name, valid));
      }
      read.put(name, json.get(name).unsigned(bytes));
    }
    values = Collections.unmodifiableMap(read);
    for (String name : values.keySet()) {
      if (!isMask(name)) {
        flags.put(name, new Bits(maskOf(name), value(name)));
      }
    }
    for (Map.Entry<String, Bits> flag : flags.entrySet()) {
      check(flag.getKey(), flag.getValue(), json.get(flag.getKey()));
    }
    for (Field field : Field.values()) {
      checkMask(field, json.get(field.name()));
    }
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

  /** A mask, or a part of the speed fields, describes bits without owning them. */
  private static boolean isMask(String name) {
    return CONTROL_MASKS.contains(name) || name.endsWith("DLY") || name.endsWith("DELAY");
  }

  /**
   * The union of a field's values. System V's XTABS stands outside its field, which has no TAB2.
   */
  private long maskOf(String name) {
    Field field = fieldOf(name);
    long mask = value(name);
    if (field != null) {
      for (String other : values.keySet()) {
        if (fieldOf(other) == field && !synonyms.contains(other)) {
          mask |= value(other);
        }
      }
    }
    return mask;
  }

  private @Nullable Field fieldOf(String name) {
    boolean apart =
        storedOnly.contains(name) || name.equals("XTABS") && !values.containsKey("TAB2");
    return apart ? null : FIELDS.get(name);
  }

  /** The codecs go by a field's values, so a mask that disagrees with them would be ignored. */
  private void checkMask(Field field, Json json) {
    long union = 0;
    for (Choice choice : field.choices()) {
      union |= value(choice.name());
    }
    if (values.containsKey(field.name()) && value(field.name()) != union) {
      throw json.error("the values of this field take the bits 0x" + Long.toHexString(union));
    }
  }

  private void check(String name, Bits bits, Json json) {
    if (synonyms.contains(name)) {
      return;
    }
    Field field = fieldOf(name);
    if (field == null && Long.bitCount(bits.value()) != 1) {
      throw json.error("a flag is exactly one bit");
    }
    for (Map.Entry<String, Bits> flag : flags.entrySet()) {
      String other = flag.getKey();
      Bits theirs = flag.getValue();
      boolean siblings = field != null && field == fieldOf(other);
      boolean clash =
          siblings ? bits.value() == theirs.value() : (bits.mask() & theirs.mask()) != 0;
      if (clash && !other.equals(name) && !synonyms.contains(other)) {
        throw json.error("its bits overlap those of " + other);
      }
    }
  }
}
