package org.ttycompat.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.terminal.Terminal;
import org.ttycompat.host.jline.JLineTerminal;

/** Lets code that was written for JLine run on a platform's line discipline. */
public final class JLineAdapter {
  private JLineAdapter() {}

  /**
   * Descriptors 0 and 1 as a JLine terminal that speaks UTF-8. Closing it leaves them open, and
   * puts back the modes and the signal handlers that it found. As on JLine's own terminals, a read
   * that is waiting then ends with a {@code ClosedException}, and later calls throw.
   *
   * <p>Its handlers run as those of {@link Unix#signal} do, inside a read or a write, but they
   * always stay installed. Its attributes have no speeds or delays, and setting them changes only
   * what differs. To turn on what the platform lacks is an {@link IllegalArgumentException}.
   *
   * @param type the terminfo name of the screen, such as {@code xterm}
   * @throws ErrnoException unless descriptor 0 is the terminal
   */
  public static Terminal terminal(Unix unix, String type) {
    try {
      return new JLineTerminal(unix.process(), type);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
