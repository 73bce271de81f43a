package org.ttycompat.profiles.abi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/** A user's profile, saved in the ways that people and editors save it. */
class SavedFilesTest {
  @TempDir Path folder;

  @Test
  void aFormat1FileKeepsItsMeaning() {
    Platform platform = ProfileFiles.load(Samples.FORMAT_1);
    assertEquals("The PS/2 in the Zürich workshop", platform.description());
    assertEquals(0x54ab, platform.requests().get("TCGLEN"));
    assertFalse(platform.requests().containsKey("TCLOG"));
    assertFalse(platform.driver().has(Trait.CLOSE_CLEARS_WINDOW));
    assertEquals(54, platform.number(Errno.EAGAIN));
    assertEquals(OptionalInt.of(20), platform.number(Signal.SIGWINCH));
    assertEquals(
        Optional.of(Result.failure(Errno.EPERM)), platform.requestTable().fixedAnswer("TIOCSTI"));
    ModeCodec termio = platform.codec("termio");
    Samples.assertBytes(
        "2000 0000 04bd 000a 02 03160815 04ffff00 000000", termio.encode(platform.saneModes()));
    Samples.assertBytes(
        "0000 0000 08b9 0000 00 03160815 0400ff00 000000",
        termio.encode(platform.initialModes(Device.SERIAL)));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
  void anyUnicodeEncodingWillDo(Charset charset, boolean marked) throws IOException {
    assertSameProfile(((marked ? "\ufeff" : "") + clean()).getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\r\n", "\r", "\n\n \t\n", " // note\r\n", " # note\n", "\n/* two\nlines */"})
  void lineEndsBlankLinesAndCommentsDoNotMatter(String lineEnd) throws IOException {
    assertSameProfile(clean().replace("\n", lineEnd).getBytes(UTF_8));
  }

  @Test
  void namesMayBeInSmallLetters() throws IOException {
    assertSameProfile(respell("\"[-^]?[A-Z][A-Z0-9_]*\"", word -> word.toLowerCase(Locale.ROOT)));
  }

  @Test
  void wordsAndHexMayBeInCapitals() throws IOException {
    assertSameProfile(
        respell(
            "\"(0x\\w+|workshop|aix-ps2|headers|big|pty|undef|close-clears-window)\"",
            word -> word.toUpperCase(Locale.ROOT)));
  }

  @Test
  void aTraitOverridesTheInheritedOneInAnySpelling() {
    assertFalse(
        Samples.patch("linux", "'driver': {'traits': {'CLOSE_KEEPS_MODES': false}}")
            .driver()
            .has(Trait.CLOSE_KEEPS_MODES));
  }

  @Test
  void aLegacyCodePageIsRefusedWithTheFix() throws IOException {
    Path file =
        Files.write(folder.resolve("old.json"), clean().getBytes(Charset.forName("windows-1252")));
    assertEquals(
        file + ":7: the text is neither UTF-8 nor UTF-16; save it as UTF-8",
        assertThrows(FormatException.class, () -> Profile.load(file)).getMessage());
  }

  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void aResolvedProfileLoadsAsItself(String name) {
    Platform platform = ProfileFiles.bundled(name);
    assertSame(platform, Profile.resolve(" " + name.toUpperCase(Locale.ROOT)));
    assertEquals(
        Samples.meaning(platform), Samples.meaning(ProfileFiles.parse(name, platform.toJson())));
  }

  @Test
  void aParentFileIsFoundBesideItsChild() throws IOException {
    Files.copy(Samples.FORMAT_1, folder.resolve("base.json"));
    Path child = Files.createDirectory(folder.resolve("site")).resolve("child.json");
    Files.writeString(child, Samples.patchText("../base.json", "'initial': {'min': 9}"));
    TtyState state = Profile.resolve(child.toString()).initialModes(Device.PTY);
    assertEquals(List.of(9, 40), List.of(state.min(), state.pageLength()));
  }

  @Test
  void aSynonymKeepsItsNumberWhenItsMainNameMoves() {
    assertEquals(
        Optional.of("FIONREAD"), ProfileFiles.bundled("linux").requestTable().nameOf(0x541b));
    assertEquals(
        Optional.of("TIOCINQ"),
        Samples.patch("linux", "'requests': {'FIONREAD': 7}").requestTable().nameOf(0x541b));
  }

  private static String clean() throws IOException {
    return Files.readString(Samples.FORMAT_1);
  }

  private static byte[] respell(String words, UnaryOperator<String> change) throws IOException {
    String text =
        Pattern.compile(words).matcher(clean()).replaceAll(word -> change.apply(word.group()));
    assertNotEquals(clean(), text);
    return text.getBytes(UTF_8);
  }

  private void assertSameProfile(byte[] saved) throws IOException {
    Path file = Files.write(folder.resolve("saved.json"), saved);
    assertEquals(
        Samples.meaning(ProfileFiles.load(Samples.FORMAT_1)),
        Samples.meaning(ProfileFiles.load(file)));
  }
}
