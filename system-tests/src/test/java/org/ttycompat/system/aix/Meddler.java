package org.ttycompat.system.aix;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ttycompat.api.Structure;
import org.ttycompat.system.Guest;

/** Makes random sets that a platform accepts, through raw ioctls. */
final class Meddler {
  private final Guest tty;
  private final Random random;

  Meddler(Guest tty, long seed) {
    this.tty = tty;
    random = new Random(seed);
  }

  /** The platform's request that gets a structure. */
  static String getter(Guest tty, Structure structure) {
    return switch (structure) {
      case TERMIOS -> tty.router.request("TIOCGETA").isPresent() ? "TIOCGETA" : "TCGETS";
      case TERMIO -> "TCGETA";
      case TTY_PAGE -> "TCGLEN";
      case LTCHARS -> "TIOCGLTC";
      case SGTTYB -> "TIOCGETP";
      case TCHARS -> "TIOCGETC";
      case LOCAL_MODE -> "TIOCLGET";
    };
  }

  static String setter(Guest tty, Structure structure) {
    return getter(tty, structure).replaceFirst("G", "S");
  }

  /** Each structure's bytes, got in this order. */
  static Map<Structure, String> save(Guest tty, List<Structure> structures) {
    Map<Structure, String> saved = new LinkedHashMap<>();
    structures.forEach(structure -> saved.put(structure, tty.get(getter(tty, structure))));
    return saved;
  }

  /** What a set needs in order to bring back what a get gave. For paging that is a command. */
  static String restoring(Structure structure, String got) {
    return structure == Structure.TTY_PAGE
        ? (got.startsWith("01") ? "05" : "06") + got.substring(2)
        : got;
  }

  static void restore(Guest tty, Map<Structure, String> saved, List<Structure> order) {
    order.forEach(
        structure -> tty.set(setter(tty, structure), restoring(structure, saved.get(structure))));
  }

  /** Changes the structures up to seven times, by flipping a few bits or many. */
  void change(List<Structure> structures) {
    for (int left = random.nextInt(8); left > 0; left--) {
      Structure structure = structures.get(random.nextInt(structures.size()));
      tty.ioctl(setter(tty, structure), mutated(tty.get(getter(tty, structure))));
    }
  }

  private String mutated(String hex) {
    byte[] bytes = Guest.bytes(hex);
    for (int flips = 1 + random.nextInt(random.nextBoolean() ? 3 : 2 * bytes.length);
        flips > 0;
        flips--) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return HexFormat.of().formatHex(bytes);
  }
}
