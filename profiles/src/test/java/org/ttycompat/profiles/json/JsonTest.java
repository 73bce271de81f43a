package org.ttycompat.profiles.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.json.PackageVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/** The build runs this on the oldest Jackson and on the newest, and the words must be the same. */
class JsonTest {
  @Test
  @EnabledIfSystemProperty(named = "oldestJackson", matches = ".+")
  void theOldestJacksonIsInUseWhenItShouldBe() {
    assertEquals(System.getProperty("oldestJackson"), PackageVersion.VERSION.toString());
  }

  @Test
  void limitsAreNamed() {
    assertOverLimit("Document nesting depth (17)", 16, "[".repeat(17));
    assertOverLimit("Token count (100001)", 100_000, "[" + "1,".repeat(99_999) + "]");
    assertOverLimit("Number value length (1001)", 1000, "-" + "1".repeat(1001));
    assertOverLimit("Name length (50001)", 50_000, "{\"" + "k".repeat(50_001) + "\":1}");
  }

  @Test
  void aSavedDocumentIsLimitedOnlyInDepth() {
    assertEquals(100_000, Json.parseSaved("f", "[" + "1,".repeat(100_000) + "]").items().size());
    assertEquals(
        6_000_000, Json.parseSaved("f", '"' + "x".repeat(6_000_000) + '"').text().length());
    assertThrows(
        FormatException.class, () -> Json.parseSaved("f", "[".repeat(17) + "]".repeat(17)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":1      | Unexpected end-of-input: expected close marker for Object
          [1}         | Unexpected close marker '}': expected ']'
          {"a" 1}     | Unexpected character ('1' (code 49)): was expecting a colon to separate field name and value
          {"a":1,"a":2} | Duplicate field 'a'
          NaN         | Non-standard token 'NaN'
          1 2         | more text after the end of the value
          """)
  void mistakesAreExplained(String text, String cause) {
    assertEquals("f: bad JSON: " + cause, refusal(text));
  }

  @Test
  void everyBundledFileReadsAsItDoesWithJackson() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of("src/main/resources/org/ttycompat/profiles"))) {
      files = all.filter(file -> !file.endsWith("profile.schema.json")).toList();
    }
    assertTrue(files.size() > Profile.names().size());
    for (Path file : files) {
      String text = Files.readString(file);
      assertEquals(
          Json.parse("f", text).toString(),
          Json.parseBundled("f", text).toString(),
          file.toString());
    }
  }

  @Test
  void anEmptyTextHasNoValue() {
    assertFalse(Json.parse("f", " // nothing").exists());
  }

  @ParameterizedTest
  @CsvSource({"1.5", "1e999", "9007199254740993.0", "9223372036854775808", "true"})
  void onlyAnExactWholeNumberIsOne(String text) {
    Json json = Json.parse("f", text);
    assertThrows(FormatException.class, () -> json.unsigned(8));
  }

  @Test
  void writesWhatItReadInPrintableAscii() {
    Json json =
        Json.parse("f", "{\"a\": [1, 2.5, null, true], \"b\": {}, \"c\": \"\u00e9\u007f\"}");
    assertEquals("{\"a\":[1,2.5,null,true],\"b\":{},\"c\":\"\\u00E9\\u007f\"}", json.toString());
    assertEquals(
        "{\n  \"a\": [ 1, 2.5, null, true ],\n  \"b\": { },\n  \"c\": \"\\u00E9\\u007f\"\n}",
        json.toPrettyString());
  }

  private static void assertOverLimit(String found, int most, String text) {
    assertEquals(
        "f: over a limit: " + found + " exceeds the maximum allowed (" + most + ")", refusal(text));
  }

  private static String refusal(String text) {
    return assertThrows(FormatException.class, () -> Json.parse("f", text)).getMessage();
  }
}
