package org.ttycompat.host.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Tty.NO_DEADLINE;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.ttycompat.driver.Clock;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Bench;
import org.ttycompat.profiles.Profile;

/** A wake-up is placed at each point of a pump's way into sleep, and none may be lost. */
class PumpTest implements Clock {
  private final Terminal terminal = Terminal.builder(Profile.named("linux")).clock(this).build();
  private final CompletableFuture<Integer> parksWhenWoken = new CompletableFuture<>();
  private final CompletableFuture<Thread> sleeper = new CompletableFuture<>();
  private final AtomicInteger parks = new AtomicInteger();
  private Runnable beforeWaiting = () -> {};
  private Runnable beforeParking = () -> {};
  private final Pump pump = new Pump("pump under test", terminal, this::waitOnce);

  @Test
  void afterThePumpFoundNothingToDo() throws Throwable {
    beforeWaiting = pump::wake;
    pump.start();
    assertEquals(0, Bench.result(parksWhenWoken));
  }

  @Test
  void afterItDecidedToPark() throws Throwable {
    beforeParking = pump::wake;
    pump.start();
    assertEquals(1, Bench.result(parksWhenWoken));
  }

  @Test
  void fromTheTerminalWhileItIsParked() throws Throwable {
    terminal.open();
    pump.start();
    Thread thread = Bench.result(sleeper);
    Bench.until(() -> LockSupport.getBlocker(thread) == this || parksWhenWoken.isDone());
    terminal.receive(new byte[] {'a'});
    assertEquals(1, Bench.result(parksWhenWoken));
  }

  @Override
  public long nanos() {
    return 0;
  }

  @Override
  public void parkUntil(long deadline) {
    parks.incrementAndGet();
    beforeParking.run();
    LockSupport.park(this);
  }

  private void waitOnce(Pump self) {
    self.awaitChange(NO_DEADLINE); // This one only subscribes.
    sleeper.complete(Thread.currentThread());
    beforeWaiting.run();
    self.awaitChange(NO_DEADLINE);
    parksWhenWoken.complete(parks.get());
  }
}
