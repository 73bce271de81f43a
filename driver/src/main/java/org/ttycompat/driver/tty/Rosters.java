package org.ttycompat.driver.tty;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of the short, immutable lists of those who are to be told of something. */
final class Rosters {
  private Rosters() {}

  static <T> List<T> with(List<T> roster, T member) {
    List<T> longer = new ArrayList<>(roster);
    longer.add(member);
    return List.copyOf(longer);
  }

  /** Members are told apart by identity. */
  static <T> List<T> without(List<T> roster, T member) {
    List<T> others = new ArrayList<>();
    for (T other : roster) {
      if (other != member) {
        others.add(other);
      }
    }
    return List.copyOf(others);
  }
}
