package org.ttycompat.system.random;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Accounts for each key from the keyboard to a read. Keys are numbered in the order of typing. No
 * two that are under way have the same byte, so a byte that is read tells its number, even though
 * readers on Linux can overtake each other.
 */
final class InputLedger {
  /** Plain text on every platform. The small letters are left to the {@link OutputLedger}. */
  private static final String KEYS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!$%&()*+,-./:;<=>?[]^_{|}~";

  private final Deque<Byte> unused = new ArrayDeque<>();
  private final Map<Byte, Integer> underWay = new HashMap<>();
  private int typed;
  private int excused;

  InputLedger() {
    for (byte key : KEYS.getBytes(US_ASCII)) {
      unused.add(key);
    }
  }

  static boolean isNumbered(byte key) {
    return KEYS.indexOf(key) >= 0;
  }

  /** The number that the next key will have. */
  int typed() {
    return typed;
  }

  /** The next bytes to type, or as many as are free. */
  byte[] next(int most) {
    byte[] keys = new byte[Math.min(most, unused.size())];
    var free = unused.iterator();
    for (int i = 0; i < keys.length; i++) {
      keys[i] = free.next();
    }
    return keys;
  }

  /** Notes that the terminal has taken so many of those. */
  void accepted(int count) {
    for (int i = 0; i < count; i++) {
      underWay.put(unused.remove(), typed++);
    }
  }

  /** Lets the keys below a number be lost. */
  void excuseBelow(int number) {
    excused = Math.max(excused, number);
  }

  void excuseAll() {
    excuseBelow(typed);
  }

  /** Notes that a key has been read, and returns its number. */
  int read(byte key) {
    Integer number = underWay.remove(key);
    assertNotNull(number, () -> "the key " + (char) key + " was read twice, or never typed");
    unused.add(key);
    return number;
  }

  /** Checks that each key in a range of numbers has been read or excused. */
  void checkNoneMissing(int from, int to) {
    List<Integer> missing =
        underWay.values().stream()
            .filter(key -> key >= Math.max(from, excused) && key < to)
            .toList();
    assertEquals(List.of(), missing, "the keys that were lost");
  }
}
