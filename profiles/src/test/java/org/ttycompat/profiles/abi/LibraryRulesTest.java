package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.profiles.FormatException;

class LibraryRulesTest {
  @ParameterizedTest
  @CsvSource({
    "v7, 250, DRAINS, outputSpeedSetsBoth",
    "sysv, 250, DRAINS, outputSpeedSetsBoth lineBuffering",
    "aix, 250, MILLISECONDS, outputSpeedSetsBoth lineBuffering",
    "bsd43, 250, IGNORED, reliableSignals lastingEndOfFile lineBuffering",
    "macos, 400, IGNORED, reliableSignals berkeleyRaw writesFlowCharacters lastingEndOfFile"
        + " lineBuffering",
    "linux, 250, TENTHS, reliableSignals sigioTerminates outputSpeedSetsBoth lastingEndOfFile"
        + " lineBuffering gnuSttyNumbers"
  })
  void eachLineageHasDefaults(String profile, int millis, BreakDuration duration, String on) {
    LibraryRules rules = rules(profile, "");
    assertEquals(millis, rules.breakMillis());
    assertEquals(duration, rules.breakDuration());
    assertEquals(on, switchedOn(rules));
  }

  @Test
  void aProfileReplacesOnlyTheRulesThatItNames() {
    LibraryRules rules =
        rules(
            "bsd43",
            "'lineBuffering': false, 'berkeleyRaw': true, 'breakMillis': 500,"
                + " 'breakDuration': 'tenths'");
    assertEquals("reliableSignals berkeleyRaw lastingEndOfFile", switchedOn(rules));
    assertEquals(500, rules.breakMillis());
    assertEquals(BreakDuration.TENTHS, rules.breakDuration());
  }

  @Test
  void aMisspeltRuleIsRefusedWithTheRightName() {
    String message =
        assertThrows(FormatException.class, () -> rules("linux", "'breakMilis': 1")).getMessage();
    assertTrue(message.contains("breakMillis"), message);
  }

  private static String switchedOn(LibraryRules rules) {
    return Pattern.compile("(\\w+)=true")
        .matcher(rules.toString())
        .results()
        .map(rule -> rule.group(1))
        .collect(Collectors.joining(" "));
  }

  private static LibraryRules rules(String parent, String members) {
    String text =
        "{'format': 1, 'name': 'mine', 'extends': '%s', 'library': {%s}}"
            .formatted(parent, members);
    return ProfileFiles.parse("mine", text.replace('\'', '"')).library();
  }
}
