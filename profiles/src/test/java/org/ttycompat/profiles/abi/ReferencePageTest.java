package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Device;
import org.ttycompat.api.Mode;
import org.ttycompat.profiles.Profile;

class ReferencePageTest {
  private static final Path PAGE = Samples.REPOSITORY.resolve("docs/profiles.md");

  @Test
  void theExamplesDoWhatThePageSays() throws IOException {
    List<String> examples =
        Pattern.compile("(?s)```json\n(.*?)```")
            .matcher(Files.readString(PAGE))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertEquals(2, examples.size());
    examples.forEach(example -> assertEquals(List.of(), SchemaTest.complaints(example)));

    Platform ps2 = ProfileFiles.parse("first example", examples.get(0));
    assertEquals(Optional.of("TCGLEN"), ps2.requestTable().nameOf(0x5440));
    assertEquals(
        Optional.empty(),
        ps2.requestTable().nameOf(Profile.named("aix-ps2").requests().get("TCGLEN")));

    Platform linux = ProfileFiles.parse("second example", examples.get(1));
    assertFalse(linux.encodings().layouts().containsKey("termios2"));
    assertEquals(
        Profile.named("linux")
            .initialModes(Device.PTY)
            .withCharacter(ControlChar.VERASE, 8)
            .with(Mode.IUTF8)
            .without(Mode.ECHOCTL),
        linux.saneModes());
  }

  @Test
  void namesEveryKeyOfTheSchema() throws IOException {
    String page = Files.readString(PAGE);
    Set<String> keys = new TreeSet<>();
    collectKeys(new ObjectMapper().readTree(ProfileFiles.schema()), keys);
    assertTrue(keys.contains("minCopySlot"));
    assertEquals(List.of(), keys.stream().filter(key -> !page.contains("`" + key + "`")).toList());
  }

  @Test
  void explainsEveryTrait() throws IOException {
    String page = Files.readString(PAGE);
    for (Trait trait : Trait.values()) {
      assertTrue(page.contains("| " + quoted(trait) + " |"), trait.name());
    }
  }

  @Test
  void theJobControlPageGivesTheLineagesOfEveryRule() throws IOException {
    List<String> lines = Files.readAllLines(PAGE.resolveSibling("job-control.md"));
    for (JobRule rule : JobRule.values()) {
      String row =
          lines.stream()
              .filter(line -> line.startsWith("| " + quoted(rule)))
              .findAny()
              .orElseThrow();
      String lastCell = row.substring(row.lastIndexOf(" | "));
      for (Lineage lineage : Lineage.values()) {
        assertEquals(rule.isUsualIn(lineage), lastCell.contains(quoted(lineage)), row);
      }
    }
  }

  private static String quoted(Enum<?> constant) {
    return "`" + constant.name().toLowerCase(Locale.ROOT).replace('_', '-') + "`";
  }

  private static void collectKeys(JsonNode schema, Set<String> keys) {
    schema.path("properties").fieldNames().forEachRemaining(keys::add);
    schema.forEach(child -> collectKeys(child, keys));
  }
}
