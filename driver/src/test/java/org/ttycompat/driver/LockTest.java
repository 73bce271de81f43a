package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Named.named;

import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Tty;
import org.ttycompat.driver.tty.TtyMonitor;

/**
 * Every way into the monitor waits for its lock. A change of modes runs the caller's function under
 * that lock, so a test can hold it there and watch another thread arrive.
 */
class LockTest {
  static Stream<Named<Consumer<Rig>>> calls() {
    return Stream.of(
        named("read", Rig::read),
        named("write", rig -> rig.write("a")),
        named("update", rig -> rig.set(modes -> modes)),
        named("ask", rig -> rig.file.inputCount()),
        named("receive", rig -> rig.type("a")),
        named("transmit", Rig::screen),
        named("run", rig -> rig.file.close()),
        named("call", rig -> rig.file.flush(Tty.Queue.TCIFLUSH)),
        named("inspect", rig -> rig.terminal.snapshot()),
        named("deadline", rig -> rig.file.deadline()),
        named("transmitDeadline", rig -> rig.terminal.transmitDeadline()),
        named("observe", rig -> rig.terminal.onChange(() -> {})),
        named("version", rig -> rig.file.blocking().await(() -> true, 0)),
        named("sleepers", rig -> rig.terminal.isWaitedOn()),
        named("wakeSleepers", rig -> rig.file.blocking().wake()));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallWaitsForTheLock(Consumer<Rig> call) throws Exception {
    Rig rig = new Rig("linux");
    FutureTask<Boolean> task = new FutureTask<>(() -> call.accept(rig), true);
    Thread other = new Thread(task);
    rig.file.amend(
        modes -> {
          other.start();
          while (!isBlockedInMonitor(other)) {
            assertFalse(task.isDone(), "it went ahead without the lock");
            Thread.yield();
          }
          return modes;
        });
    task.get(2, TimeUnit.MINUTES);
  }

  /** Loading a class can block a thread too, but not there. */
  private static boolean isBlockedInMonitor(Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return stack.length > 0
        && stack[0].getClassName().equals(TtyMonitor.class.getName())
        && thread.getState() == Thread.State.BLOCKED;
  }
}
