package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A call on a thread of its own. */
final class Call<T> {
  private final FutureTask<T> task;
  private final Thread thread;

  Call(Callable<T> body) {
    task = new FutureTask<>(body);
    thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns once the call sleeps on the terminal, and fails if it returns instead. */
  Call<T> asleepOn(Terminal terminal) {
    while (!terminal.isWaitedOn()) {
      assertFalse(task.isDone(), () -> "it did not wait, but gave " + result());
      Thread.yield();
    }
    return this;
  }

  Call<T> interrupt() {
    thread.interrupt();
    return this;
  }

  /** The limit only turns a hang into a failure. */
  T result() {
    try {
      return task.get(2, TimeUnit.MINUTES);
    } catch (InterruptedException | ExecutionException | TimeoutException failure) {
      throw new AssertionError(failure);
    }
  }
}
