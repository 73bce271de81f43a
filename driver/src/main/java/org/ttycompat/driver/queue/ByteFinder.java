package org.ttycompat.driver.queue;

/** Looks for bytes of some kind, so that those before the first can be copied in bulk. */
public interface ByteFinder {
  /** The index of the first such byte in the range, or the range's end. */
  int find(byte[] data, int from, int to);
}
