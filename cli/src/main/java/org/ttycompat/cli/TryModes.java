package org.ttycompat.cli;

import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.Stty;

/** Does for {@code try} what the stty command would. */
final class TryModes {
  private TryModes() {}

  /** Throws {@link IllegalArgumentException}, and changes nothing, if the platform refuses. */
  static void change(Terminal terminal, Stty stty) {
    TtyState modes = stty.applyTo(terminal.state());
    try (Tty tty = terminal.open()) {
      int result = tty.update(Tty.When.TCSANOW, before -> modes);
      if (Result.isFailure(result)) {
        throw new IllegalArgumentException(
            terminal.profile() + " refuses these modes: " + Result.errno(result));
      }
      tty.setWindowSize(stty.resize(tty.windowSize()));
    }
  }
}
