package org.ttycompat.system.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Result;

/**
 * Makes one call at a time as an emulator does: it tries, and sleeps until a change or deadline.
 */
final class Sleeper {
  private final Machine machine;
  private final LongSupplier deadline;
  private String name = "nothing";
  private IntSupplier call = () -> 0;
  private Machine.@Nullable Wait wait;

  Sleeper(Machine machine, LongSupplier deadline) {
    this.machine = machine;
    this.deadline = deadline;
  }

  boolean isAsleep() {
    return wait != null;
  }

  boolean isAsleepIn(String callName) {
    return isAsleep() && name.equals(callName);
  }

  String begin(String callName, IntSupplier attempt) {
    name = callName;
    call = attempt;
    return attempt();
  }

  /** Makes the call again, and says what came of it. */
  String attempt() {
    Machine.Mark before = machine.mark();
    int result = call.getAsInt();
    if (result != WOULD_WAIT) {
      wait = null;
      return name + " " + (result < 0 ? Result.errno(result) : result);
    }
    wait = new Machine.Wait(before, deadline.getAsLong());
    assertTrue(
        wait.deadline() > machine.clock.nanos() || !before.equals(machine.mark()),
        () -> name + " sleeps with a deadline that has passed");
    return name + " sleeps until " + wait.deadline();
  }

  void giveUp() {
    wait = null;
  }

  /** A call that nothing has woken must have no reason to wake: trying it early does nothing. */
  void checkNoWakeUpIsLost() {
    if (wait == null || machine.isOver(wait)) {
      return;
    }
    Machine.Mark before = machine.mark();
    assertEquals(WOULD_WAIT, call.getAsInt(), () -> name + " could go on, but was not told");
    assertEquals(before, machine.mark(), () -> "an early " + name + " had an effect");
    assertEquals(wait.deadline(), deadline.getAsLong(), () -> name + "'s deadline moved untold");
  }
}
