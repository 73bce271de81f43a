package org.ttycompat.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.ttycompat.host.ExitError;
import org.ttycompat.host.KilledError;
import org.ttycompat.host.Unix;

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

  /** Whether it is blocked, rather than stopped or ended. */
  public boolean isWaiting() {
    terminal.settle();
    return !coroutine.isFinished() && !coroutine.isStopped();
  }

  /** Asserts that it is blocked. */
  public void assertWaiting() {
    if (!isWaiting()) {
      throw unexpected("");
    }
  }

  /**
   * Whether a signal has stopped it, as the suspend key does. Only a program that runs on {@link
   * TestTerminal#unix()} can be stopped.
   */
  public boolean isStopped() {
    terminal.settle();
    return coroutine.isStopped();
  }

  /** Asserts that it is {@linkplain #isStopped stopped}. */
  public void assertStopped() {
    if (!isStopped()) {
      throw unexpected(", not stopped; only a program on TestTerminal.unix() can stop");
    }
  }

  /**
   * Asserts that it is stopped, and continues it as the shell's {@code fg} would. It gets SIGCONT,
   * and runs until it ends or blocks.
   */
  public void resume() {
    assertStopped();
    coroutine.proceed();
    terminal.settle();
  }

  /**
   * Asserts that it has ended, and returns the status that a shell would report. That is what it
   * gave to {@link Unix#exit}, or 128 plus the number of the signal that killed it. If it returned,
   * it is the low byte of the {@code int} that it returned, as for {@code main} in C, or else 0.
   * Anything else that it threw is thrown.
   */
  public int exitStatus() {
    try {
      return result() instanceof Integer status ? status & 0xff : 0;
    } catch (ExitError exit) {
      return exit.status();
    } catch (KilledError killed) {
      return killed.exitStatus();
    }
  }

  /** Asserts its {@link #exitStatus}. */
  public void assertExited(int status) {
    int actual = exitStatus();
    if (actual != status) {
      throw new TerminalFailure(
          "the exit status differs", Integer.toString(status), Integer.toString(actual), terminal);
    }
  }

  /**
   * Asserts that it has ended, and returns what it returned or throws what it threw, checked or
   * not. A throw that the test never asks for fails the test when the terminal closes. That
   * includes the {@link KilledError} of a program that a signal killed, and the {@link ExitError}
   * of one that exited with a status other than 0.
   */
  public T result() {
    terminal.settle();
    if (!coroutine.isFinished()) {
      throw unexpected("");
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
      return (coroutine.isStopped() ? "is stopped at " : "stands at ") + coroutine.place();
    }
    Throwable failure = coroutine.failure();
    if (failure != null) {
      return "threw " + Text.quote(failure.toString());
    }
    return result.isEmpty() ? "abandoned" : "returned " + Text.quote(String.valueOf(result.get(0)));
  }

  @Nullable Throwable unobservedFailure() {
    boolean succeeded = coroutine.failure() instanceof ExitError exit && exit.status() == 0;
    return observed || succeeded ? null : coroutine.failure();
  }

  /** The failure for a program that is not in the state that the test expected. */
  private TerminalFailure unexpected(String hint) {
    if (coroutine.isFinished()) {
      observed = true;
      return new TerminalFailure("the program has ended", terminal, coroutine.failure());
    }
    String state = coroutine.isStopped() ? "stopped" : "still waiting";
    return new TerminalFailure("the program is " + state + hint, terminal, null);
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is its purpose.
  private static <X extends Throwable> X unchecked(Throwable failure) throws X {
    throw (X) failure;
  }
}
