package org.ttycompat.api;

/** What lies behind a line discipline. */
public enum Device {
  /** A pseudo-terminal: the far end takes output as it is offered, and there are no modem lines. */
  PTY,
  /** A serial line: output waits in the queue until it is transmitted, CSIZE bits at a time. */
  SERIAL
}
