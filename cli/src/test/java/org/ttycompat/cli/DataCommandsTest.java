package org.ttycompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;

class DataCommandsTest {
  static List<String> profiles() {
    return Profile.names();
  }

  @Test
  void showTakesWordsThatLookLikeOptions() {
    Json views = Run.of("show -hupcl --profile sysv -echo kill @ 1200 --json").json().get("views");
    Json fields = views.get("termio").get("fields");
    assertEquals("B1200|CS8|CREAD", fields.get("c_cflag").get("text").text());
    assertEquals(0271, fields.get("c_cflag").get("number").unsigned(2));
    assertEquals("@", views.get("sgttyb").get("fields").get("sg_kill").get("text").text());
  }

  @Test
  void showReadsAListingAndCanStartFromANewTerminal() {
    Json shown = Run.of("show --json --initial --profile v7 -", "speed 110 baud;\n-echo").json();
    assertEquals("03032340c000", shown.get("views").get("sgttyb").get("hex").text());
  }

  @ParameterizedTest
  @CsvSource({"0X5414", "21524", "052024", "tiocswinsz"})
  void decodeTakesAnyRadixAndBytesAsDebuggersPrintThem(String request) {
    Json facts =
        Run.of("decode --json --profile linux " + request + " 0x18,0x00 5A00 00000000").json();
    assertEquals("TIOCSWINSZ", facts.get("name").text());
    assertEquals("90", facts.get("fields").get("ws_col").get("text").text());
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void decodeExplainsEveryStructureWithEveryBitSet(String name) {
    IoctlRouter router = IoctlRouter.of(Profile.named(name));
    router.profile().requests().keySet().stream()
        .map(request -> router.request(request).orElseThrow())
        .collect(Collectors.toMap(one -> one.type() + one.structure(), one -> one, (a, b) -> a))
        .values()
        .forEach(request -> assertDecodes(name, request));
  }

  @Test
  void translateGivesTheChangeAndTheLosses() {
    Json result = Run.of("translate --json --from linux --to v7 -icanon time 5 rows 24").json();
    assertEquals("{\"sgttyb\":[\"sg_flags +CBREAK\"]}", result.get("changes").toString());
    String lost = result.get("lost").toString();
    assertTrue(lost.contains("VTIME=5") && lost.contains("the window size"), lost);
  }

  @Test
  void translateTakesBytesAndNamesAlike() {
    String command = "translate --from v7 --to macos TIOCSETP ";
    Run byName = Run.of(command + "sg_flags=RAW sg_erase=^H");
    assertEquals(Run.of(command + "0d0d08402000"), byName);
    assertTrue(byName.out().contains("-ICANON"), byName.out());
  }

  @Test
  void aResolvedProfileIsAFileThatEveryCommandTakes(@TempDir Path folder) throws IOException {
    String text = Run.of("profiles show freebsd").out();
    String file = "'" + Files.writeString(folder.resolve("my profile.json"), text) + "'";
    assertEquals(0, Run.of("profiles validate " + file).status());
    assertEquals("[]", Run.of("profiles compare --json freebsd " + file).json().toString());
    assertEquals(Run.of("show --profile freebsd raw"), Run.of("show raw --profile " + file));
  }

  @Test
  void compareSeesThroughTheRadix(@TempDir Path folder) throws IOException {
    String text =
        "{'format':1,'name':'m','extends':'linux','requests':{'TCGETS':21505,'TCSETS':'0x1'}}";
    Path file = Files.writeString(folder.resolve("m.json"), text.replace('\'', '"'));
    assertEquals(
        List.of("[{'path':'requests.TCSETS','first':'0x5402','second':'0x1'}]"),
        Run.of("profiles --json compare linux '" + file + "'").lines());
  }

  @Test
  void listsTheProfilesAndPrintsTheSchema() {
    assertEquals(
        Profile.names(),
        Run.of("profiles --json").json().items().stream()
            .map(one -> one.get("name").text())
            .toList());
    assertTrue(Run.of("profiles schema").json().get("properties").get("extends").exists());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          chekc => unknown command "chekc"; the nearest is "check"
          check --jsno a => unknown option "--jsno"; the nearest is "--json"
          check => Missing required parameter
          check absent.jsonl => absent.jsonl: no such file
          check docs => docs: cannot be read
          check - => stdin: there is no scenario in it
          show => Missing required option
          show --profile linx => the nearest is "linux"
          show --profile linux --jsno => unknown option "--jsno"; the nearest is "--json"
          decode --profile linux TCGETZ => unknown linux request "TCGETZ"
          decode --profile linux TCSETS 00 => TCSETS takes 36 bytes, not 1
          decode --profile linux TIOCSTI 0 => expected pairs of hexadecimal digits
          decode --profile linux TIOCEXCL 1 => TIOCEXCL has no argument to decode
          translate --from v7 --to aix TIOCGETP 00 => TIOCGETP does not set a structure of modes
          translate --from v7 --to aix TIOCSETP => TIOCSETP needs its bytes, or MEMBER=VALUE
          translate --from v7 --to aix TIOCSETQ 00 => unknown v7 request "TIOCSETQ"
          translate --from v7 --to aix TIOCSETP sg_flags=RAWW => the nearest is "RAW"
          translate --from macos --to aix TIOCSETP 7f7f00000000 => macos refuses this call with EINVAL
          profiles shwo v7 => unknown command "shwo"; the nearest is "show"
          profiles validate pom.xml => pom.xml:1: bad JSON
          """)
  void aMistakeGetsOneLineAndStatusTwo(String commandLine, String cause) {
    Run run = Run.of(commandLine);
    assertEquals(List.of(2, "", 1L), List.of(run.status(), run.out(), run.err().lines().count()));
    assertTrue(run.err().startsWith("ttycompat: ") && run.err().contains(cause), run.err());
  }

  private static void assertDecodes(String profile, Request request) {
    String line = "decode --profile " + profile + " " + request + " " + "ff".repeat(request.size());
    Run run = Run.of(line);
    assertEquals("", run.err(), line);
    assertTrue(run.out().startsWith(request + " on " + profile), run.out());
  }
}
