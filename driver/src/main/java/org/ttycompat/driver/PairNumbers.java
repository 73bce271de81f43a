package org.ttycompat.driver;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The terminals of a table, by number. A pair is not told of its table, so one whose last file has
 * closed is dropped when it is next met. Terminals are asked under this lock, which is safe because
 * none calls back while it holds its own.
 */
final class PairNumbers {
  @GuardedBy("this")
  private final NavigableMap<Integer, Terminal> pairs = new TreeMap<>();

  /** Makes a pair under the lowest free number, unless that is the limit, and returns both. */
  synchronized Optional<Map.Entry<Integer, Terminal>> add(int limit, IntFunction<Terminal> maker) {
    int number = 0;
    while (find(number).isPresent()) {
      number++;
    }
    if (number >= limit) {
      return Optional.empty();
    }
    Terminal terminal = maker.apply(number);
    pairs.put(number, terminal);
    return Optional.of(Map.entry(number, terminal));
  }

  synchronized void addAll(Map<Integer, Terminal> restored) {
    pairs.putAll(restored);
  }

  synchronized Optional<Terminal> find(int number) {
    return Optional.ofNullable(
        pairs.computeIfPresent(number, (key, pair) -> pair.isSpentPair() ? null : pair));
  }

  /** The pairs in use, in the order of their numbers. */
  synchronized Map<Integer, Terminal> all() {
    pairs.values().removeIf(Terminal::isSpentPair);
    return new TreeMap<>(pairs);
  }
}
