package org.ttycompat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTest {
  @ParameterizedTest
  @EnumSource
  void aFailureIsNegativeAndNamesItsError(Errno errno) {
    int result = Result.failure(errno);
    assertTrue(result < 0 && Result.isFailure(result));
    assertEquals(errno, Result.errno(result));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, Integer.MAX_VALUE, Result.WOULD_WAIT, -1000})
  void anythingElseIsNoFailure(int result) {
    assertFalse(Result.isFailure(result));
    assertThrows(IllegalArgumentException.class, () -> Result.errno(result));
  }
}
