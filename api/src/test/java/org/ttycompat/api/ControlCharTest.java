package org.ttycompat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharTest {
  @ParameterizedTest
  @CsvSource({"@,0", "C,3", "c,3", "Z,26", "[,27", "\\,28", "_,31", "?,127"})
  void controlKeysHaveTheirAsciiCodes(char key, int code) {
    assertEquals(code, ControlChar.ctrl(key));
  }

  @ParameterizedTest
  @ValueSource(chars = {'>', '`', '{', '1', ' ', 'é'})
  void otherKeysHaveNoControlCode(char key) {
    assertThrows(IllegalArgumentException.class, () -> ControlChar.ctrl(key));
  }

  @ParameterizedTest
  @CsvSource({"-1,undef", "0,^@", "31,^_", "35,#", "127,^?", "128,M-^@", "225,M-a", "255,M-^?"})
  void describesAsSttyDoes(int value, String shown) {
    assertEquals(shown, ControlChar.describe(value));
  }
}
