package org.ttycompat.api;

import java.util.Set;

/**
 * What only the master of a pseudo-terminal can do; see {@link Tty#master}. The master is the side
 * that a terminal window or sshd holds: what it writes is typed, and what it reads is the screen.
 * Each call returns a {@link Result}, and none waits.
 *
 * <p>The driver implements this interface, and later releases may add to it.
 */
public interface PtyMaster {
  /** 1 if the slave cannot be opened, else 0 (TIOCGPTLCK). */
  int locked();

  /** Locks or unlocks the slave, as unlockpt does; ENOTTY where pairs have no lock. */
  int setLocked(boolean locked);

  /** 1 in packet mode, else 0 (TIOCGPKT). */
  int packetMode();

  /**
   * Turns packet mode on or off (TIOCPKT). In it, each read gives a 0 followed by data, or else one
   * byte that tells of flushes and flow control on the slave. A remote login uses these to flush
   * and stop the screen at its own end.
   */
  int setPacketMode(boolean on);

  /**
   * Sends a signal to the slave's foreground group (TIOCSIG). Linux allows only the keys' three.
   */
  int signal(Signal signal);

  /**
   * Opens the slave for the caller (TIOCGPTPEER), and returns the number of the new descriptor.
   * Only the embedder can give it a number, so this is ENOTTY unless it has said how.
   */
  int openPeer(Set<PeerFlag> flags);

  /** The flags of that open. */
  enum PeerFlag {
    /** For reading only. */
    O_RDONLY,
    /** For writing only. */
    O_WRONLY,
    /** Reads and writes fail rather than wait. */
    O_NONBLOCK,
    /** Do not become the controlling terminal. */
    O_NOCTTY,
    /** Set {@link Tty.Option#CLOSE_ON_EXEC}. */
    O_CLOEXEC
  }
}
