package org.ttycompat.host;

/**
 * The program has called {@link Unix#exit} off the console. From then on every call of its {@link
 * Unix} throws this, except {@link Unix#close}. It is an {@link Error} so that it passes the
 * program's own catch clauses; whoever started the program should catch it.
 */
public final class ExitError extends Error {
  private static final long serialVersionUID = 1;

  private final int status;

  ExitError(int status) {
    super("exit " + status);
    this.status = status;
  }

  /** The status that a shell would report: the low eight bits of the argument. */
  public int status() {
    return status;
  }
}
