package org.ttycompat.ioctl.stty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;

/** What {@code stty -g} prints on macOS and FreeBSD: {@code gfmt1:cflag=4b00:iflag=6b02:...}. */
final class NamedDump {
  static final String MARK = "gfmt1:";
  private static final List<String> MEMBERS =
      List.of("cflag", "iflag", "lflag", "oflag", "ispeed", "ospeed");

  private NamedDump() {}

  static UnaryOperator<TtyState> read(Platform platform, String text) {
    // Its flag words are those of 4.4BSD, whose termios alone keeps no speed in c_cflag.
    if (!platform.has(Structure.TERMIOS)
        || platform.encodings().flags("cflag").value("CBAUD") != 0) {
      throw SttyDump.foreign(platform, text.contains(":erase2=") ? "freebsd" : "macos");
    }
    ModeCodec codec = platform.codec("termios");
    Map<String, Long> values = values(text);
    for (String name : values.keySet()) {
      if (!MEMBERS.contains(name) && !codec.holds(slot(name))) {
        throw name.equals("erase2")
            ? SttyDump.foreign(platform, "freebsd")
            : new IllegalArgumentException(platform + " has no " + name + " character");
      }
    }
    return modes -> {
      byte[] image = codec.encode(modes);
      values.forEach(
          (name, value) -> {
            if (MEMBERS.contains(name)) {
              codec.layout().member("c_" + name).putExact(image, value);
            } else {
              image[codec.offsetOf(slot(name))] = value.byteValue();
            }
          });
      return codec.decode(modes, image);
    };
  }

  /** The speeds are decimal, and all else is hexadecimal. */
  private static Map<String, Long> values(String text) {
    Map<String, Long> values = new LinkedHashMap<>();
    for (String field : text.substring(MARK.length()).split(":")) {
      if (!field.matches(
          "[io]speed=\\d{1,9}|[iocl]flag=[0-9a-f]{1,8}|(?!.speed)\\w{1,16}=[0-9a-f]{1,2}")) {
        throw new IllegalArgumentException(
            "stty -g has " + Words.printable(Words.quote(field)) + " where NAME=NUMBER belongs");
      }
      String[] parts = field.split("=");
      values.put(parts[0], Long.parseLong(parts[1], parts[0].endsWith("speed") ? 10 : 16));
    }
    for (String member : MEMBERS) {
      if (!values.containsKey(member)) {
        throw new IllegalArgumentException(
            "the output of stty -g is cut short: it has no " + member);
      }
    }
    return values;
  }

  private static String slot(String name) {
    return "V" + name.toUpperCase(Locale.ROOT);
  }
}
