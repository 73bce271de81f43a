package org.ttycompat.testkit;

import java.util.Objects;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.opentest4j.ValueWrapper;
import org.ttycompat.profiles.Profile;

/**
 * Puts the platform's name into a failure's message. A build's summary shows little but that
 * message, and calls the run "[3]". A message cannot be changed, so the failure is made anew.
 */
final class PlatformInFailures {
  private PlatformInFailures() {}

  static Throwable name(Profile profile, Throwable failure) {
    // JUnit knows these two by their types: one skips the test, and the other ends the run.
    if (failure instanceof TestAbortedException || failure instanceof OutOfMemoryError) {
      return failure;
    }
    Throwable named = remake("on " + profile.name() + ": ", failure);
    named.setStackTrace(failure.getStackTrace());
    return named;
  }

  private static Throwable remake(String prefix, Throwable failure) {
    String message = prefix + Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof AssertionFailedError failed && failed.isExpectedDefined()) {
      // With the two values, an IDE can still show the difference.
      return new AssertionFailedError(
          message, valueOf(failed.getExpected()), valueOf(failed.getActual()), failure);
    }
    if (failure instanceof AssertionError) {
      return new AssertionFailedError(message, failure);
    }
    try {
      // Other extensions may look for the type.
      return failure
          .getClass()
          .getConstructor(String.class)
          .newInstance(message)
          .initCause(failure);
    } catch (ReflectiveOperationException | IllegalStateException cannotBeCopied) {
      return new RuntimeException(prefix + failure, failure);
    }
  }

  private static Object valueOf(ValueWrapper wrapper) {
    return Objects.requireNonNullElse(
        wrapper.getEphemeralValue(), wrapper.getStringRepresentation());
  }
}
