package org.ttycompat.driver.queue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteQueueTest {
  private final Random random = new Random(1);

  /** A queue that kept a buffer which it had also given back would show the other's bytes. */
  @Test
  void queuesThatShareThePoolKeepTheirOwnBytesThroughStreamsAndPrompts() {
    ByteQueue streaming = new ByteQueue();
    ByteQueue other = new ByteQueue();
    for (int round = 1; round <= 1000; round++) {
      boolean isPrompt = round % 300 == 0;
      byte[] first = fill(streaming, isPrompt ? 2 : 1000 + random.nextInt(3000));
      byte[] second = fill(other, 1 + random.nextInt(4000));
      assertArrayEquals(first, drain(streaming));
      assertArrayEquals(second, drain(other));
    }
  }

  @Test
  void aStreamKeepsItsBufferThoughEachBlockLeavesARemainder() {
    ByteQueue queue = new ByteQueue();
    for (int block = 0; block < 200; block++) {
      carry(queue, 4095);
      carry(queue, 1);
      assertEquals(0, queue.capacity(), "the remainder might have been a prompt");
    }
    carry(queue, 4095);
    assertEquals(4096, queue.capacity());
  }

  @Test
  void pagesBetweenTypedCommandsNeverAddUpToAStream() {
    ByteQueue queue = new ByteQueue();
    for (int command = 0; command < 200; command++) {
      for (int key = 0; key < 5; key++) {
        carry(queue, 1);
      }
      carry(queue, 4000);
      carry(queue, 4000);
      assertEquals(0, queue.capacity());
    }
  }

  private void carry(ByteQueue queue, int length) {
    assertArrayEquals(fill(queue, length), drain(queue));
  }

  private byte[] fill(ByteQueue queue, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    queue.add(bytes, 0, length);
    return bytes;
  }

  private static byte[] drain(ByteQueue queue) {
    byte[] bytes = new byte[queue.size()];
    queue.take(bytes, 0, bytes.length);
    assertEquals(0, queue.size());
    return bytes;
  }
}
