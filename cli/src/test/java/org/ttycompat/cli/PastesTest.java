package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.host.SshModes;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;

/** Pastes of each kind. In the tables, a tilde stands for the end of a line. */
class PastesTest {
  static Stream<Json> cases() throws IOException {
    return samplesWith("command");
  }

  static Stream<Json> clients() throws IOException {
    return samplesWith("keys");
  }

  private static Stream<Json> samplesWith(String key) throws IOException {
    return resource("cases.jsonl")
        .lines()
        .map(line -> Json.parse("case", line))
        .filter(sample -> sample.get(key).exists());
  }

  @ParameterizedTest
  @MethodSource("clients")
  void anSshClientsModesGiveTheirLine(Json sample) {
    Profile profile = Profile.named(sample.get("profile").text());
    Map<Integer, Integer> modes = new HashMap<>();
    sample
        .get("modes")
        .members()
        .forEach(
            (opcode, value) ->
                modes.put(Integer.valueOf(opcode), Integer.valueOf(value.toString())));
    InputStream keys = new ByteArrayInputStream(sample.get("keys").text().getBytes(ISO_8859_1));
    try (Unix unix =
        Unix.over(profile, SshModes.of(profile, modes), keys, OutputStream.nullOutputStream())) {
      byte[] line = new byte[80];
      assertEquals(
          sample.get("expect").get("read").text(),
          new String(line, 0, unix.read(0, line), ISO_8859_1));
    }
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
          solaris => speed 300 baud;~-parenb cs8~opost -ofill -ofdel cr1 => 300 tab0 cr1
          solaris => speed 300 baud; evenp~rows = 0; columns = 0; ypixels = 0; xpixels = 0;~-inpck onlcr~echo echoe echok iexten => 300 evenp -brkint istrip -icrnl ixany -imaxbel tab0 -echoctl -echoke
          macos => speed 9600 baud;~lflags: echoctl~iflags: -ixany~cflags: cs8 -parenb => -echoe -echoke -ixany
          aix => vitesse 300 bauds; 24 lignes; 80 colonnes~erase = ^?; eol = <indéfini>; => 300 rows 24 cols 80 erase ^? eol undef
          aix-ps2 => speed 300 baud, 0 rows, 0 columns; tabs cbreak~erase  kill   eof~^H     ^U     ^D => old 300 sg_flags 0332
          linux => speed 300 baud; rows 0; columns 0; line = 0;~erase = ~; kill = @; => 300 erase ^J kill @
          linux => speed 300 baud;stty: standard input: Invalid argument line = 0; kill = @; -echo => 300 kill @ -echo
          linux => ➜  src stty -a~speed 300 baud; line = 0;~➜  src => 300
          linux => $ clear~$ stty -aF /dev/ttyS0 # the modem~speed 300 baud; line = 0;~$ exit => 300
          linux => $ ssh box 'stty -a'~speed 300 baud; line = 0; => 300
          linux => $ stty erase # kill @ => erase # kill @
          linux => speed 300 baud;~rows 24;~columns 80; line = 0; => 300 rows 24 cols 80
          solaris => stty tty37 async => tab1 ff1 vt1 cr2 nl1
          v7 => stty 37 => tab1 ff1 cr2 nl1
          linux => > speed 300 baud; line = 0;~> -echo => 300 -echo
          linux => \033[32m$\033[0m stty -a~\033[?2004lspeed 300 baud; line = 0; => 300
          linux => \033[33mioctl\033[0m(fd=0, op=TIOCSWINSZ, argp={ws_row=24, ws_col=80, ...}) = 0 => rows 24 cols 80
          linux => [pid 7] ioctl(0, TIOCGWINSZstrace: Process 8 attached~ <unfinished ...>~[pid 7] <... ioctl resumed>, {ws_row=24, ws_col=80, ...}) = 0 => rows 24 cols 80
          linux => Name (or "q"): ioctl(0, TIOCGWINSZ, {ws_row=24, ws_col=80, ...}) = 0 => rows 24 cols 80
          linux => ioctl(0, TCSETS, {c_line=N_GSM0710, ...}) = 0~ioctl(0, TCSETS, {c_iflag=, ...})~= -1 EIO (x) => line 21
          linux => {B300 opost isig -icanon -echo ...} => 300 -icanon -echo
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
          bsd43 => TIOCLSET 0514 0000 => 05140000
          aix => TIOCSWINSZ 0x0018 0x0050 0x0000 0x0000 => 0018005000000000
          linux => TIOCMSET 0x00000006 => 06000000
          linux => {c_iflag = 0, c_oflag = 5, c_cflag = 191, c_lflag = 0, c_line = 0 '\\000', c_cc = "\\003,\\b\\"\\004\\000\\001"} => 00000500bf00000000032c08220400010000
          linux => TIOCSWINSZ 0x40 <w>: 0x18 0x00 0x50 0x00~0x01 0x00 0x00 0x00~(gdb) => 1800500001000000
          linux => TIOCSWINSZ x/ug &w~0x40 <w>: 18446462598738083864 => 180050000000ffff
          linux => 5    ioctl(0, TIOCGWINSZ, &w);~$1 = {ws_row = 24, ws_col = 80, ws_xpixel = 0, ws_ypixel = 0} => 1800500000000000
          linux => ioctl(0, TIOCSPGRP, [258<bash>]) = 0 => 02010000
          linux => {c_iflag = 0, c_oflag = 0, c_cflag = 0, c_lflag = 0, c_line = 0, c_cc = {0x1 <repeats 32 times>}, {__ispeed = 9600, c_ispeed = 9600}} => 000000000000000000000000000000000001010101010101010101010101010101010101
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
          show => $ stty 300~$ ssh box stty -echo => unknown stty word
          show => speed 300 baud;~dsusp = ^Y; => has no dsusp character; name the profile
          show => new tty, speed 300 baud; -tabs crt => that of bsd43
          decode => {c_iflag = 0 '\\000', c_oflag = 5 '\\005'} => p/c shows only one byte
          decode => TIOCSWINSZ x/4ch &w~0x40: 24 '\\030' 80 'P' 0 '\\000' 0 '\\000' => x/c shows only one byte
          decode => TIOCSWINSZ 0x40: 18 01 50 01~0x44: 10 01 10 01 => is not clear
          decode => 0x40 <w>: 0x0018 0x0050 0x0000 0x0000 => may be a winsize or the start of a termios
          show => ioctl(0, TIOCGETA, 0x40) = 0~ioctl(0, TIOCGWINSZ, {ws_row=24, ...}) = 0 => line 1: unknown linux request "TIOCGETA"
          """)
  void whatCouldBeMisreadIsRefused(String command, String paste, String cause) {
    Run run = run(paste.replace('~', '\n'), command, "linux", "-");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aShortListingOverrulesTheModesThatItIsSilentAbout() {
    Json modes =
        run("speed 38400 baud; line = 0;\n-imaxbel\n", "show", "--json", "--initial", "linux", "-")
            .json();
    assertEquals(
        "BRKINT|ICRNL|IXON",
        modes.get("views").get("termios").get("fields").get("c_iflag").get("text").text());
  }

  @Test
  void x86sSavedModesAreForeignOnMips() {
    String saved = "4500:5:bf:8a3b:3:1c:7f:15:4:0:1:0:11:13:1a:0:12:f:17:16" + ":0".repeat(16);
    assertTrue(run(saved, "show", "linux-mips", "-").err().contains("looks like that of linux"));
  }

  @Test
  void aLineWrappedAnywhereMeansTheSame() {
    String saved = "4500:5:bd:8a3b:3:1c:8:15:4:0:1:0:11:13:1a:0:12:f:17:16" + ":0".repeat(16);
    assertWrapsFrom(70, saved);
    assertWrapsFrom(
        9, "ioctl(0, SNDCTL_TMR_START or TCSETS, {B300 opost isig -icanon -echo ...}) = -1");
    assertWrapsFrom(9, "ioctl(0, TCSETS, {c_iflag=ICRNL|IXON, c_cc=\"\\x01\\x02\\x03\"}) = 0");
  }

  private static void assertWrapsFrom(int narrowest, String line) {
    String whole = run(line, "show", "--json", "linux", "-").json().get("modes").text();
    for (int width = narrowest; width < line.length(); width++) {
      String wrapped = line.substring(0, width) + "\n" + line.substring(width);
      assertEquals(
          whole, run(wrapped, "show", "--json", "linux", "-").json().get("modes").text(), wrapped);
    }
  }

  @Test
  void aRequestsStructureMayBeInAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("window.txt"), "18 00 50 00 00 00 00 00\n");
    Run run = run("", "decode", "--json", "linux", "TIOCSWINSZ", file.toString());
    assertEquals("1800500000000000", run.json().get("hex").text());
    assertEquals("ttycompat: absent.txt: no such file\n", Run.of("show linux absent.txt").err());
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

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          help shwo => unknown command "shwo"; the nearest is "show"
          decode TCGETS => Missing required option: '--profile
          try v7 --hlep => unknown option "--hlep"; the nearest is "--help"
          """)
  void aMistakenShortFormIsExplained(String line, String cause) {
    Run run = Run.of(line);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aRequestThatIsNotServedIsExplainedWithAnyArgument() {
    assertEquals(
        new Run(0, Run.of("decode solaris TIOCSETD").out(), ""),
        Run.of("decode solaris TIOCSETD 02000000"));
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
