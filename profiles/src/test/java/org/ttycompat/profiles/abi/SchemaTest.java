package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

class SchemaTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(ProfileFiles.schema());

  /** The schema's complaints about a document, which may have comments. */
  static List<String> complaints(String text) {
    return SCHEMA.validate(Json.parse("test", text).toString(), InputFormat.JSON).stream()
        .map(Object::toString)
        .toList();
  }

  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void acceptsABundledProfileAsWrittenAndAsResolved(String name) {
    assertEquals(List.of(), complaints(ProfileFiles.resource(name)));
    assertEquals(
        List.of(),
        complaints(Profile.named(name).borrowing(Structure.TERMIOS, Structure.SGTTYB).toJson()));
  }

  @Test
  void acceptsAUsersPatch() throws IOException {
    assertEquals(List.of(), complaints(Files.readString(Samples.FORMAT_1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'flag': {}",
        "'flags': {'xflag': {}}",
        "'flags': {'iflag': {'IXON': true}}",
        "'flags': {'iflag': {'IX ON': 1}}",
        "'driver': {'lineage': 'vms'}",
        "'driver': {'limit': 99}",
        "'driver': {'inputLimit': 63}",
        "'driver': {'traits': {'fast': true}}",
        "'driver': {'pairs': {'style': 'conpty'}}",
        "'driver': {'pairs': {'limit': 0}}",
        "'driver': {'pairs': {'lockedOpen': 'never'}}",
        "'driver': {'pairs': {'openFlags': {'O_SYNC': 1}}}",
        "'model': {'intBytes': 3}",
        "'known': {'numbers': 'guessed'}",
        "'structures': {'termiox': {}}",
        "'structures': {'termio': {'length': 18}}",
        "'structures': {'termio': {'members': {'ws_row': {}}}}",
        "'structures': {'termio': {'members': {'c_iflag': {'count': 1}}}}",
        "'structures': {'termio': {'members': {'c_iflag': {'bytes': 3}}}}",
        "'characters': {'slots': {'VINTR': 64}}",
        "'speeds': {'FAST': 1}",
        "'requests': {'TCGETS': '0x'}",
        "'requests': {'TCGETS': '089'}",
        "'requests': {'TCGETS': -1}",
        "'requests': {'TCGETS': 4294967296}",
        "'answers': {'TCGETS': 'EWHAT'}",
        "'acceptedRequests': [{'mask': 1}]",
        "'errno': {'EDOM': 33}",
        "'signals': {'SIGINT': 0}",
        "'initial': {'min': 256}",
        "'sane': {'modes': 'ECHO'}",
        "'serial': {'baud': 300}"
      })
  void refusesWhatTheLoaderRefuses(String members) {
    assertNotEquals(List.of(), complaints(Samples.patchText("linux", members)));
    assertThrows(FormatException.class, () -> Samples.patch("linux", members));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{'format': 1, 'extends': 'linux'}",
        "{'name': 'a', 'extends': 'linux'}",
        "{'format': 2, 'name': 'a', 'extends': 'linux'}",
        "{'format': 1, 'name': 'a'}"
      })
  void refusesAnIncompleteOrNewerDocument(String text) {
    assertNotEquals(List.of(), complaints(text.replace('\'', '"')));
  }

  @Test
  void listsTheWordsThatTheLoaderKnows() throws IOException {
    assertWords("/properties/driver/properties/lineage", Lineage.values());
    assertWords("/properties/driver/properties/device", Device.values());
    assertWords("/properties/driver/properties/acquisition", DriverSpec.Acquisition.values());
    assertWords("/properties/driver/properties/traits/propertyNames", Trait.values());
    assertWords(
        "/properties/driver/properties/jobControl/properties/rules/propertyNames",
        JobRule.values());
    assertWords("/properties/driver/properties/pairs/properties/style", PairRules.Style.values());
    assertWords("/properties/sgtty", SgttyStyle.values());
    assertWords("/properties/signals/propertyNames", Signal.values());
    assertWords("/$defs/errno", Errno.values());
    assertWords("/$defs/evidence", Platform.Evidence.values());
  }

  private static void assertWords(String pointer, Enum<?>[] constants) throws IOException {
    JsonNode words = new ObjectMapper().readTree(ProfileFiles.schema()).at(pointer + "/enum");
    assertEquals(
        Stream.of(constants).map(Words::spelling).toList(),
        words
            .valueStream()
            .filter(JsonNode::isTextual)
            .map(word -> word.asText().toLowerCase(Locale.ROOT))
            .toList());
  }
}
