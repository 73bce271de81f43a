package org.ttycompat.host.process;

import java.util.Optional;
import java.util.function.Consumer;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.OpenFile;

/**
 * What lies beyond a program's terminal. The defaults are those of a terminal left to its owner.
 */
public interface Host {
  Host NONE = new Host() {};

  /**
   * Starts moving bytes and passing on the outside world's signals.
   *
   * @param onInputEnd runs when {@link #hasKeyboardEnded} or {@link #hasInputEnded} becomes true
   */
  default void start(Consumer<Signal> signals, Runnable onInputEnd) {}

  /** If the program is the JVM, has this run when that ends while the program is still open. */
  default void onJvmExit(Runnable flush) {}

  /** What stands in the terminal's place as descriptor 0, 1 or 2. */
  default Optional<Descriptor> redirection(int fd) {
    return Optional.empty();
  }

  /** Whether the terminal leads anywhere. */
  default boolean hasTerminal() {
    return true;
  }

  /** The program wants the keyboard. */
  default void listen() {}

  /** Whether nothing more will be typed. Keys may still be waiting for room in the terminal. */
  default boolean hasKeyboardEnded() {
    return false;
  }

  /** Whether all that will ever be typed has reached the terminal. */
  default boolean hasInputEnded() {
    return false;
  }

  /** Drops the carrier, once the program would wait for input that has ended. */
  default void hangUp() {}

  /** Stops the program until it is continued. Without a shell to do that, it goes on at once. */
  default void suspend() {}

  /** Sees each signal that the terminal sends; false if the program has had it another way. */
  default boolean admits(Signal fromTerminal) {
    return true;
  }

  /** The program has begun, or ceased, to catch or ignore a signal. */
  default void heed(Signal signal, boolean wanted) {}

  /** The file name of the real terminal. */
  default Optional<String> terminalName() {
    return Optional.empty();
  }

  /** The real process id, if the program is the JVM. */
  default Optional<Integer> pid() {
    return Optional.empty();
  }

  /** If the program is the JVM, starts to end that for a fatal signal. It does not wait. */
  default void kill(Signal signal, int status) {}

  /** If the program is the JVM, ends that and does not return. */
  default void exit(int status) {}

  /** If the program is the JVM, holds this thread until that has ended. */
  default void awaitJvmEnd() {}

  /** Whether this thread is one that the end of the JVM waits for. */
  default boolean isShutdownHook() {
    return false;
  }

  /** Sends the output that remains, as far as the far end takes it, and lets go of everything. */
  default void close(OpenFile file) {}
}
