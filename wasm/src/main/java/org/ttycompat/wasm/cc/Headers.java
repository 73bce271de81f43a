package org.ttycompat.wasm.cc;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.abi.Encodings;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.LibraryRules;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;

/** The terminal headers of one platform. */
public final class Headers {
  private static final int NEW_DISCIPLINE = 2;

  private final Platform platform;
  private final Encodings encodings;
  private final boolean forCc;
  private final boolean hasTermio;
  private final boolean hasTermios;

  /** The flags and speeds of the two families, which have some names in common. */
  private final Map<String, Long> sgttyNames = new LinkedHashMap<>();

  private final Map<String, Long> termioNames = new LinkedHashMap<>();

  /** The common names that have two values. */
  private final Map<String, Long> clashes = new HashMap<>();

  private Headers(Platform platform, boolean forCc) {
    this.forCc = forCc;
    this.platform = platform;
    encodings = platform.encodings();
    hasTermio = platform.has(Structure.TERMIO);
    hasTermios = platform.has(Structure.TERMIOS);
    Json speeds = platform.json().get("speeds");
    Json oldSpeeds = platform.json().get("sgttySpeeds");
    sgttyNames.putAll(encodings.flags("sg_flags").values());
    sgttyNames.putAll(numbers(oldSpeeds.exists() ? oldSpeeds : speeds));
    if (hasTermio || hasTermios) {
      for (Setting.Word word : Setting.Word.values()) {
        termioNames.putAll(encodings.flags(word).values());
      }
      termioNames.putAll(numbers(speeds));
    }
    clashes.putAll(sgttyNames);
    clashes.keySet().retainAll(termioNames.keySet());
    clashes.entrySet().removeAll(termioNames.entrySet());
  }

  /** The text of each header that the platform had, by its name in an {@code #include}. */
  public static Map<String, String> of(Platform platform) {
    return new Headers(platform, false).files();
  }

  /** The same as {@code cc} uses them, and one that describes the C library to the glue. */
  static Map<String, String> forCc(Platform platform) {
    Headers headers = new Headers(platform, true);
    Map<String, String> files = headers.files();
    files.put("ttycompat/platform.h", headers.traits());
    return files;
  }

  private Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    if (platform.has(Structure.SGTTYB)) {
      files.put("sgtty.h", sgtty());
    }
    if (hasTermio) {
      files.put("termio.h", termio());
    }
    if (hasTermios) {
      files.put("termios.h", termios());
    }
    files.put("sys/ioctl.h", ioctl());
    files.put("signal.h", SignalHeader.of(platform, forCc));
    return files;
  }

  private String traits() {
    LibraryRules library = platform.library();
    boolean masks = platform.process().berkeleyMasks() || platform.process().posixMasks();
    HeaderText header =
        new HeaderText("ttycompat/platform.h")
            .define("__TTYCOMPAT__", 1)
            .define("__RELIABLE_SIGNALS", library.reliableSignals() ? 1 : 0)
            .define("__HOST_HAS_MASK", masks ? 1 : 0)
            .define("__BERKELEY_MASKS", library.reliableSignals() && !hasTermio ? 1 : 0)
            .define("__LINE_BUFFERING", library.lineBuffering() ? 1 : 0)
            .define("__LASTING_END_OF_FILE", library.lastingEndOfFile() ? 1 : 0);
    if (hasTermios) {
      header.define("__VDISABLE", encodings.slots().toByte(ControlChar.DISABLED));
    }
    return header.finish();
  }

  private String sgtty() {
    return new HeaderText("sgtty.h")
        .line("#include <sys/ioctl.h>\n")
        .structure(encodings.layout("sgttyb"))
        .redefine(sgttyNames, clashes)
        .line("int gtty(int, void *), stty(int, void *);\n")
        .finish();
  }

  private String termio() {
    HeaderText header = new HeaderText("termio.h");
    Layout layout = encodings.layout("termio");
    Map<String, Integer> slots = platform.codec("termio").slots().byName();
    if (!hasTermios) {
      modes(header, slots);
    } else {
      header.line("#include <termios.h>\n");
      if (!slots.equals(encodings.slots().byName())) {
        slots.forEach((name, slot) -> header.define("_" + name, slot));
      }
    }
    return header.define("NCC", layout.member("c_cc").count()).structure(layout).finish();
  }

  private String termios() {
    HeaderText header = new HeaderText("termios.h");
    Layout layout = encodings.layout("termios");
    Member flags = layout.member("c_cflag");
    Member speed = layout.members().getOrDefault("c_ospeed", flags);
    modes(header, encodings.slots().byName());
    choices(header, Tty.When.values());
    return header
        .line("#ifndef _POSIX_VDISABLE")
        .define("_POSIX_VDISABLE", encodings.slots().toByte(ControlChar.DISABLED))
        .line("#endif")
        .define("NCCS", layout.member("c_cc").count())
        .line("\ntypedef unsigned char cc_t;")
        .line("typedef " + HeaderText.unsigned(flags.bytes()) + " tcflag_t;")
        .line("typedef " + HeaderText.unsigned(Math.min(speed.bytes(), 4)) + " speed_t;\n")
        .structure(layout)
        .line(
            """
            int tcgetattr(int, struct termios *), tcsetattr(int, int, const struct termios *);
            int tcdrain(int), tcflush(int, int), tcflow(int, int), tcsendbreak(int, int);
            speed_t cfgetispeed(const struct termios *), cfgetospeed(const struct termios *);
            int cfsetispeed(struct termios *, speed_t), cfsetospeed(struct termios *, speed_t);
            int cfsetspeed(struct termios *, speed_t);
            void cfmakeraw(struct termios *);
            """)
        .finish();
  }

  private void modes(HeaderText header, Map<String, Integer> slots) {
    header.line("#include <sys/ioctl.h>\n").redefine(termioNames, clashes).define(slots);
    choices(header, Tty.Queue.values());
    choices(header, Tty.Flow.values());
  }

  private void choices(HeaderText header, Enum<?>[] choices) {
    Stream.of(choices)
        .forEach(choice -> header.define(choice.name(), CNumbers.of(platform, choice)));
    header.line("");
  }

  private String ioctl() {
    HeaderText header = new HeaderText("sys/ioctl.h");
    List<String> elsewhere = List.of("sgttyb", "termio", "termios", "int", "char");
    encodings.layouts().values().stream()
        .filter(layout -> !elsewhere.contains(layout.name()))
        .forEach(header::structure);
    Map<String, Long> constants = numbers(platform.json().get("constants"));
    constants.keySet().removeIf(name -> name.matches("TC[IO].*"));
    header
        .define(platform.requests())
        .define(encodings.flags("localMode").values())
        .define(encodings.flags("modem").values())
        .define(constants)
        .define(CNumbers.defaultCharacters(platform));
    if (platform.has(Structure.LOCAL_MODE)) {
      header.define("OTTYDISC", 0).define("NTTYDISC", NEW_DISCIPLINE).line("");
    }
    if (platform.has(ControlChar.VSUSP)) {
      header.line("#ifndef CTRL\n#define CTRL(c) ((c) & 037)\n#endif\n");
    }
    // An old program may declare it again, and without a prototype.
    header.line(forCc ? "int ioctl();\n" : "int ioctl(int, unsigned long, ...);\n");
    if (!hasTermio && !hasTermios && platform.has(Structure.SGTTYB)) {
      header.line("#include <sgtty.h>\n");
    }
    return header.finish();
  }

  private static Map<String, Long> numbers(Json table) {
    Map<String, Long> numbers = new LinkedHashMap<>();
    table.members().forEach((name, value) -> numbers.put(name, value.unsigned(Integer.BYTES)));
    return numbers;
  }
}
