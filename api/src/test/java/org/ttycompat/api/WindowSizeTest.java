package org.ttycompat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowSizeTest {
  @Test
  void aSizeInCharactersHasUnknownPixels() {
    assertEquals(new WindowSize(24, 65535, 0, 0), new WindowSize(24, 65535));
    assertEquals(new WindowSize(0, 0, 0, 0), WindowSize.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 65536, Integer.MIN_VALUE})
  void everyMemberIsAnUnsignedShort(int bad) {
    assertThrows(IllegalArgumentException.class, () -> new WindowSize(bad, 0, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> new WindowSize(0, bad, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> new WindowSize(0, 0, bad, 0));
    assertThrows(IllegalArgumentException.class, () -> new WindowSize(0, 0, 0, bad));
  }
}
