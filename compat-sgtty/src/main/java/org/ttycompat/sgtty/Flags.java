package org.ttycompat.sgtty;

import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Bits;
import org.ttycompat.profiles.abi.FlagTable;

/**
 * A word of one platform's flags. A flag that the platform lacks is never set.
 *
 * @param <F> the names of the flags
 * @param table the platform's bit values
 * @param bits the word
 */
record Flags<F extends Enum<F>>(FlagTable table, long bits) {
  boolean knows(F flag) {
    return table.find(flag.name()) != null;
  }

  boolean has(F flag) {
    Bits place = table.find(flag.name());
    return place != null && place.isIn(bits);
  }

  /** Whether any bit of the flag's value is set, which is how C tests part of a field. */
  boolean touches(F flag) {
    return (bits & table.value(flag.name())) != 0;
  }

  /** The word with the flag's bits added, if the condition holds. */
  Flags<F> plus(F flag, boolean condition) {
    return condition ? new Flags<>(table, bits | table.value(flag.name())) : this;
  }

  /** The word with a flag selected, which the platform must have. */
  Flags<F> with(F flag, Profile platform) {
    Bits place = table.find(flag.name());
    if (place == null) {
      throw new IllegalArgumentException(platform + " has no " + flag);
    }
    return new Flags<>(table, place.set(bits));
  }

  Flags<F> without(F flag) {
    return new Flags<>(table, bits & ~table.value(flag.name()));
  }

  @Override
  public String toString() {
    return table.describe(bits);
  }
}
