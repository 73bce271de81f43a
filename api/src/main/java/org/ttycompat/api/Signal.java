package org.ttycompat.api;

/** The signals that a terminal program meets. A profile gives each its number. */
public enum Signal {
  /** The line hung up. */
  SIGHUP,
  /** The interrupt character, or a break. */
  SIGINT,
  /** The quit character. */
  SIGQUIT,
  /** The suspend character. */
  SIGTSTP,
  /** Continue, so as to notice a hang-up. */
  SIGCONT,
  /** A read from the background. */
  SIGTTIN,
  /** A write or a change of modes from the background. */
  SIGTTOU,
  /** Input or output is possible. */
  SIGIO,
  /** The window changed size. */
  SIGWINCH,
  /** The status character. */
  SIGINFO,
  /** An alarm or the interval timer has run out. */
  SIGALRM,
  /** A request to end, as {@code kill} sends by default. */
  SIGTERM,
  /** A write to a pipe that nobody reads. */
  SIGPIPE
}
