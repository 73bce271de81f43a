package org.ttycompat.host.link;

import org.ttycompat.driver.Terminal;

/** Bytes, first in and first out, in one array so that a terminal can take many at once. */
final class KeyQueue {
  private static final int USUAL_CAPACITY = 4096;

  private byte[] keys = new byte[USUAL_CAPACITY];
  private int head;
  private int tail;

  int size() {
    return tail - head;
  }

  boolean isEmpty() {
    return head == tail;
  }

  byte first() {
    return keys[head];
  }

  byte removeFirst() {
    byte key = keys[head++];
    if (isEmpty()) {
      clear();
    }
    return key;
  }

  void add(byte key) {
    makeRoom(1);
    keys[tail++] = key;
  }

  void addAll(byte[] more) {
    makeRoom(more.length);
    System.arraycopy(more, 0, keys, tail, more.length);
    tail += more.length;
  }

  /** Also gives back the memory that a large paste took. */
  void clear() {
    head = 0;
    tail = 0;
    if (keys.length > USUAL_CAPACITY) {
      keys = new byte[USUAL_CAPACITY];
    }
  }

  /** Returns how many of the leading keys the terminal took. The caller removes them. */
  int offerTo(Terminal terminal) {
    return isEmpty() ? 0 : terminal.offer(keys, head, size());
  }

  private void makeRoom(int count) {
    if (tail + count > keys.length) {
      int size = size();
      byte[] roomier = new byte[Math.max(USUAL_CAPACITY, size + size / 2 + count)];
      System.arraycopy(keys, head, roomier, 0, size);
      keys = roomier;
      head = 0;
      tail = size;
    }
  }
}
