package org.ttycompat.host.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.host.Bench.result;
import static org.ttycompat.host.Bench.until;

import java.io.Closeable;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.ModemLine;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.host.Bench;
import org.ttycompat.profiles.Profile;

/** Flushing and closing beside a screen that is slow or stuck, on a virtual clock. */
@Timeout(Bench.PATIENCE_SECONDS)
class WireTest {
  private static final Duration ALMOST_STALLED = Wire.STALL_LIMIT.minusMillis(1);

  private final VirtualClock clock = new VirtualClock();
  private final SlowScreen screen = new SlowScreen();
  private Terminal terminal;
  private OpenFile file;
  private Wire wire;
  private Thread caller;

  /** If a flush sent by itself, "second" would be in a write while "first" still is. */
  @Test
  void aFlushNeverOvertakesTheChunkThatIsBeingWritten() throws Throwable {
    stallOn("linux", "first");
    write("second");
    Future<?> flush = waiting(() -> run(wire::flush));
    assertEquals(1, screen.writesBegun());
    screen.allow(2);
    result(flush);
    assertEquals("firstsecond", screen.shown());
    wire.close(file, screen);
  }

  /** Nothing changes in the terminal here, so only the request itself can wake the thread. */
  @Test
  void aFlushWakesAnIdleScreenThread() throws Throwable {
    connect("linux");
    until(() -> Thread.getAllStackTraces().keySet().stream().anyMatch(this::isParkedOnTheClock));
    result(Bench.start(() -> run(wire::flush)));
    wire.close(file, screen);
    assertEquals("", screen.shown());
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void closeGivesUpAtTheLimit(String profile) throws Throwable {
    stallOn(profile, "x");
    Future<?> close = waiting(() -> run(() -> wire.close(file, screen)));
    clock.advance(ALMOST_STALLED);
    assertFalse(screen.isClosed());
    clock.advance(Duration.ofMillis(1));
    result(close);
    assertTrue(screen.isClosed());
    assertTrue(terminal.isRaised(ModemLine.CAR), "our own close is no hang-up");
  }

  @Test
  void closeGivesUpOnOutputThatStaysStopped() throws Throwable {
    connect("bsd43");
    terminal.receive(new byte[] {'\23'});
    write("x");
    Future<?> close = waiting(() -> run(() -> wire.close(file, screen)));
    clock.advance(Wire.STALL_LIMIT);
    result(close);
    assertTrue(screen.isClosed());
  }

  @Test
  void closeWaitsAsLongAsTheScreenMakesProgress() throws Throwable {
    String text = "x".repeat(3000);
    stallOn("linux", text);
    Future<?> close = waiting(() -> run(() -> wire.close(file, screen)));
    for (int write = 1; write <= 3; write++) {
      int current = write;
      until(() -> screen.writesBegun() == current);
      clock.advance(ALMOST_STALLED);
      screen.allow(1);
    }
    until(screen::isClosed);
    result(close);
    assertEquals(text, screen.shown());
  }

  @Test
  void anInterruptionEndsCloseAndIsKept() throws Throwable {
    stallOn("linux", "x");
    Future<Boolean> close =
        waiting(
            () -> {
              wire.close(file, screen);
              return Thread.interrupted();
            });
    caller.interrupt();
    until(() -> !caller.isInterrupted() && caller.getState() == Thread.State.WAITING);
    clock.advance(Patience.GRACE);
    assertTrue(result(close));
    assertTrue(screen.isClosed());
  }

  @Test
  void aThreadThatWasInterruptedStillGetsItsLastWordsOut() {
    connect("v7");
    screen.allow(10);
    write("bye");
    Thread.currentThread().interrupt();
    wire.close(file, screen);
    assertTrue(Thread.interrupted());
    assertEquals("bye", screen.shown());
  }

  /** A buffered stream's close waits for the write that is stuck. */
  @Test
  void aStreamWhoseCloseBlocksHoldsUpNeitherTheOtherNorTheCaller() throws Throwable {
    connect("linux");
    Semaphore stuck = new Semaphore(0);
    AtomicBoolean otherClosed = new AtomicBoolean();
    Closeable other = () -> otherClosed.set(true);
    Future<?> close =
        Bench.start(() -> run(() -> wire.close(file, stuck::acquireUninterruptibly, other)));
    until(otherClosed::get);
    until(
        () -> {
          clock.advance(Duration.ofSeconds(1));
          return close.isDone();
        });
    result(close);
    stuck.release();
  }

  @Test
  void aHangUpDoesNotWaitForEverEither() throws Throwable {
    stallOn("linux", "x");
    Future<?> hangUp = waiting(() -> run(wire::hangUp));
    clock.advance(Wire.STALL_LIMIT);
    result(hangUp);
    assertFalse(terminal.isRaised(ModemLine.CAR));
    screen.allow(1);
    wire.close(file, screen);
  }

  private void connect(String name) {
    Profile profile = Profile.named(name);
    terminal = Terminal.builder(profile).modes(profile.saneModes()).clock(clock).build();
    file = terminal.open();
    wire = new Wire(terminal, InputStream.nullInputStream(), screen);
    wire.start(() -> {});
  }

  private void stallOn(String profile, String text) {
    connect(profile);
    write(text);
    until(() -> screen.writesBegun() == 1);
  }

  private void write(String text) {
    assertEquals(text.length(), file.write(text.getBytes(ISO_8859_1), 0, text.length()));
  }

  /** Starts a call, and returns once it waits. */
  private <T> Future<T> waiting(Callable<T> call) {
    FutureTask<T> task = new FutureTask<>(call);
    caller = new Thread(task);
    caller.setDaemon(true);
    caller.start();
    until(() -> task.isDone() || isParkedOnTheClock(caller) || screen.writesBegun() > 1);
    assertFalse(task.isDone(), "the call has returned");
    return task;
  }

  private boolean isParkedOnTheClock(Thread thread) {
    return LockSupport.getBlocker(thread) == clock;
  }

  private static Object run(Runnable call) {
    call.run();
    return call;
  }
}
