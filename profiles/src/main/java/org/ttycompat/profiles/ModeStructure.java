package org.ttycompat.profiles;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;

/**
 * What {@code struct termio} and {@code struct termios} have in common. A value is an immutable
 * image of one platform's structure, so it behaves as the C one does: where MIN shares a slot with
 * EOF, setting one sets the other. Naming something that the structure lacks throws {@link
 * IllegalArgumentException}.
 *
 * @param <S> the structure's own type
 */
public abstract class ModeStructure<S extends ModeStructure<S>> {
  private final ModeCodec codec;
  private final byte[] image;

  /** For the view modules: the structure of this name, holding a copy of these bytes. */
  protected ModeStructure(Profile profile, String structure, byte[] bytes) {
    codec = Platform.of(profile).codec(structure);
    image = codec.layout().copyOf(bytes);
  }

  /** For the view modules: the same structure holding other bytes. */
  protected abstract S withBytes(byte[] bytes);

  /** The structure as it lies in the guest's memory. */
  public final byte[] toBytes() {
    return image.clone();
  }

  /** Whether the mode is on, or the choice selected. One that the structure lacks is not. */
  public final boolean has(Setting setting) {
    return codec.holds(setting) && codec.bits(setting).isIn(word(setting.word()));
  }

  /** Turns modes on and selects choices. */
  public final S with(Setting... settings) {
    byte[] changed = toBytes();
    for (Setting setting : settings) {
      codec.changeWord(changed, setting.word(), codec.bits(setting)::set);
    }
    return withBytes(changed);
  }

  /** Turns modes off. One that the structure lacks is off already. */
  public final S without(Mode... modes) {
    byte[] changed = toBytes();
    for (Mode mode : modes) {
      if (codec.holds(mode)) {
        codec.changeWord(changed, mode.word(), codec.bits(mode)::clear);
      }
    }
    return withBytes(changed);
  }

  /** A whole flag word, in the platform's bit values. */
  public final long word(Setting.Word word) {
    return codec.word(image, word);
  }

  /** Replaces a whole flag word, as {@code t.c_lflag = 0} does. */
  public final S withWord(Setting.Word word, long bits) {
    byte[] changed = toBytes();
    codec.changeWord(changed, word, old -> bits);
    return withBytes(changed);
  }

  /** A special character's byte, or {@link ControlChar#DISABLED}. */
  public final int character(ControlChar which) {
    return codec.slots().toCharacter(image[codec.offsetOf(which.name())] & 0xff);
  }

  /** Sets a special character to a byte or to {@link ControlChar#DISABLED}. */
  public final S withCharacter(ControlChar which, int value) {
    return withSlot(which.name(), codec.slots().toByte(value));
  }

  /** {@code c_cc[VMIN]}. */
  public final int min() {
    return image[codec.offsetOf("VMIN")] & 0xff;
  }

  /** Sets {@code c_cc[VMIN]}. */
  public final S withMin(int bytes) {
    return withSlot("VMIN", bytes);
  }

  /** {@code c_cc[VTIME]}, in tenths of a second. */
  public final int time() {
    return image[codec.offsetOf("VTIME")] & 0xff;
  }

  /** Sets {@code c_cc[VTIME]}. */
  public final S withTime(int tenths) {
    return withSlot("VTIME", tenths);
  }

  /** {@code c_line}. */
  public final int line() {
    return (int) codec.layout().member("c_line").get(image);
  }

  /** Sets {@code c_line}. */
  public final S withLine(int number) {
    byte[] changed = toBytes();
    codec.layout().member("c_line").putExact(changed, number);
    return withBytes(changed);
  }

  /**
   * The input speed in baud; 0 where the structure says only that the speed is not a listed one.
   */
  public final long inputSpeed() {
    return codec.decode(TtyState.BLANK, image).inputSpeed();
  }

  /** The output speed in baud, likewise. */
  public final long outputSpeed() {
    return codec.decode(TtyState.BLANK, image).outputSpeed();
  }

  /** Sets both speeds, in baud. */
  public final S withSpeeds(long input, long output) {
    return withBytes(codec.withSpeeds(image, input, output));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ModeStructure<?> that
        && codec.layout().name().equals(that.codec.layout().name())
        && codec.sameAbiAs(that.codec)
        && Arrays.equals(image, that.image);
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(image);
  }

  /** The members with their flags and characters by name, in the manner of strace. */
  @Override
  public final String toString() {
    return codec.describe(image);
  }

  private S withSlot(String name, int value) {
    if (value < 0 || value > 0xff) {
      throw new IllegalArgumentException(name + " must be 0 to 255, not " + value);
    }
    byte[] changed = toBytes();
    changed[codec.offsetOf(name)] = (byte) value;
    return withBytes(changed);
  }
}
