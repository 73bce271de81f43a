package org.ttycompat.profiles.abi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** A platform's speed codes: {@code B9600} and its kin. */
public final class SpeedTable {
  private static final Map<String, Long> EXTERNAL = Map.of("EXTA", 19200L, "EXTB", 38400L);

  private final long[] bauds;
  private final long[] codes;

  SpeedTable(Json json, int bytes) {
    NavigableMap<Long, Long> byBaud = new TreeMap<>();
    json.members()
        .forEach(
            (name, value) -> {
              if (!name.matches("B(0|[1-9][0-9]{0,8})|EXT[AB]")) {
                throw value.error(Words.unknown("speed", name, List.of("B9600", "EXTA", "EXTB")));
              }
              long code = value.unsigned(bytes);
              long baud =
                  Objects.requireNonNullElseGet(
                      EXTERNAL.get(name), () -> Long.parseLong(name.substring(1)));
              byBaud.forEach(
                  (otherBaud, otherCode) -> {
                    if (otherCode == code != (otherBaud == baud)) {
                      throw value.error("clashes with the code of " + otherBaud + " baud");
                    }
                  });
              byBaud.put(baud, code);
            });
    bauds = byBaud.keySet().stream().mapToLong(Long::longValue).toArray();
    codes = byBaud.values().stream().mapToLong(Long::longValue).toArray();
  }

  /** The listed speeds, slowest first. */
  public List<Long> bauds() {
    return Arrays.stream(bauds).boxed().toList();
  }

  /** Whether the speed has a code. */
  public boolean lists(long baud) {
    return Arrays.binarySearch(bauds, baud) >= 0;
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
