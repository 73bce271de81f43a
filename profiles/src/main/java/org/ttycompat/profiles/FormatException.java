package org.ttycompat.profiles;

import org.ttycompat.profiles.json.Words;

/**
 * A mistake in a profile, a scenario or a snapshot. The message names the file, the place and the
 * cause on one line, and is safe to print: control characters in it are escaped.
 */
public final class FormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A mistake at a place, such as a file and a line. */
  public FormatException(String place, String cause) {
    super(Words.printable(place + ": " + cause));
  }
}
