package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.ttycompat.profiles.FormatException;

class LibraryRulesTest {
  @Test
  void eachLineageHasDefaults() {
    LibraryRules bell = new LibraryRules(false, false, false, false, 250, false, false);
    assertEquals(bell, rules("v7", ""));
    assertEquals(bell, rules("sysv", ""));
    assertEquals(bell, rules("aix", ""));
    assertEquals(
        new LibraryRules(true, false, false, false, 250, false, false), rules("bsd43", ""));
    assertEquals(new LibraryRules(true, false, true, true, 400, false, false), rules("macos", ""));
    assertEquals(new LibraryRules(true, true, false, false, 250, true, true), rules("linux", ""));
  }

  @Test
  void aProfileReplacesOnlyTheRulesThatItNames() {
    assertEquals(
        new LibraryRules(true, false, true, false, 500, true, true),
        rules("linux", "'sigioTerminates': false, 'berkeleyRaw': true, 'breakMillis': 500"));
  }

  @Test
  void aMisspeltRuleIsRefusedWithTheRightName() {
    String message =
        assertThrows(FormatException.class, () -> rules("linux", "'breakMilis': 1")).getMessage();
    assertTrue(message.contains("breakMillis"), message);
  }

  private static LibraryRules rules(String parent, String members) {
    String text =
        "{'format': 1, 'name': 'mine', 'extends': '%s', 'library': {%s}}"
            .formatted(parent, members);
    return ProfileFiles.parse("mine", text.replace('\'', '"')).library();
  }
}
