package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/** Each mistake gets one message with the file, the place and the cause. */
class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'request': {}                                    | request: unknown key "request"; the nearest is "requests"
      'driver': {'inputlimit': 99}                     | driver.inputlimit: unknown key "inputlimit"; the nearest is "inputLimit"
      'driver': {'lineage': 'linx'}                    | driver.lineage: unknown lineage "linx"; the nearest is "linux"
      'flags': {'lflag': {'ICANNON': 2}}               | flags.lflag.ICANNON: unknown flag "ICANNON"; the nearest is "ICANON"
      'flags': {'oflag': {'XTAB': 2}}                  | flags.oflag.XTAB: unknown flag "XTAB"; the nearest is "XTABS"
      'characters': {'slots': {'VTIM': 5}}             | characters.slots.VTIM: unknown character "VTIM"; the nearest is "VTIME"
      'sane': {'modes': ['ECHO', '-ixonn']}            | sane.modes[1]: unknown mode "IXONN"; the nearest is "IXON"
      'requests': {'TCGETZ2': null}                    | requests.TCGETZ2: nothing to remove: unknown key "TCGETZ2"; the nearest is "TCGETS2"
      'requests': {'tiocgwinz': 1}                     | requests.tiocgwinz: unknown request "TIOCGWINZ"; the nearest is "TIOCGWINSZ"; a new one needs an entry in answers
      'requests': {'TCGETS': 1, 'tcgets': 2}           | requests.tcgets: duplicate key "TCGETS"
      'driver': {'traits': {'a-b': true, 'A_B': true}} | driver.traits.A_B: duplicate key "a-b"
      'flags': {'lflag': {'ECHO': 1}}                  | flags.lflag.ISIG: its bits overlap those of ECHO
      'flags': {'lflag': {'ECHO': '0x300000'}}         | flags.lflag.ECHO: a flag is exactly one bit
      'flags': {'cflag': {'CLOCAL': 1}}                | flags.cflag.CLOCAL: its bits overlap those of CBAUD or CIBAUD
      'flags': {'cflag': {'TIOCM_LE': 1}}              | flags.cflag.TIOCM_LE: its bits overlap those of CBAUD or CIBAUD
      'flags': {'cflag': {'CSIZE': '0x300'}}           | flags.cflag.CSIZE: the values of this field take the bits 0x30
      'flags': {'cflag': {'BOTHER': 13}}               | flags.cflag.BOTHER: is also the code of B9600
      'flags': {'cflag': {'BOTHER': '0x2000'}}         | flags.cflag.BOTHER: does not fit CBAUD
      'flags': {'cflag': {'CBAUDEXT': 1}}              | flags.cflag: the bit of CBAUDEXT or CIBAUDEXT overlaps the field that it extends
      'speeds': {'B7200': 13}                          | speeds.B7200: clashes with the code of 9600 baud
      'speeds': {'B7200': 16}                          | flags.cflag.CBAUD: too narrow for the code of B7200
      'characters': {'slots': {'VQUIT': 0}}            | characters.slots.VQUIT: its slot is that of VINTR
      'characters': {'slots': {'VEOL2': 19}}           | characters.slots.VEOL2: 19 does not fit: the range is 0 to 18
      'characters': {'termioSlots': {'VEOF': 8}}       | characters.termioSlots.VEOF: 8 does not fit: the range is 0 to 7
      'structures': {'termio': {'size': 16}}           | structures.termio.members.c_cc: ends beyond the structure's 16 bytes
      'structures': {'termio': {'members': {'c_oflag': {'offset': 1}}}} | structures.termio.members.c_oflag: overlaps c_iflag
      'structures': {'termio': {'size': 257}}          | structures.termio.size: 257 does not fit: the range is 1 to 256
      'driver': {'inputLimit': 16385}                  | driver.inputLimit: 16385 does not fit: the range is 64 to 16384
      'flags': {'iflag': {'IXON': '0x100000000'}}      | flags.iflag.IXON: 0x100000000 does not fit: the range is 0 to 4294967295
      'requests': {'TCSETS': '0x5401'}                 | requests.TCSETS: its number is also that of TCGETS; change one, or list one in synonyms
      'signals': {'SIGQUIT': 2}                        | signals.SIGQUIT: its number is also that of SIGINT
      'errno': {'EWOULDBLOCK': 5}                      | errno.EWOULDBLOCK: its number is also that of EIO
      'constants': {'TCOFLUSH': 0}                     | constants.TCOFLUSH: its number is also that of TCIFLUSH
      'acceptedRequests': [{'mask': 1, 'value': 2}]    | acceptedRequests[0].value: has bits outside the mask, so no request would match
      'requests': {'A\\u001b[2J': 1}                   | requests.A\\x1b[2J: a name is up to 64 letters, digits and _, as in C
      'description': 'a\\u001b[2J'                     | description: control characters are not allowed here
      'assumed': {'a\\u009b': 'b'}                     | assumed.a\\x9b: control characters are not allowed here
      """)
  void inAPatch(String members, String message) {
    assertEquals("mine.json: $." + message, refusal(Samples.patchText("linux", members)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'fromat': 1}                                  | : $.fromat: unknown key "fromat"; the nearest is "format"
      {'format': 1, 'Name': 'a'}                     | : $.Name: unknown key "Name"; the nearest is "name"
      {'format': 1, 'name': 'a', 'extend': 'v7'}     | : $.extend: unknown key "extend"; the nearest is "extends"
      {'format': 1, 'name': 'a', 'extends': 'bsd42'} | : $.extends: unknown profile "bsd42"; the nearest is "bsd43"
      {'format': 2, 'novelty': 1}                    | : $.format: format 2 is newer than format 1, the last that this release reads; upgrade ttycompat
      []                                             | : $: expected an object, not an array
      {~'name': 'a',~'name': 'b'}                    | :3: bad JSON: Duplicate field 'name'
      {~'format': 0x1}                               | :2: bad JSON: write hexadecimal and octal numbers in quotes, as in "0x5401"
      {~'format': 01}                                | :2: bad JSON: write hexadecimal and octal numbers in quotes, as in "0x5401"
      {}~{}                                          | :2: bad JSON: more text after the end of the value
      """)
  void inTheDocument(String text, String message) {
    assertEquals("mine.json" + message, refusal(text.replace('\'', '"').replace("~", "\r\n")));
  }

  @Test
  void aMemberTooNarrowForItsFlags() {
    assertEquals(
        "mine.json: $.structures.sgttyb.members.sg_flags.bytes: 1 does not fit: the range is 2 to 8",
        refusal(
            Samples.patchText(
                "v7", "'structures': {'sgttyb': {'members': {'sg_flags': {'bytes': 1}}}}")));
  }

  @Test
  void aCycleShowsItsRoute() throws IOException {
    Path first = write("a.json", "b.json", "");
    write("b.json", "a.json", "");
    assertEquals(first + ": $.extends: a cycle: a.json -> b.json -> a.json", refusal(first));
  }

  @Test
  void aParentsMistakeIsBlamedOnTheParent() throws IOException {
    Path parent = write("parent.json", "v7", "'initial': {'min': 256}");
    assertEquals(
        parent + ": $.initial.min: 256 does not fit: the range is 0 to 255",
        refusal(write("child.json", "parent.json", "")));
  }

  @Test
  void aMissingFile() throws IOException {
    Path absent = folder.resolve("absent.json");
    assertEquals(absent + ": no such file", refusal(absent));
    Path child = write("child.json", "linus", "");
    assertEquals(
        child + ": $.extends: no such file, and unknown name \"linus\"; the nearest is \"linux\"",
        refusal(child));
  }

  @Test
  void aChainMayHaveSixteenFiles() throws IOException {
    write("1.json", "v7", "");
    for (int link = 2; link <= 17; link++) {
      write(link + ".json", (link - 1) + ".json", "");
    }
    assertEquals("mine", Profile.load(folder.resolve("16.json")).name());
    assertTrue(refusal(folder.resolve("17.json")).contains("$.extends: more than 16 files"));
  }

  @Test
  void aHugeFileIsRefusedWithoutBeingReadWhole() throws IOException {
    Path file = folder.resolve("huge.json");
    // Sparse, and longer than any array could hold.
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(5L << 30);
    }
    assertEquals(file + ": longer than the limit of 1048576 characters", refusal(file));
  }

  @Test
  void nestingTokensAndEntriesAreLimited() {
    assertTrue(refusal("[".repeat(17)).matches("mine.json: over a limit: .*depth.*\\(16\\)"));
    assertTrue(
        refusal("[" + "0,".repeat(100_001) + "]")
            .matches("mine.json: over a limit: .*\\(100000\\)"));
    String speeds =
        IntStream.range(1, 30_000)
            .mapToObj(baud -> "'B" + baud + "': " + baud)
            .collect(Collectors.joining(","));
    assertEquals(
        "mine.json: $.speeds: more than the limit of 512 entries",
        refusal(Samples.patchText("macos", "'speeds': {" + speeds + "}")));
  }

  @Test
  void aLongKeyIsCutShort() {
    assertTrue(refusal(Samples.patchText("v7", "'" + "k".repeat(40_000) + "': 1")).length() < 250);
  }

  private Path write(String name, String parent, String members) throws IOException {
    return Files.writeString(folder.resolve(name), Samples.patchText(parent, members));
  }

  private static String refusal(String text) {
    return assertThrows(FormatException.class, () -> ProfileFiles.parse("mine.json", text))
        .getMessage();
  }

  private static String refusal(Path file) {
    return assertThrows(FormatException.class, () -> Profile.load(file)).getMessage();
  }
}
