package org.ttycompat.host.stdio;

/** When a stream's output leaves its buffer. */
public enum Buffering {
  /** At the end of each call. */
  NONE,
  /** At each newline, and when the program is about to wait for a key. */
  LINE,
  /** When the buffer is full. */
  FULL
}
