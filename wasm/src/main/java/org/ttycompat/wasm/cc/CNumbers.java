package org.ttycompat.wasm.cc;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.abi.Platform;

/** The numbers that C programs use and that a profile does not hold, or holds only in part. */
public final class CNumbers {
  private CNumbers() {}

  /** The argument of {@code tcsetattr}, {@code tcflush} or {@code tcflow} that has this meaning. */
  public static int of(Platform platform, Enum<?> choice) {
    // Only the C library sees the ones that a profile lacks, so we may number them as BSD's does.
    int usual = choice instanceof Tty.When ? choice.ordinal() : choice.ordinal() + 1;
    return platform.constant(choice.name()).orElse(usual);
  }

  /** CERASE and its kin: the characters that a terminal starts with. */
  static Map<String, Integer> defaultCharacters(Platform platform) {
    Map<String, Integer> names = new LinkedHashMap<>();
    for (ControlChar character : ControlChar.values()) {
      int value = platform.initialModes(platform.device()).character(character);
      if (platform.has(character) && value > 0 && value != ControlChar.DISABLED) {
        names.put("C" + character.name().substring(1), value);
        switch (character) {
          case VEOF -> names.put("CEOT", value);
          case VREPRINT -> names.put("CRPRNT", value);
          case VDISCARD -> names.put("CFLUSH", value);
          default -> {}
        }
      }
    }
    return names;
  }
}
