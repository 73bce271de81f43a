package org.ttycompat.sgtty;

import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Structure;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;

/**
 * The 4BSD local mode word of one platform, immutable. Setting a flag that the platform lacks
 * throws {@link IllegalArgumentException}.
 */
public final class LocalMode {
  private final Mapping mapping;
  private final Flags<LocalFlag> word;

  LocalMode(Mapping mapping, long bits) {
    this.mapping = mapping;
    word = mapping.localOf(bits & 0xffff);
  }

  /**
   * The platform's local mode word.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<LocalMode> view(Profile profile) {
    if (!profile.has(Structure.LOCAL_MODE)) {
      throw new IllegalArgumentException(
          profile + " has no local mode word; see Profile.borrowing");
    }
    return new LocalModeView(Mapping.of(profile));
  }

  /** Whether the flag is set. */
  public boolean has(LocalFlag flag) {
    return word.has(flag);
  }

  /** Sets flags. */
  public LocalMode with(LocalFlag... flags) {
    Flags<LocalFlag> changed = word;
    for (LocalFlag flag : flags) {
      changed = changed.with(flag, mapping.platform);
    }
    return new LocalMode(mapping, changed.bits());
  }

  /** Clears flags. */
  public LocalMode without(LocalFlag... flags) {
    Flags<LocalFlag> changed = word;
    for (LocalFlag flag : flags) {
      changed = changed.without(flag);
    }
    return new LocalMode(mapping, changed.bits());
  }

  /** The word, in the platform's bit values. */
  public int bits() {
    return (int) word.bits();
  }

  /** Replaces the word. As in the kernel, only the low 16 bits count. */
  public LocalMode withBits(int bits) {
    return new LocalMode(mapping, bits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LocalMode that
        && mapping.sameAbiAs(that.mapping)
        && bits() == that.bits();
  }

  @Override
  public int hashCode() {
    return bits();
  }

  /** The flags by name, as C would write them. */
  @Override
  public String toString() {
    return word.toString();
  }

  Flags<LocalFlag> wordOn(Mapping platform) {
    platform.checkOwns(mapping);
    return word;
  }
}
