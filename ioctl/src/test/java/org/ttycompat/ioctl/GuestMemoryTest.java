package org.ttycompat.ioctl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GuestMemoryTest {
  private static final long BASE = 0xffff_ffff_ffff_ff00L;

  static Stream<GuestMemory> eightBytes() {
    return Stream.of(
        GuestMemory.of(new byte[8], BASE),
        GuestMemory.of(ByteBuffer.allocate(16).limit(8).position(5), BASE),
        GuestMemory.of(ByteBuffer.allocateDirect(8), BASE),
        GuestMemory.of(ByteBuffer.allocate(32).slice(4, 8), BASE));
  }

  @ParameterizedTest
  @MethodSource("eightBytes")
  void copiesExactlyTheLength(GuestMemory memory) {
    assertTrue(memory.write(BASE + 6, new byte[] {1, 2, 3}, 2));
    byte[] back = {9, 9, 9, 9};
    assertTrue(memory.read(BASE + 5, back, 3));
    assertArrayEquals(new byte[] {0, 1, 2, 9}, back);
  }

  @ParameterizedTest
  @MethodSource("eightBytes")
  void aCopyThatDoesNotFitMovesNothing(GuestMemory memory) {
    byte[] ones = {1, 1};
    for (long address : new long[] {BASE - 1, BASE + 7, 0, BASE + (1L << 32), Long.MAX_VALUE}) {
      assertFalse(memory.write(address, ones, 2));
      assertFalse(memory.read(address, ones, 2));
    }
    byte[] all = new byte[8];
    assertTrue(memory.read(BASE, all, 8));
    assertArrayEquals(new byte[8], all);
    assertArrayEquals(new byte[] {1, 1}, ones);
  }

  @Test
  void aReadOnlyBufferFaultsOnWrites() {
    GuestMemory memory = GuestMemory.of(ByteBuffer.allocate(4).asReadOnlyBuffer());
    assertTrue(memory.read(0, new byte[4], 4));
    assertFalse(memory.write(0, new byte[4], 4));
  }

  @Test
  void aBuffersPositionIsLeftAlone() {
    ByteBuffer buffer = ByteBuffer.allocate(4).position(3);
    assertTrue(GuestMemory.of(buffer).write(0, new byte[] {7}, 1));
    assertEquals(List.of(3, 7), List.of(buffer.position(), (int) buffer.get(0)));
  }
}
