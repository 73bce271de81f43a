package org.ttycompat.driver.tty;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.line.Effect;

/**
 * What the world has yet to hear of a terminal: effects and changes are collected here under the
 * lock. One thread at a time empties it. A callback that calls back in therefore does not nest; it
 * only adds to the work of the loop that is running it.
 */
final class Outbox {
  private @Nullable List<Effect> effects;
  private List<Sleep> sleepers = List.of();
  private boolean changeUntold;
  private boolean claimed;

  List<Sleep> sleepers() {
    return sleepers;
  }

  void setSleeping(Sleep sleep, boolean sleeping) {
    List<Sleep> others = Rosters.without(sleepers, sleep);
    sleepers = sleeping ? Rosters.with(others, sleep) : others;
  }

  void wakeSleepers() {
    for (int i = 0; i < sleepers.size(); i++) {
      LockSupport.unpark(sleepers.get(i).thread());
    }
  }

  void add(Effect effect) {
    if (effects == null) {
      effects = new ArrayList<>();
    }
    effects.add(effect);
  }

  void addChange(boolean watched) {
    changeUntold = watched;
    wakeSleepers();
  }

  boolean hasEffects() {
    return effects != null;
  }

  /** Whether the caller has become the thread that must empty it. */
  boolean claim() {
    if (claimed || !changeUntold && !hasEffects()) {
      return false;
    }
    claimed = true;
    return true;
  }

  /** Gives the claim up if nothing is left, and returns whether it did. */
  boolean releaseIfEmpty() {
    claimed = changeUntold || hasEffects();
    return !claimed;
  }

  List<Effect> takeEffects() {
    List<Effect> taken = effects == null ? List.of() : effects;
    effects = null;
    return taken;
  }

  boolean takeChange() {
    boolean taken = changeUntold;
    changeUntold = false;
    return taken;
  }
}
