package org.ttycompat.wasm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasi.WasiExitException;
import com.dylibso.chicory.wasi.WasiPreview1;
import com.dylibso.chicory.wasm.Parser;
import com.dylibso.chicory.wasm.WasmModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Unix;
import org.ttycompat.host.WaitStatus;
import org.ttycompat.profiles.Profile;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;
import org.ttycompat.wasm.chicory.UnixImports;

class WasmProgramTest {
  private static final Profile LINUX = Profile.named("linux");

  /** Between them they have each family of structures, a 16-bit int and both byte orders. */
  @ProfileTest({"v7", "sysv", "macos", "aix"})
  void oldHabitsWorkOnTheVirtualClock(TestTerminal terminal) {
    WasmProgram habits =
        Programs.of("habits", terminal.profile())
            .withArguments(List.of("one"))
            .withEnvironment("TERM", "vt100");
    Program<Integer> program = terminal.start(() -> habits.run(terminal.unix()));
    terminal.display().assertLines("bat 2 one TERM=vt100", "errors", "    80");

    terminal.type("unseen");
    terminal.advance(Duration.ofSeconds(12));
    program.assertWaiting();
    terminal.advance(Duration.ofSeconds(1));

    terminal.display().assertLine(3, "13 s, 25");
    assertEquals(2, program.result());
  }

  @ProfileTest("bsd43")
  void aKilledProgramHasTheStatusOfItsSignal(TestTerminal terminal) {
    WasmProgram keys = Programs.of("keys", terminal.profile());
    Program<Integer> program = terminal.start(() -> keys.run(terminal.unix()));
    terminal.type("\003");
    assertEquals(130, program.result());
  }

  @Test
  void aProgramRunsOverStreams() {
    Profile bsd = Profile.named("bsd43");
    WasmProgram again = Programs.of("again", bsd);
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (Unix unix = Unix.over(bsd, new ByteArrayInputStream(new byte[] {'a', '\r', 4}), screen)) {
      assertEquals(0, again.run(unix));
    }
    assertTrue(screen.toString(US_ASCII).contains("2 bytes\r\n"), screen.toString(US_ASCII));
  }

  @ProfileTest("bsd43")
  void anEmbedderCanUseTheImports(TestTerminal terminal) {
    Programs.of("keys", terminal.profile());
    WasmModule module = Parser.parse(Programs.file("keys", terminal.profile()));
    WasiPreview1 wasi = WasiPreview1.builder().build();
    ImportValues imports =
        ImportValues.builder().withFunctions(UnixImports.of(module, terminal.unix(), wasi)).build();
    Instance instance = Instance.builder(module).withImportValues(imports).withStart(false).build();
    Program<WasiExitException> program =
        terminal.start(
            () -> assertThrows(WasiExitException.class, instance.export("_start")::apply));
    terminal.type("aq");
    assertEquals(0, program.result().exitCode());
    terminal.assertOutput("erase 177 kill 025\r\n141\ta\r\n1 keys\r\n");
  }

  @ParameterizedTest
  @CsvSource({
    "abort, 'abort, or code that should never be reached'",
    "divide, 'division by zero, in '",
    "pointer, 'use of a bad pointer, in '",
    "recurse, 'stack overflow, in down'",
    "wide, 'stack overflow, in wide'"
  })
  void aCrashIsExplained(String how, String message) {
    WasmTrap trap = assertThrows(WasmTrap.class, () -> run(crash(how)));
    assertTrue(trap.getMessage().contains(".wasm: " + message), trap.getMessage());
  }

  @Test
  void mallocFailsAtTheLimit() {
    // The stack takes 8 MiB of the 20, and the data a little of the next.
    assertEquals(11, run(crash("malloc").withMemoryLimit(20 << 20)));
    assertThrows(IllegalArgumentException.class, () -> run(crash("m").withMemoryLimit(1 << 20)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spin", "handle and spin"})
  @Timeout(120)
  void theInterruptKeyEndsAProgramThatSpins(String how) throws InterruptedException {
    WasmProgram spinner = crash(how);
    Terminal terminal = Terminal.builder(LINUX).modes(LINUX.saneModes()).build();
    try (Unix unix = Unix.on(terminal)) {
      CompletableFuture<Integer> status = startSpinning(spinner, unix);
      while (!status.isDone()) {
        terminal.receive(new byte[] {3});
        Thread.sleep(100);
      }
      assertEquals(130, status.join());
    }
  }

  /** One that started with a fatal signal would pass for a shutdown hook, and delay the exit. */
  @Test
  @Timeout(120)
  void theThreadThatWatchesForSpinningLivesExactlyAsLongAsTheProgram() throws InterruptedException {
    WasmProgram spinner = crash("spin");
    Terminal terminal = Terminal.builder(LINUX).modes(LINUX.saneModes()).build();
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    try (Unix unix = Unix.on(terminal)) {
      CompletableFuture<Integer> status = startSpinning(spinner, unix);
      List<Thread> watchers =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("ttycompat spin watch"))
              .filter(thread -> !earlier.contains(thread))
              .toList();
      terminal.receive(new byte[] {3});
      assertEquals(130, status.join());
      assertEquals(1, watchers.size());
      watchers.get(0).join();
    }
  }

  @Test
  void filesOutsideTheGivenFoldersAreOutOfReach(@TempDir Path host) throws IOException {
    Path given = Files.createDirectory(host.resolve("given"));
    Path secret = Programs.write(host, "secret", "");
    Files.createSymbolicLink(given.resolve("link"), secret);
    Files.createSymbolicLink(given.resolve("up"), host);
    Files.createSymbolicLink(given.resolve("dangling"), host.resolve("planted"));

    assertEquals(0, run(crash("open", "scores", "w").withFolder(".", given)));
    assertTrue(Files.exists(given.resolve("scores")));
    for (String name : List.of(secret.toString(), "../secret", "link", "up/secret")) {
      assertEquals(1, run(crash("open", name, "r").withFolder(".", given)), name);
    }
    assertEquals(1, run(crash("open", "dangling", "w").withFolder(".", given)));
    assertFalse(Files.exists(host.resolve("planted")));
  }

  @Test
  void systemIsTheUnixsToAllow() {
    assertEquals(0377, run(crash("x", "date")));
    try (Unix unix =
        Unix.builder().commands((words, caller) -> WaitStatus.exited(7)).on(Terminal.of(LINUX))) {
      assertEquals(7, crash("x", "date").run(unix));
    }
  }

  @Test
  void aTranslationIsKeptAndUsedAgain(@TempDir Path cache) throws IOException {
    crash();
    Path module = Programs.file("crash", LINUX);
    WasmProgram.load(module, cache);
    List<Path> kept;
    try (Stream<Path> files = Files.list(cache)) {
      kept = files.toList();
    }
    assertEquals(1, kept.size());
    Files.setLastModifiedTime(kept.get(0), FileTime.fromMillis(0));

    assertEquals(0377, run(WasmProgram.load(module, cache).withArguments(List.of("x", "date"))));
    assertEquals(0, Files.getLastModifiedTime(kept.get(0)).toMillis());
  }

  @Test
  void anotherPlatformIsRefused() {
    WasmProgram program = crash("abort");
    try (Unix unix = Unix.on(Terminal.of(Profile.named("v7")))) {
      assertEquals(
          "the program was compiled for linux, and cannot run on v7",
          assertThrows(IllegalArgumentException.class, () -> program.run(unix)).getMessage());
    }
  }

  @Test
  void aFileThatIsNoProgramIsRefused() {
    byte[] header = {0, 'a', 's', 'm', 1, 0, 0, 0};
    assertEquals("x: not a WebAssembly module", refusal(new byte[] {'#', '!'}));
    assertEquals("x: not a WASI program, since it exports no _start", refusal(header));
    assertTrue(refusal(Arrays.copyOf(header, 6)).startsWith("x: a damaged"));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(IllegalArgumentException.class, () -> WasmProgram.of("x", bytes))
        .getMessage();
  }

  private static WasmProgram crash(String... arguments) {
    return Programs.of("crash", LINUX).withArguments(List.of(arguments));
  }

  /** Returns the future status, once the program has said that it spins. */
  private static CompletableFuture<Integer> startSpinning(WasmProgram spinner, Unix unix)
      throws InterruptedException {
    CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> spinner.run(unix));
    while (unix.terminal().transmit(new byte[80], 0, 80) == 0) {
      Thread.sleep(10);
    }
    return status;
  }

  private static int run(WasmProgram program) {
    try (Unix unix = Unix.on(Terminal.of(LINUX))) {
      return program.run(unix);
    }
  }
}
