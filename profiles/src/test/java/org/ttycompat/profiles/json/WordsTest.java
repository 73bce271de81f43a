package org.ttycompat.profiles.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.ControlChar;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "21505,21505",
    "0x5401,21505",
    "0XaB,171",
    "052001,21505",
    "0,0",
    "-7,-7",
    "0xffffffffffffffff,-1"
  })
  void readsNumbersAsCDoes(String text, long value) {
    assertEquals(OptionalLong.of(value), Words.number(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0x", "089", "1.5", "1,000", "0x10000000000000000"})
  void refusesOtherNumbers(String text) {
    assertEquals(OptionalLong.empty(), Words.number(text));
  }

  @ParameterizedTest
  @CsvSource({"^c,3", "^-,-1", "UNDEF,-1", "0,48", "0177,127", "0x1b,27"})
  void readsCharactersAsSttyDoes(String text, int value) {
    assertEquals(OptionalInt.of(value), Words.character(text));
  }

  @Test
  void readsEveryCharacterAsItIsShown() {
    for (int value = ControlChar.DISABLED; value <= 0xff; value++) {
      assertEquals(OptionalInt.of(value), Words.character(ControlChar.describe(value)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shwo,show",
    "DECOD,decode",
    "tarnslat,translate",
    "transl,translate",
    "go,",
    "shell,"
  })
  void suggestsOnlyWhatIsNear(String typed, String near) {
    String suggestion = near == null ? "" : "; the nearest is \"" + near + "\"";
    assertEquals(
        "unknown word \"" + typed + "\"" + suggestion,
        Words.unknown("word", typed, List.of("show", "decode", "translate", "try")));
  }

  @Test
  void escapesWhatCouldActOnATerminal() {
    assertEquals("é\\x1b\\x9b\\u202e", Words.printable("é\u001b\u009b\u202e"));
  }
}
