package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Accounts for each byte from a write to the screen. All writers continue one endless text of small
 * letters, which the screen must show in order. A flush drops an unknown amount of it, so after one
 * the ledger follows every place in the text that fits what has been shown.
 */
final class OutputLedger {
  /** The places to which the screen may skip: how much had been written at each flush. */
  private final NavigableSet<Integer> flushes = new TreeSet<>();

  private List<Integer> places = List.of(0);
  private int written;

  /** The next bytes to write. */
  byte[] next(int length) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = letterAt(written + i);
    }
    return text;
  }

  /** Notes that the terminal has taken so many of those. */
  void accepted(int count) {
    written += count;
  }

  /** Lets the end of what has been written so far be lost. */
  void excuseAll() {
    flushes.add(written);
  }

  /** Notes a byte on the screen. Any but a small letter is echo. */
  void shown(byte value) {
    if (value < 'a' || value > 'z') {
      return;
    }
    List<Integer> fitting = new ArrayList<>(2);
    places.forEach(place -> follow(place, value, fitting));
    flushes.tailSet(Collections.min(places)).forEach(place -> follow(place, value, fitting));
    assertFalse(fitting.isEmpty(), () -> "output was lost or doubled at byte " + places);
    places = fitting;
  }

  void checkNoneMissing() {
    assertTrue(
        places.contains(written) || flushes.contains(written),
        () -> "of " + written + " bytes written, the screen stopped at " + places);
  }

  private void follow(int place, byte value, List<Integer> fitting) {
    if (place < written && letterAt(place) == value && !fitting.contains(place + 1)) {
      fitting.add(place + 1);
    }
  }

  /** A hash, so that the text has no period by which it could slip unnoticed. */
  private static byte letterAt(int place) {
    long mixed = place * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 32) * 0xbf58476d1ce4e5b9L;
    return (byte) ('a' + (mixed >>> 40) % 26);
  }
}
