package org.ttycompat.ioctl.stty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;

/**
 * The bare numbers of {@code stty -g}: four flag words and {@code c_cc}. They do not say whose they
 * are, but the count of slots and the places of the usual characters do.
 */
final class SttyDump {
  private static final Setting.Word[] WORDS = Setting.Word.values();

  /** The slots of Linux's C libraries. That of SPARC has the fewest. */
  private static final int LINUX_SLOTS = 32;

  private static final int FEWEST_LINUX_SLOTS = 17;

  /** What AIX prints, and Solaris before it had VSTATUS and VERASE2. */
  private static final int CLASSIC_SLOTS = 16;

  /** Solaris adds this many fields about the locale's code set. */
  private static final int CODE_SET_FIELDS = 44;

  /** More characters in their usual places than a user's own changes would explain. */
  private static final int CLEAR_LEAD = 4;

  private final long[] words;
  private final long[] characters;

  private SttyDump(String text) {
    List<String> fields = new ArrayList<>(List.of(text.split(":")));
    if (fields.size() >= WORDS.length + CLASSIC_SLOTS + CODE_SET_FIELDS) {
      fields.subList(fields.size() - CODE_SET_FIELDS, fields.size()).clear();
    }
    // AIX puts the characters first. Its c_cflag, the last but one, is too wide for a character.
    if (fields.size() == CLASSIC_SLOTS + WORDS.length
        && fields.get(fields.size() - 2).length() > 2) {
      Collections.rotate(fields, WORDS.length);
    }
    if (fields.size() <= WORDS.length) {
      throw cutShort(fields.size());
    }
    long[] numbers = IntStream.range(0, fields.size()).mapToLong(i -> number(fields, i)).toArray();
    words = Arrays.copyOf(numbers, WORDS.length);
    characters = Arrays.copyOfRange(numbers, WORDS.length, numbers.length);
  }

  static UnaryOperator<TtyState> read(Platform platform, String text) {
    SttyDump dump = new SttyDump(text);
    dump.requireFrom(platform);
    ModeCodec codec = dump.codecFor(platform);
    Member slots = codec.layout().member("c_cc");
    if (Arrays.stream(dump.characters).skip(slots.used()).anyMatch(value -> value != 0)) {
      throw new IllegalArgumentException(
          "stty -g sets a character beyond the " + slots.used() + " that " + platform + " has");
    }
    return modes -> {
      byte[] image = codec.encode(modes);
      for (Setting.Word word : WORDS) {
        codec.changeWord(image, word, old -> dump.words[word.ordinal()]);
      }
      for (int i = 0; i < Math.min(dump.characters.length, slots.used()); i++) {
        image[slots.offset() + i] = (byte) dump.characters[i];
      }
      return codec.decode(modes, image);
    };
  }

  /** The codec of termios, or else of termio. */
  static ModeCodec codecOf(Platform platform) {
    return platform.codec(platform.has(Structure.TERMIOS) ? "termios" : "termio");
  }

  static IllegalArgumentException foreign(Platform platform, String owner) {
    return new IllegalArgumentException(
        "this output of stty -g looks like that of %s, and would mean something else on %s"
            .formatted(owner, platform));
  }

  private void requireFrom(Platform platform) {
    boolean isLinux = platform.library().gnuSttyNumbers();
    boolean fits = fits(platform);
    // Linux and Solaris differ in one character's place, and in little else but the count.
    int lead = isLinux && characters.length != LINUX_SLOTS ? 1 : CLEAR_LEAD;
    int toBeat = fits ? likeness(platform) + lead : 0;
    List<Platform> rivals =
        Profile.names().stream()
            .map(name -> Platform.of(Profile.named(name)))
            .filter(other -> fits(other) && likeness(other) >= toBeat)
            .toList();
    if (!rivals.isEmpty()) {
      int best = rivals.stream().mapToInt(this::likeness).max().orElseThrow();
      throw foreign(
          platform,
          rivals.stream()
              .filter(other -> likeness(other) == best)
              .map(Platform::name)
              .collect(Collectors.joining(" or ")));
    }
    if (!hasFlagWords(platform)) {
      throw new IllegalArgumentException(platform + " has no termios for the numbers of stty -g");
    }
    if (!fits && !(isLinux && characters.length >= FEWEST_LINUX_SLOTS)) {
      int count = WORDS.length + characters.length;
      throw characters.length < codecOf(platform).layout().member("c_cc").count()
          ? cutShort(count)
          : new IllegalArgumentException(
              "stty -g on " + platform + " prints fewer than " + count + " numbers");
    }
  }

  /** Whether some stty of the platform prints this many slots. */
  private boolean fits(Platform platform) {
    if (!hasFlagWords(platform)) {
      return false;
    }
    int count = characters.length;
    int slots = codecFor(platform).layout().member("c_cc").count();
    if (platform.library().gnuSttyNumbers()) {
      return count == LINUX_SLOTS
          || count == FEWEST_LINUX_SLOTS
          || count == slots && count > FEWEST_LINUX_SLOTS;
    }
    // A descendant of System V leaves out the slots that were unused when its stty was written.
    return count == slots
        || platform.has(Structure.TERMIO) && count >= CLASSIC_SLOTS && count < slots;
  }

  /**
   * How many of the platform's usual characters are in their slots. Its usual local modes count for
   * nearly a clear lead, since Linux on MIPS differs from the others in little else.
   */
  private int likeness(Platform platform) {
    ModeCodec codec = codecFor(platform);
    Member slots = codec.layout().member("c_cc");
    byte[] usual = codec.encode(platform.saneModes());
    long local = words[Setting.Word.LOCAL.ordinal()];
    int forModes = local == codec.layout().member("c_lflag").get(usual) ? CLEAR_LEAD - 1 : 0;
    return forModes
        + (int)
            IntStream.range(0, Math.min(characters.length, slots.used()))
                .filter(
                    i -> characters[i] > 1 && characters[i] == (usual[slots.offset() + i] & 0xff))
                .count();
  }

  /** AIX PS/2 has a termios, but its stty is that of System V and prints termio. */
  private ModeCodec codecFor(Platform platform) {
    boolean isTermio =
        platform.driver().has(Trait.LINE_SELECTS_DISCIPLINE)
            && platform.has(Structure.TERMIO)
            && platform.codec("termio").layout().member("c_cc").count() == characters.length;
    return isTermio ? platform.codec("termio") : codecOf(platform);
  }

  private static boolean hasFlagWords(Platform platform) {
    return platform.has(Structure.TERMIOS) || platform.has(Structure.TERMIO);
  }

  private static IllegalArgumentException cutShort(int count) {
    return new IllegalArgumentException(
        "the output of stty -g is cut short: it has only " + count + " numbers");
  }

  private static long number(List<String> fields, int index) {
    int digits = index < WORDS.length ? 8 : 2;
    if (!fields.get(index).matches("[0-9a-f]{1," + digits + "}")) {
      throw new IllegalArgumentException(
          "number " + (index + 1) + " of stty -g is not 1 to " + digits + " hexadecimal digits");
    }
    return Long.parseLong(fields.get(index), 16);
  }
}
