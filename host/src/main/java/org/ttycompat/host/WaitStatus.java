package org.ttycompat.host;

/**
 * Makes and reads the number that {@link Unix#system} returns. Its low seven bits hold the signal
 * that killed the child; if none did, the byte above holds the status that the child exited with.
 */
public final class WaitStatus {
  private static final int SIGNAL_BITS = 0x7f;

  private WaitStatus() {}

  /** The wait status of a child that called {@code exit}, of whose argument eight bits count. */
  public static int exited(int exitStatus) {
    return (exitStatus & 0xff) << Byte.SIZE;
  }

  /** The wait status of a child that was killed by the signal of this number, from 1 to 126. */
  public static int signaled(int number) {
    if (number < 1 || number >= SIGNAL_BITS) {
      throw new IllegalArgumentException("a signal's number is from 1 to 126, not " + number);
    }
    return number;
  }

  /** C's {@code WIFEXITED}: whether the child ended by itself. */
  public static boolean wifexited(int status) {
    return wtermsig(status) == 0;
  }

  /** C's {@code WEXITSTATUS}: the status that it exited with. */
  public static int wexitstatus(int status) {
    return status >> Byte.SIZE & 0xff;
  }

  /** C's {@code WIFSIGNALED}: whether a signal killed it. */
  public static boolean wifsignaled(int status) {
    return !wifexited(status);
  }

  /** C's {@code WTERMSIG}: the number of that signal. */
  public static int wtermsig(int status) {
    return status & SIGNAL_BITS;
  }
}
