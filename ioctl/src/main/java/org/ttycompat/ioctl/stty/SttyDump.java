package org.ttycompat.ioctl.stty;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;

/** The output of GNU {@code stty -g}: four flag words, then the C library's {@code c_cc}. */
final class SttyDump {
  private static final Setting.Word[] WORDS = Setting.Word.values();

  /** The C library of SPARC has the fewest slots. */
  private static final int FEWEST_SLOTS = 17;

  private SttyDump() {}

  static UnaryOperator<TtyState> read(Platform platform, String text) {
    if (!platform.library().gnuSttyNumbers()) {
      throw new IllegalArgumentException(
          "the numbers of stty -g are Linux's, and mean something else on " + platform);
    }
    if (!platform.has(Structure.TERMIOS) && !platform.has(Structure.TERMIO)) {
      throw new IllegalArgumentException(platform + " has no termios for the numbers of stty -g");
    }
    long[] numbers = numbers(text);
    ModeCodec codec = codecOf(platform);
    Member slots = codec.layout().member("c_cc");
    long[] characters = Arrays.copyOfRange(numbers, WORDS.length, numbers.length);
    if (Arrays.stream(characters).skip(slots.used()).anyMatch(value -> value != 0)) {
      throw new IllegalArgumentException(
          "stty -g sets a character beyond the " + slots.used() + " that " + platform + " has");
    }
    return modes -> {
      byte[] image = codec.encode(modes);
      for (Setting.Word word : WORDS) {
        codec.changeWord(image, word, old -> numbers[word.ordinal()]);
      }
      for (int i = 0; i < Math.min(characters.length, slots.used()); i++) {
        image[slots.offset() + i] = (byte) characters[i];
      }
      return codec.decode(modes, image);
    };
  }

  /** The codec of termios, or else of termio. */
  static ModeCodec codecOf(Platform platform) {
    return platform.codec(platform.has(Structure.TERMIOS) ? "termios" : "termio");
  }

  private static long[] numbers(String text) {
    String[] fields = text.split(":", -1);
    if (fields.length < WORDS.length + FEWEST_SLOTS) {
      throw new IllegalArgumentException(
          "the output of stty -g is cut short: it has only " + fields.length + " numbers");
    }
    long[] numbers = new long[fields.length];
    for (int i = 0; i < fields.length; i++) {
      int digits = i < WORDS.length ? 8 : 2;
      if (!fields[i].matches("[0-9a-f]{1," + digits + "}")) {
        throw new IllegalArgumentException(
            "number " + (i + 1) + " of stty -g is not 1 to " + digits + " hexadecimal digits");
      }
      numbers[i] = Long.parseLong(fields[i], 16);
    }
    return numbers;
  }
}
