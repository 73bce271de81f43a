package org.ttycompat.driver.tty;

import org.ttycompat.driver.snapshot.Archive;

/** What one open makes, and every descriptor that is duplicated from it shares. */
final class OpenFileDescription {
  // These two are also read without the lock.
  volatile boolean nonBlocking;

  /** A hang-up has cut it off for good. */
  volatile boolean revoked;

  boolean readable = true;
  boolean writable = true;

  /** Whether it wants SIGIO. */
  boolean async;

  /** Who gets that signal, as a target of kill(2), where a file has an owner of its own. */
  int owner;

  void persist(Archive archive) {
    nonBlocking = archive.flag("nonBlocking", nonBlocking);
    revoked = archive.flag("revoked", revoked);
    if (!archive.isFormatOne()) {
      readable = archive.flag("readable", readable);
      writable = archive.flag("writable", writable);
      async = archive.flag("async", async);
      owner = archive.number("owner", owner);
    }
  }
}
