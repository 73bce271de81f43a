package org.ttycompat.ioctl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.termios.Termios;

class SttyTest {
  private static final Profile LINUX = Profile.named("linux");
  private static final TtyState NEW_PTY = LINUX.initialModes(Device.PTY);
  private static final String DUMP = "500:5:bf:8a3b:3:1c:7f:15:4:0:1:0:11:13:1a:0:12:f:17:16:0";

  static List<Json> recorded() throws IOException {
    try (InputStream in = SttyTest.class.getResourceAsStream("/gnu-stty.jsonl")) {
      String text = new String(in.readAllBytes(), UTF_8);
      return text.lines().map(line -> Json.parse("", line)).filter(Json::exists).toList();
    }
  }

  static List<String> profiles() {
    return Profile.names();
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void wordsAndListingsGiveTheModesThatGnuSttyDid(Json run) {
    String dump = run.get("-g").text();
    Json words = run.get("words");
    String[] typed =
        words.isText()
            ? words.text().split(" ")
            : words.items().stream().map(Json::text).toArray(String[]::new);
    assertEquals(dump, dump(Stty.parse(LINUX, typed).applyTo(NEW_PTY)));

    TtyState other = Stty.parse(LINUX, "raw -echo -tabs 300 erase x eol y").applyTo(NEW_PTY);
    assertEquals(dump, dump(Stty.parse(LINUX, dump).applyTo(other)));
    if (run.get("-a").exists()) {
      String listing = run.get("-a").text();
      assertEquals(dump, dump(Stty.parse(LINUX, listing).applyTo(other)));
      assertEquals(dump, dump(Stty.parse(LINUX, listing.replace("\n", "\r\n")).applyTo(other)));
    }
  }

  @Test
  void takesAListingThatAShellHasSplit() {
    String[] pieces = "speed 300 baud; rows 24; columns 80; line = 0; kill = @; -echo".split(" ");
    Stty stty = Stty.parse(LINUX, pieces);
    assertEquals(Stty.parse(LINUX, "300 kill @ -echo").applyTo(NEW_PTY), stty.applyTo(NEW_PTY));
    assertEquals(new WindowSize(24, 80, 5, 6), stty.resize(new WindowSize(1, 2, 5, 6)));
  }

  @ParameterizedTest
  @CsvSource({
    "evenp, EVEN, 7",
    "parity, EVEN, 7",
    "oddp, ODD, 7",
    "oddp -oddp, NONE, 8",
    "-pass8, EVEN, 7",
    "-litout, EVEN, 7",
    "cs5 parenb cmspar, SPACE, 5"
  })
  void setsTheFramesThatAPseudoTerminalCannotRecord(String words, String parity, int bits) {
    TtyState modes = Stty.parse(LINUX, words).applyTo(NEW_PTY);
    assertEquals(parity, modes.parity().name());
    assertEquals(bits, modes.dataBits());
  }

  @ParameterizedTest
  @CsvSource({
    "v7, -tabs nl -echo raw, 06040",
    "v7, tabs cbreak lcase tandem, 037",
    "v7, tabs raw cooked oddp, 0130",
    "bsd43, -evenp -oddp -icanon cr2, 020032"
  })
  void beforeTermioTheWordsAreSgttyFlags(String name, String words, String flags) {
    Profile profile = Profile.named(name);
    TtyState modes = Stty.parse(profile, "-evenp -oddp", words).applyTo(profile.saneModes());
    assertEquals(Long.decode(flags), Sgttyb.view(profile).read(modes).flags());
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void saneUndoesRawOnEveryPlatform(String name) {
    Profile profile = Profile.named(name);
    TtyState raw = Stty.parse(profile, "RAW -Echo erase x").applyTo(profile.saneModes());
    assertFalse(raw.has(Mode.ICANON) || raw.has(Mode.ISIG) || raw.has(Mode.ECHO));
    TtyState back = Stty.parse(profile, "sane").applyTo(raw);
    assertEquals(List.of(), Views.differences(profile, profile.saneModes(), back));
  }

  @Test
  void reachesSynonymsAndFlagsThatAreOnlyStored() {
    Profile macos = Profile.named("macos");
    TtyState modes = Stty.parse(macos, "crtscts").applyTo(macos.saneModes());
    assertTrue(modes.has(Mode.CCTS_OFLOW) && modes.has(Mode.CRTS_IFLOW));
    assertEquals(macos.saneModes(), Stty.parse(macos, "-crtscts").applyTo(modes));

    Profile solaris = Profile.named("solaris");
    TtyState stored = Stty.parse(solaris, "defecho").applyTo(TtyState.BLANK);
    assertEquals(010000, Termios.view(solaris).read(stored).word(Setting.Word.LOCAL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "linux | -ecoh | unknown stty word \"-ecoh\"; the nearest is \"-echo\"",
        "linux | erase | erase needs a character such as ^C, # or undef",
        "linux | min 256 | min needs a number from 0 to 255, not \"256\"",
        "linux | -cs8 | cs8 is a value of a field; select another instead",
        "linux | dsusp ^Y | linux has no dsusp character",
        "linux | 500:5:bf | the output of stty -g is cut short: it has only 3 numbers",
        "linux | " + DUMP + ":100 | number 22 of stty -g is not 1 to 2 hexadecimal digits",
        "linux | " + DUMP + ":0:0:0:1 | stty -g sets a character beyond the 19 that linux has",
        "macos | gfmt1:cflag=4b00:iflag=6b02 | the output of stty -g is cut short: it has no lflag",
        "linux | $ stty -a | the paste holds none of the modes that stty prints",
        "linux | page | linux has no paging",
        "v7 | echoe | v7 has no echoe",
        "v7 | crt | v7 has no crt",
        "v7 | min 2 | v7 has no min",
        "v7 | rows 24 | v7 has no window size",
        "v7 | line 2 | v7 has no line discipline 2",
        "v7 | -opost | v7 cannot set \"-opost\" together with the other modes",
        "sysv | 9601 | sysv cannot set \"speed 9601\" together with the other modes",
        "sysv | ispeed 300 | sysv cannot set \"ispeed 300\" together with the other modes",
        "sysv | min 9 | sysv cannot set \"min 9\" together with the other modes"
      })
  void refusesWhatWouldNotTakeEffect(String name, String words, String message) {
    Profile profile = Profile.named(name);
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Stty.parse(profile, words).applyTo(profile.saneModes()));
    assertEquals(message, refusal.getMessage());
  }

  /** The modes as {@code stty -g} prints them, with the C library's 32 slots. */
  private static String dump(TtyState modes) {
    Termios termios = Termios.view(LINUX).read(modes);
    StringJoiner text = new StringJoiner(":");
    for (Setting.Word word : Setting.Word.values()) {
      text.add(Long.toHexString(termios.word(word)));
    }
    for (byte slot : Arrays.copyOfRange(termios.toBytes(), 17, 17 + 32)) {
      text.add(Integer.toHexString(slot & 0xff));
    }
    return text.toString();
  }
}
