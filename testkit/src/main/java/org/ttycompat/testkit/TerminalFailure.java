package org.ttycompat.testkit;

import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A failed assertion whose message describes the terminal. */
final class TerminalFailure extends AssertionFailedError {
  private static final long serialVersionUID = 1;

  TerminalFailure(String problem, TestTerminal terminal, @Nullable Throwable cause) {
    super(problem + "\n" + terminal, cause);
  }

  TerminalFailure(String message, String expected, String actual) {
    super(message, expected, actual);
  }

  TerminalFailure(String subject, String expected, String actual, TestTerminal terminal) {
    super(
        "%s\n  expected  %s\n  actual    %s\n%s".formatted(subject, expected, actual, terminal),
        expected,
        actual);
  }
}
