package org.ttycompat.sgtty;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.View;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Layout;

/**
 * {@code struct sgttyb}: an immutable image of one platform's structure. Naming a flag or a speed
 * that the platform lacks throws {@link IllegalArgumentException}.
 */
public final class Sgttyb {
  private final Mapping mapping;
  private final Layout layout;
  private final byte[] image;

  Sgttyb(Mapping mapping, byte[] bytes) {
    this.mapping = mapping;
    layout = mapping.layout("sgttyb");
    image = layout.copyOf(bytes);
  }

  /**
   * The platform's sgttyb.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static View<Sgttyb> view(Profile profile) {
    return new SgttybView(Mapping.of(profile));
  }

  /** Whether the flag is set, or the delay selected. */
  public boolean has(SgttyFlag flag) {
    return flagWord().has(flag);
  }

  /** Sets flags and selects delays. */
  public Sgttyb with(SgttyFlag... flags) {
    Flags<SgttyFlag> word = flagWord();
    for (SgttyFlag flag : flags) {
      word = word.with(flag, mapping.platform);
    }
    return withFlags(word.bits());
  }

  /** Clears the bits of these flags. */
  public Sgttyb without(SgttyFlag... flags) {
    Flags<SgttyFlag> word = flagWord();
    for (SgttyFlag flag : flags) {
      word = word.without(flag);
    }
    return withFlags(word.bits());
  }

  /** {@code sg_flags}, in the platform's bit values. */
  public long flags() {
    return member("sg_flags");
  }

  /** Replaces {@code sg_flags}. */
  public Sgttyb withFlags(long bits) {
    return withMember("sg_flags", bits);
  }

  /** The erase character, or {@link ControlChar#DISABLED}. */
  public int erase() {
    return mapping.toCharacter((int) member("sg_erase"));
  }

  /** Sets the erase character. */
  public Sgttyb withErase(int character) {
    return withCharacter("sg_erase", character);
  }

  /** The kill character, or {@link ControlChar#DISABLED}. */
  public int kill() {
    return mapping.toCharacter((int) member("sg_kill"));
  }

  /** Sets the kill character. */
  public Sgttyb withKill(int character) {
    return withCharacter("sg_kill", character);
  }

  /** The input speed in baud; -1 if {@code sg_ispeed} holds no speed code, as on Linux. */
  public long inputSpeed() {
    return mapping.baud(inputCode());
  }

  /** The output speed in baud, likewise. */
  public long outputSpeed() {
    return mapping.baud(outputCode());
  }

  /** Sets both speeds, in baud. */
  public Sgttyb withSpeeds(long input, long output) {
    return withMember("sg_ispeed", codeOf(input)).withMember("sg_ospeed", codeOf(output));
  }

  /** The structure as it lies in the guest's memory. */
  public byte[] toBytes() {
    return image.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sgttyb that
        && mapping.sameAbiAs(that.mapping)
        && Arrays.equals(image, that.image);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(image);
  }

  /** The members with their flags and characters by name, in the manner of strace. */
  @Override
  public String toString() {
    return "{sg_ispeed=%s, sg_ospeed=%s, sg_erase=%s, sg_kill=%s, sg_flags=%s}"
        .formatted(
            speedName(inputCode()),
            speedName(outputCode()),
            ControlChar.describe(erase()),
            ControlChar.describe(kill()),
            flagWord());
  }

  Mapping mapping() {
    return mapping;
  }

  Flags<SgttyFlag> flagWord() {
    return mapping.flagsOf(flags());
  }

  int inputCode() {
    return (int) member("sg_ispeed");
  }

  int outputCode() {
    return (int) member("sg_ospeed");
  }

  private Sgttyb withMember(String name, long value) {
    byte[] changed = toBytes();
    layout.member(name).putExact(changed, value);
    return new Sgttyb(mapping, changed);
  }

  private Sgttyb withCharacter(String name, int character) {
    CharactersView.check(List.of(name), character);
    return withMember(name, mapping.toByte(character));
  }

  private long member(String name) {
    return layout.member(name).get(image);
  }

  private int codeOf(long baud) {
    int code = mapping.code(baud);
    if (baud < 0 || mapping.baud(code) != baud) {
      throw new IllegalArgumentException(
          "the sgttyb of " + mapping.platform + " has no code for " + baud + " baud");
    }
    return code;
  }

  private String speedName(int code) {
    return mapping.baud(code) < 0 ? Integer.toString(code) : "B" + mapping.baud(code);
  }
}
