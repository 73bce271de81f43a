package org.ttycompat.api;

/**
 * What a platform remembers beyond the meaning of its modes, so that a structure reads back as it
 * was set. The values make sense only to the profile that stored them.
 */
public enum Residue {
  /** Bits of {@code c_iflag} without a meaning. */
  INPUT_BITS,
  /** Bits of {@code c_oflag} without a meaning. */
  OUTPUT_BITS,
  /** Bits of {@code c_cflag} without a meaning, and an unusual spelling of the speeds. */
  CONTROL_BITS,
  /** Bits of {@code c_lflag} without a meaning. */
  LOCAL_BITS,
  /** The unnamed slots of {@code c_cc}, one byte each, the first slot lowest. */
  SPARE_CHARACTERS,
  /** A {@code c_line} that selects no discipline. */
  LINE,
  /** The history that the sgtty layer keeps. */
  SGTTY_HISTORY;

  /** The residue of one flag word. */
  public static Residue of(Setting.Word word) {
    return switch (word) {
      case INPUT -> INPUT_BITS;
      case OUTPUT -> OUTPUT_BITS;
      case CONTROL -> CONTROL_BITS;
      case LOCAL -> LOCAL_BITS;
    };
  }
}
