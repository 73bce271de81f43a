package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.profiles.json.Json;

/** Pastes of each kind. In the tables, a tilde stands for the end of a line. */
class PastesTest {
  static List<Json> cases() throws IOException {
    return resource("cases.jsonl").lines().map(line -> Json.parse("case", line)).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSampleGivesItsValues(Json sample) throws IOException {
    String input = sample.get("stdin").exists() ? resource(sample.get("stdin").text()) : "";
    String[] args =
        sample.get("command").items().stream().skip(1).map(Json::text).toArray(String[]::new);
    Json all = run(input, args).json();
    Json expect = sample.get("expect");
    Json view = expect.get("view").exists() ? all.get("views").get(expect.get("view").text()) : all;
    expect
        .get("fields")
        .members()
        .forEach(
            (name, number) ->
                assertEquals(
                    number.toString(),
                    view.get("fields").get(name).get("number").toString(),
                    name));
    for (String key : List.of("hex", "name", "number", "size", "window")) {
      if (expect.get(key).exists()) {
        assertEquals(
            expect.get(key).toString(), (key.equals("hex") ? view : all).get(key).toString());
      }
    }
    List<String> modes = List.of(all.get("modes").toString().split("[ \"]"));
    expect
        .get("modes_have")
        .items()
        .forEach(word -> assertTrue(modes.contains(word.text()), word.text()));
    expect
        .get("modes_lack")
        .items()
        .forEach(word -> assertFalse(modes.contains(word.text()), word.text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          v7 => speed 300 baud~erase = '^H'; kill = '@'~even raw cr1 => 300 erase ^H sg_flags 010240
          bsd43 => new tty, speed 300 baud; -tabs crt~erase = ^H, kill <undef> => 300 -tabs -crterase -crtkill erase ^H kill undef
          bsd43 => speed 9600 baud, 0 rows, 0 columns; odd tabs~erase  kill   intr   quit   stop   eof~#      @             ^\\     ^S/^Q  ^D/! => old -even odd erase # kill @ intr undef brk !
          sysv => speed 1200 baud; line = 0; intr = DEL; quit = ^|; erase = ^h; eol = ^`; swtch = ^` => 1200 erase ^H
          sysv => 526:5:4b9:2b:7f:1c:8:40:4:0:0:0 => 526:5:4b9:2b:7f:1c:23:40:4:0:0:0 erase ^H
          aix => speed 9600 baud; 0 rows; 0 columns;~eof = ^B; eol = ^@~-icanon => -icanon min 2 time 0
          aix => 3:1c:7f:15:4:0:0:11:13:1a:19:12:f:17:16:0:10302:5:4bd:2a003b: => 10302:5:4bd:2a003b:3:1c:7f:15:4:0:0:11:13:1a:19:12:f:17:16:0
          macos => speed 9600 baud;~lflags: -echo~erase   min~^H      3 => -echo erase ^H min 3
          freebsd => cflags: ctsflow -rtsdtr dsrflow => ccts_oflow cno_rtsdtr cdsr_oflow
          linux => Geschwindigkeit 300 Baud; Zeilen 5; Spalten 6; Leitung = 0;~intr = <undefiniert>; min = 2; Zeit = 3; => 300 rows 5 cols 6 intr undef min 2 time 3
          linux => me@box:~$ sudo stty -F /dev/ttyS0 erase '^H' –echo~me@box:~$ => erase ^H -echo
          linux => $ stty -a < /dev/tty~speed 300 baud; line = 0;~-echo~$ => 300 -echo
          linux => (gdb) p w~$1 = {ws_row = 030, ws_col = 0x50, ws_xpixel = 0, ws_ypixel = 0} => rows 24 cols 80
          linux => ioctl(0, TCSETS, {c_iflag=,~ c_oflag=0 /* NL0 */|, ...}) = 0~ioctl(0, TCSETS, {c_iflag=IXON, ...}) = -1 EIO (x) => -icrnl -ixon -brkint -imaxbel -opost -onlcr
          """)
  void aPasteMeansTheseWords(String profile, String paste, String words) {
    Json pasted = run(paste.replaceAll("(?<!:)~", "\r\n"), "show", "--json", profile, "-").json();
    Json typed = run("", "show", "--json", profile, words).json();
    assertEquals(typed.get("views").toString(), pasted.get("views").toString());
    assertEquals(typed.get("window").toString(), pasted.get("window").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          linux => TIOCSWINSZ 0x40 <w>: 0x00500018 0x00000000 0x00000007 => 1800500000000000
          linux => TIOCSWINSZ (gdb) x/4dh &w~0x40 <w>: 24 80 0 0~(gdb) => 1800500000000000
          aix => TIOCSWINSZ 0x0018 0x0050 0x0000 0x0000 => 0018005000000000
          linux => TIOCMSET 0x00000006 => 06000000
          linux => {c_iflag = 0, c_oflag = 5, c_cflag = 191, c_lflag = 0, c_line = 0 '\\000', c_cc = "\\003,\\b\\"\\004\\000\\001"} => 00000500bf00000000032c08220400010000
          """)
  void aDumpGivesTheseBytes(String profile, String paste, String hex) {
    assertEquals(
        hex,
        run(paste.replace('~', '\n'), "decode", "--json", profile, "-").json().get("hex").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          decode => TIOCSWINSZ 0018 0050 0000 0000 => look like words
          decode => TIOCSWINSZ 0x40: 24 80 0 0 => is not clear
          decode => TIOCSWINSZ 0x40: 0x0018 0x0050~0x48: 0x0000 0x0000 => does not follow
          decode => TIOCSWINSZ {ws_row = 70000} => does not fit
          decode => TCSETS {c_iflag = 1, c_oflag => cut short
          show => ioctl(0, TCSETS, {c_lflag=ECOH, ...}) = 0 => line 1: unknown linux lflag name
          show => 2502:1805:bd:8a3b:3:1c:7f:15:4:0:0:0:11:13:1a:19:12:f:17:16:0:0 => that of solaris
          show => 2502:1805:bd:8a3b:3:1c:7f:15:4:0:0:0:11:13:1a:19:12:f:17:16:0:0:0 => that of solaris
          show => 3:1c:8:15:4:0:0:11:13:1a:19:12:f:17:16:0:10302:5:4bd:2a003b: => that of aix
          show => gfmt1:cflag=4b00:iflag=6b02 => that of macos
          show => new tty, speed 300 baud; -tabs crt => that of bsd43
          """)
  void whatCouldBeMisreadIsRefused(String command, String paste, String cause) {
    Run run = run(paste.replace('~', '\n'), command, "linux", "-");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aLogGivesEachTerminalCallAndGoesOnPastABadOne() {
    String log =
        """
        7  10:00:01 ioctl(0</dev/pts/1>, TIOCGWINSZ <unfinished ...>
        8  10:00:02 write(1, "ioctl(0, TCGETS, 0x1) = 0", 25) = 25
        8  10:00:02 ioctl(3, BLKGETSIZE64, [512]) = 0
        8  10:00:02 ioctl(1, TCXONC, TCOOPS) = 0
        8  10:00:03 ioctl(1, TCFLSH, TCIOFLUSH) = -1 EIO (Input/output error) <0.000021>
        7  10:00:04 <... ioctl resumed>, {ws_row=24, ws_col=80, ...}) = 0
        """;
    Run run = run(log, "decode", "--json", "linux", "-");
    List<Json> calls = run.out().lines().map(line -> Json.parse("call", line)).toList();
    assertEquals(
        List.of("TCFLSH", "TIOCGWINSZ"),
        calls.stream().map(call -> call.get("name").text()).toList());
    assertEquals("-1 EIO (Input/output error)", calls.get(0).get("result").text());
    assertEquals("[\"ws_xpixel\",\"ws_ypixel\"]", calls.get(1).get("unknown").toString());
    assertFalse(calls.get(1).get("hex").exists());
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("ttycompat: line 4: "), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "show v7, show --profile v7",
    "show --json 4.3bsd -echo, show --json --profile bsd43 -echo",
    "help try, try --help",
    "help, --help"
  })
  void aShortFormIsTheLongOne(String shortForm, String longForm) {
    assertEquals(new Run(0, Run.of(longForm).out(), ""), Run.of(shortForm));
  }

  private static Run run(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = PastesTest.class.getResourceAsStream("/pastes/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
