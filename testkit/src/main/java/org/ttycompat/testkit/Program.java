package org.ttycompat.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.ThrowingSupplier;

/**
 * Blocking code that {@link TestTerminal#start} has started.
 *
 * @param <T> what it returns
 */
public final class Program<T extends @Nullable Object> {
  final Coroutine coroutine;
  private final TestTerminal terminal;
  private final List<T> result = new ArrayList<>(1);
  private boolean observed;

  Program(TestTerminal terminal, ThrowingSupplier<T> code) {
    this.terminal = terminal;
    coroutine = new Coroutine("program on " + terminal.profile(), () -> result.add(code.get()));
  }

  /** Whether it is blocked, rather than ended. */
  public boolean isWaiting() {
    terminal.settle();
    return !coroutine.isFinished();
  }

  /** Asserts that it is blocked. */
  public void assertWaiting() {
    if (!isWaiting()) {
      observed = true;
      throw new TerminalFailure("the program has ended", terminal, coroutine.failure());
    }
  }

  /**
   * Asserts that it has ended, and returns what it returned or throws what it threw, checked or
   * not. A throw that the test never asks for fails the test when the terminal closes.
   */
  public T result() {
    if (isWaiting()) {
      throw new TerminalFailure("the program is still waiting", terminal, null);
    }
    observed = true;
    Throwable failure = coroutine.failure();
    if (failure != null) {
      throw Program.<RuntimeException>unchecked(failure);
    }
    if (result.isEmpty()) {
      throw new TerminalFailure("the program was abandoned", terminal, null);
    }
    return result.get(0);
  }

  /** Where it waits, or how it ended. */
  @Override
  public String toString() {
    if (!coroutine.isFinished()) {
      return "stands at " + coroutine.place();
    }
    Throwable failure = coroutine.failure();
    if (failure != null) {
      return "threw " + Text.quote(failure.toString());
    }
    return result.isEmpty() ? "abandoned" : "returned " + Text.quote(String.valueOf(result.get(0)));
  }

  @Nullable Throwable unobservedFailure() {
    return observed ? null : coroutine.failure();
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is its purpose.
  private static <X extends Throwable> X unchecked(Throwable failure) throws X {
    throw (X) failure;
  }
}
