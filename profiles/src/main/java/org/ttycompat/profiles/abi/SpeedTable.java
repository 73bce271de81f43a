package org.ttycompat.profiles.abi;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** A platform's speed codes: {@code B9600} and its kin. */
public final class SpeedTable {
  private static final Map<String, Long> EXTERNAL = Map.of("EXTA", 19200L, "EXTB", 38400L);
  private static final int MOST_DIGITS = 9;

  private final List<Long> listed;
  private final long[] bauds;
  private final long[] codes;

  SpeedTable(Json json, int bytes) {
    Map<Long, Long> byBaud = new TreeMap<>();
    for (String name : json.keys()) {
      Json value = json.get(name);
      long baud = baudNamed(name, value);
      long code = value.unsigned(bytes);
      for (Map.Entry<Long, Long> other : byBaud.entrySet()) {
        boolean sameCode = other.getValue() == code;
        boolean sameBaud = other.getKey() == baud;
        if (sameCode != sameBaud) {
          throw value.error("clashes with the code of " + other.getKey() + " baud");
        }
      }
      byBaud.put(baud, code);
    }
    listed = List.copyOf(byBaud.keySet());
    bauds = toArray(listed);
    codes = toArray(byBaud.values());
  }

  private static long baudNamed(String name, Json place) {
    Long external = EXTERNAL.get(name);
    if (external != null) {
      return external;
    }
    String digits = name.startsWith("B") ? name.substring(1) : "";
    boolean padded = digits.length() > 1 && digits.startsWith("0");
    if (!Words.consistsOf(digits, Words.DIGITS) || digits.length() > MOST_DIGITS || padded) {
      throw place.error(Words.unknown("speed", name, List.of("B9600", "EXTA", "EXTB")));
    }
    return Long.parseLong(digits);
  }

  private static long[] toArray(Collection<Long> numbers) {
    long[] array = new long[numbers.size()];
    int next = 0;
    for (long number : numbers) {
      array[next++] = number;
    }
    return array;
  }

  /** The listed speeds, slowest first. */
  public List<Long> bauds() {
    return listed;
  }

  /** Whether the speed has a code. */
  public boolean lists(long baud) {
    return Arrays.binarySearch(bauds, baud) >= 0;
  }

  /** The code of a speed, or {@code absent} if it has none of its own. */
  long exactCode(long baud, long absent) {
    int found = Arrays.binarySearch(bauds, baud);
    return found >= 0 ? codes[found] : absent;
  }

  /** The speed that a code stands for, or -1. */
  public long baud(long code) {
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] == code) {
        return bauds[i];
      }
    }
    return -1;
  }

  /** The code of a speed, or of the next slower one; rounding never reaches B0, which hangs up. */
  public long code(long baud) {
    int found = Arrays.binarySearch(bauds, baud);
    int index = found >= 0 ? found : Math.max(-found - 2, lists(0) ? 1 : 0);
    return index < codes.length ? codes[index] : 0;
  }
}
