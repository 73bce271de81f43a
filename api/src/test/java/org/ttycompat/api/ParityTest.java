package org.ttycompat.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParityTest {
  @ParameterizedTest
  @CsvSource({"0x00,0,1", "0x01,1,0", "0x41,0,1", "0x43,1,0", "0x7f,1,0", "0xff,0,1"})
  void givesTheBitOfKnownFrames(int data, int even, int odd) {
    assertEquals(even, Parity.EVEN.bitFor(data));
    assertEquals(odd, Parity.ODD.bitFor(data));
    assertEquals(1, Parity.MARK.bitFor(data));
    assertEquals(0, Parity.SPACE.bitFor(data));
    assertEquals(0, Parity.NONE.bitFor(data));
  }
}
