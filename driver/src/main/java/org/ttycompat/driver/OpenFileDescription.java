package org.ttycompat.driver;

/** What the files that come from one open share. */
final class OpenFileDescription {
  volatile boolean nonBlocking;

  /** A hang-up has cut it off for good. */
  volatile boolean revoked;
}
