package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Signal;

/** Profiles and guest bytes for the tests. */
final class Samples {
  /** Source of the bundled names for parameterized tests. */
  static final String BUNDLED = "org.ttycompat.profiles.Profile#names";

  /** Maven runs the tests in the module's folder. */
  static final Path REPOSITORY = Path.of("..");

  static final Path FORMAT_1 = Path.of("src/test/resources/format-1.json");

  private Samples() {}

  /** A document that extends a profile; the members are written with ' for ". */
  static String patchText(String parent, String members) {
    return ("{'format': 1, 'name': 'mine', 'extends': '" + parent + "', " + members + "}")
        .replace('\'', '"');
  }

  static Platform patch(String parent, String members) {
    return ProfileFiles.parse("mine.json", patchText(parent, members));
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  static void assertBytes(String hex, byte[] actual) {
    assertEquals(hex.replace(" ", ""), HexFormat.of().formatHex(actual));
  }

  /** The platform's termio and termios codecs. */
  static List<ModeCodec> codecs(Platform platform) {
    return platform.encodings().layouts().keySet().stream()
        .filter(name -> name.startsWith("termio"))
        .map(platform::codec)
        .toList();
  }

  /** What a profile means, apart from how its file spelled it. */
  static List<Object> meaning(Platform platform) {
    Encodings encodings = platform.encodings();
    RequestTable requests = platform.requestTable();
    return List.of(
        platform.name(),
        platform.description(),
        platform.assumptions(),
        platform.driver(),
        platform.sgtty(),
        platform.requests(),
        platform.requests().keySet().stream().sorted().map(requests::fixedAnswer).toList(),
        List.of(requests.answerToUnknown(0x4b01), requests.answerToUnknown(1)),
        encodings.layouts(),
        encodings.slots().byName(),
        encodings.speeds().bauds(),
        encodings.sgttySpeeds().bauds(),
        Stream.of(Setting.Word.values()).map(word -> encodings.flags(word).values()).toList(),
        Stream.of(Mode.values()).filter(platform::has).toList(),
        Stream.of(Errno.values()).map(platform::number).toList(),
        Stream.of(Signal.values()).map(platform::number).toList(),
        platform.initialModes(Device.PTY),
        platform.initialModes(Device.SERIAL),
        platform.saneModes());
  }
}
