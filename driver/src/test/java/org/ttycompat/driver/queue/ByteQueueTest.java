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
