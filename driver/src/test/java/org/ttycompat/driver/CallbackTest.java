package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Tty;

class CallbackTest {
  private final Rig rig = new Rig("linux");

  @Test
  void aCallbackThatThrowsStopsNeitherTheCallNorTheOthers() {
    List<String> seen = new ArrayList<>();
    rig.terminal.onSignal(
        (signal, target) -> {
          throw new IllegalStateException("listener");
        });
    rig.terminal.onChange(
        () -> {
          throw new StackOverflowError("watcher");
        });
    rig.terminal.onChange(() -> seen.add("told"));
    Callable<String> typist =
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> seen.add(failure.getMessage()));
          return Rig.read(rig.type("\003ok\n").file, 80);
        };
    assertEquals("ok\n", new Call<>(typist).result());
    assertEquals(List.of("listener", "watcher", "told", "watcher", "told"), seen);
  }

  @Test
  void aCallbackMayCallBackInWithoutNesting() {
    AtomicInteger left = new AtomicInteger(100_000);
    rig.set(Rig::raw)
        .terminal
        .onChange(
            () -> {
              if (rig.screen().equals("x") && left.decrementAndGet() > 0) {
                rig.write("x");
              }
            });
    rig.write("x");
    assertEquals(0, left.get());
  }

  @Test
  void aCallbackThatWouldHaveToWaitIsToldSoAndLeavesNoTimer() {
    List<String> results = new ArrayList<>();
    rig.timed(0, 5);
    rig.terminal.onSignal(
        (signal, target) -> {
          results.add(Rig.write(rig.file.blocking(), "x"));
          results.add(
              assertThrows(IllegalStateException.class, () -> Rig.read(rig.file.blocking(), 1))
                  .getMessage());
        });
    rig.type("\003");
    assertEquals("1", results.get(0));
    assertTrue(results.get(1).contains("callback may not make a call that waits"));
    assertEquals(Tty.NO_DEADLINE, rig.file.deadline());
  }

  @Test
  void callbacksRunOutsideTheLock() {
    List<String> results = new ArrayList<>();
    rig.terminal.onSignal(
        (signal, target) -> results.add(new Call<>(() -> rig.write("x")).result()));
    rig.type("\003");
    assertEquals(List.of("1"), results);
  }

  @ParameterizedTest
  @MethodSource(Rig.PROFILES)
  void askingAndPollingAreNotChanges(String profile) {
    Rig polled = new Rig(profile).timed(0, 0);
    AtomicInteger changes = new AtomicInteger();
    polled.terminal.onChange(changes::incrementAndGet);
    polled.read();
    polled.screen();
    polled.file.inputCount();
    polled.file.isReady(Tty.Readiness.READABLE);
    assertEquals(0, changes.get());
  }

  @Test
  void readingAnEndOfFileTellsTheTypistThatThereIsRoom() {
    byte[] flood = Rig.bytes("\004".repeat(100_000));
    assertTrue(rig.terminal.receive(flood) < flood.length);
    AtomicInteger changes = new AtomicInteger();
    rig.terminal.onChange(changes::incrementAndGet);
    assertEquals("", rig.read());
    assertEquals(1, changes.get());
  }

  @Test
  void aClosedSubscriptionHearsNothing() {
    AtomicInteger changes = new AtomicInteger();
    Terminal.Subscription subscription = rig.terminal.onChange(changes::incrementAndGet);
    rig.type("a");
    subscription.close();
    rig.type("b");
    assertEquals(1, changes.get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "bsd43", "aix"})
  void anAsynchronousFileIsSignalledWhenALineIsReady(String profile) {
    Rig async = new Rig(profile);
    async.file.setOption(Tty.Option.ASYNC, 1);
    assertEquals("", async.type("ab").signals());
    assertEquals("SIGIO", async.type("\n").signals());
  }
}
