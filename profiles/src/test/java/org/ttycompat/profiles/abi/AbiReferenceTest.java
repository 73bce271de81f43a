package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testsupport.Needs;

/** The bundled profiles against the ABI reference, which lies beside the repository. */
class AbiReferenceTest {
  /** The keys that a topic under "assumed" accounts for, by profile and topic. */
  private static final Map<String, String> ASSUMED_KEYS =
      Map.of(
          "aix-ps2/requests", "requests\\..*",
          "aix-ps2/errno and signals", "(errno|signals)\\..*",
          "aix-ps2/constants", "actions\\.(FREAD|FWRITE|TCIOFF|TCION|TCLOG_ON|TCLOG_QID|DTBSIZE)",
          "aix-ps2/termios",
              "structs\\.termios\\..*|cc\\.V(START|STOP|D?SUSP|REPRINT|DISCARD|WERASE|LNEXT)"
                  + "|oflag.TILDE|cflag.MDMBUF|lflag\\.(TOSTOP|ECHO(CTL|PRT|KE)|FLUSHO|PENDIN|CRTBS|ETXACK)",
          "aix/requests", "actions\\.(FREAD|FWRITE)",
          "domain-os/numbers", ".*");

  private Path directory;

  static Stream<String> referenced() {
    return Profile.names().stream()
        .filter(name -> !List.of("sysv", "linux-ppc64le", "illumos").contains(name));
  }

  @BeforeEach
  void needsTheReference() {
    directory = Needs.reference("abi");
  }

  @Test
  void everyReferenceFileHasAProfile() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(
          referenced().map(name -> name + ".json").sorted().toList(),
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".json"))
              .sorted()
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("referenced")
  void nothingIsMissingOrWrong(String name) throws IOException {
    assertEquals(List.of(), compare(ProfileFiles.bundled(name), name).missingOrWrong());
  }

  @ParameterizedTest
  @MethodSource("referenced")
  void nothingIsInventedUnlessAssumed(String name) throws IOException {
    Platform platform = ProfileFiles.bundled(name);
    Map<String, Long> invented = compare(platform, name).invented();
    for (String topic : platform.assumptions().keySet()) {
      invented
          .keySet()
          .removeIf(key -> key.matches(ASSUMED_KEYS.getOrDefault(name + "/" + topic, "")));
    }
    assertEquals(Map.of(), invented);
  }

  @ParameterizedTest
  @CsvSource({"svr2,requests", "bsd43,requests", "aix,errno", "aix,signals"})
  void aixPs2AssumesItsRelativesNumbers(String relative, String group) throws IOException {
    Map<String, Long> assumed = compare(ProfileFiles.bundled("aix-ps2"), "aix-ps2").invented();
    JsonNode numbers = read("aix-ps2").at("/fromRelative/" + relative + "/" + group);
    assertFalse(numbers.isEmpty());
    numbers
        .properties()
        .forEach(
            number ->
                assertEquals(
                    number.getValue().asLong(),
                    assumed.get(group + "." + number.getKey()),
                    number.getKey()));
  }

  @Test
  void domainOsAssumesTheNumbersOfAix() throws IOException {
    AbiComparison withAix = compare(ProfileFiles.bundled("domain-os"), "aix");
    assertEquals(
        Set.of("actions.FREAD", "actions.FWRITE", "cc.VWERASE"), withAix.invented().keySet());
    assertEquals(
        List.of(
            "cc.VSTRT",
            "cc.VWERSE",
            "defaults.PTY.VINTR",
            "defaults.SERIAL.VINTR",
            "lflag.ALTWERASE",
            "oflag.ONOEOT",
            "oflag.OXTABS"),
        keysOf(withAix.missingOrWrong()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'flags': {'iflag': {'IUTF8': '0x8000'}}       | iflag.IUTF8
      'flags': {'modem': {'TIOCM_LE': null}}        | modem.TIOCM_LE
      'characters': {'slots': {'VEOL2': 17}}        | cc.VEOL2
      'speeds': {'B50': null}                       | speeds.B50
      'structures': {'termio': {'size': 20}}        | structs.termio.size
      'model': {'byteOrder': 'big'}                 | bigEndian
      'requests': {'TCGETS': 1}                     | requests.TCGETS
      'constants': {'TCION': 9}                     | actions.TCION
      'errno': {'EIO': 99}                          | errno.EIO
      'signals': {'SIGIO': null}                    | signals.SIGIO
      'serial': {'modes': ['HUPCL']}                | defaults.SERIAL.c_cflag
      'initial': {'min': 2}                         | defaults.PTY.c_cc.6 defaults.SERIAL.c_cc.6
      """)
  void theComparisonNoticesAWrongValue(String members, String keys) throws IOException {
    assertEquals(
        List.of(keys.split(" ")),
        keysOf(compare(Samples.patch("linux", members), "linux").missingOrWrong()));
  }

  @Test
  void theComparisonNoticesAnInventedValue() throws IOException {
    Platform platform =
        Samples.patch("linux", "'requests': {'TCGLEN': 7}, 'signals': {'SIGINFO': 60}");
    assertEquals(
        Map.of("requests.TCGLEN", 7L, "signals.SIGINFO", 60L),
        compare(platform, "linux").invented());
  }

  private static List<String> keysOf(List<String> differences) {
    return differences.stream().map(line -> line.split(" ")[0]).toList();
  }

  private AbiComparison compare(Platform platform, String reference) throws IOException {
    return new AbiComparison(platform, read(reference));
  }

  private JsonNode read(String name) throws IOException {
    return new ObjectMapper().readTree(directory.resolve(name + ".json").toFile());
  }
}
