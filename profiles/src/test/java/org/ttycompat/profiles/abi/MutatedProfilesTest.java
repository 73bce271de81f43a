package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

/** Damaged profiles either load and work, or give a {@link FormatException}. */
class MutatedProfilesTest {
  /** Raise it with -Dmutations for a long campaign. */
  private static final int ROUNDS = Integer.getInteger("mutations", 60);

  private static final List<Object> ODD_VALUES =
      List.of(
          0,
          1,
          2,
          3,
          4,
          8,
          16,
          63,
          64,
          255,
          256,
          -1,
          1L << 32,
          Long.MAX_VALUE,
          1.5,
          true,
          "",
          " ",
          "0x8000000000000000",
          "0xffffffffffffffff",
          "089",
          "^",
          "M-",
          "-",
          "E",
          "\u001b[2J",
          "\u0000",
          "linux",
          List.of(),
          List.of(List.of()),
          Map.of(),
          Map.of("", Map.of()));

  private final ObjectMapper mapper = new ObjectMapper();

  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void changedValuesAndKeys(String name) throws IOException {
    Random random = new Random(name.hashCode());
    List<JsonNode> originals =
        List.of(
            mapper.readTree(ProfileFiles.resource(name)),
            mapper.readTree(Profile.named(name).toJson()));
    int loaded = 0;
    for (int round = 0; round < ROUNDS; round++) {
      JsonNode document = originals.get(round % 2).deepCopy();
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        mutate(document, random);
      }
      loaded += loads(document.toString()) ? 1 : 0;
    }
    assertTrue(
        loaded > 0 && loaded < ROUNDS, "both outcomes must occur, but " + loaded + " loaded");
  }

  @ParameterizedTest
  @MethodSource(Samples.BUNDLED)
  void changedText(String name) {
    Random random = new Random(name.hashCode());
    String marks = "{}[]\",:\\/*#-.0189xeE \n\u0000\u001b\ufeff\ud800";
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(ProfileFiles.resource(name));
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(round % 8 == 0 ? text.length() : 3),
          "" + marks.charAt(random.nextInt(marks.length())));
      refused += loads(text.toString()) ? 0 : 1;
    }
    assertTrue(refused > 0);
  }

  private void mutate(JsonNode document, Random random) {
    List<ObjectNode> objects = new ArrayList<>();
    collect(document, objects);
    ObjectNode object = pick(objects, random);
    String key = anyKey(object, random);
    ObjectNode donor = pick(objects, random);
    switch (random.nextInt(7)) {
      case 0 -> object.remove(key);
      case 1 -> object.putNull(key);
      case 2 -> object.set(key, object.get(anyKey(object, random)).deepCopy());
      case 3 -> object.set(key, donor.get(anyKey(donor, random)).deepCopy());
      case 4 -> object.set(anyKey(donor, random), object.remove(key));
      case 5 -> object.put(key, 1L << random.nextInt(34));
      default -> object.set(key, mapper.valueToTree(pick(ODD_VALUES, random)));
    }
  }

  private static boolean loads(String text) {
    return assertDoesNotThrow(
        () -> {
          Platform platform;
          try {
            platform = ProfileFiles.parse("mutant", text);
          } catch (FormatException refusal) {
            assertTrue(refusal.getMessage().matches("mutant:\\P{Cc}+"), refusal.getMessage());
            return false;
          }
          for (ModeCodec codec : Samples.codecs(platform)) {
            byte[] image = codec.encode(platform.saneModes());
            codec.describe(codec.encode(codec.decode(TtyState.BLANK, image)));
          }
          return true;
        },
        text);
  }

  private static void collect(JsonNode node, List<ObjectNode> objects) {
    if (node instanceof ObjectNode object && !object.isEmpty()) {
      objects.add(object);
    }
    node.forEach(child -> collect(child, objects));
  }

  private static String anyKey(ObjectNode object, Random random) {
    return pick(List.copyOf(object.properties()), random).getKey();
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
