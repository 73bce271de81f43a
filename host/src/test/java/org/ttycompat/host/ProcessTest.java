package org.ttycompat.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Errno.EBADF;
import static org.ttycompat.api.Errno.EINVAL;
import static org.ttycompat.api.Errno.ENOTTY;
import static org.ttycompat.api.Errno.EPERM;
import static org.ttycompat.api.Signal.SIGCONT;
import static org.ttycompat.api.Signal.SIGINT;
import static org.ttycompat.api.Signal.SIGTERM;
import static org.ttycompat.api.Signal.SIGTSTP;
import static org.ttycompat.host.Bench.assertErrno;
import static org.ttycompat.host.Bench.result;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ttycompat.api.Mode;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** Ending, stopping, children, the small calls and the builder's choices, off the console. */
class ProcessTest {
  private final Bench bench = new Bench("bsd43");
  private final Unix unix = bench.unix;
  private final List<Object> seen = new CopyOnWriteArrayList<>();

  @Test
  void exitFlushesAndUnwindsEveryThread() {
    Future<String> line = bench.waiting(bench::read);
    unix.stdout().fputs("bye");
    assertEquals(3, assertThrows(ExitError.class, () -> unix.exit(259)).status());
    assertEquals("bye", bench.screen());
    assertThrows(ExitError.class, () -> result(line));
    assertEquals(3, assertThrows(ExitError.class, () -> unix.exit(0)).status());
    unix.close();
  }

  @Test
  void aKilledProgramRunsNoHandlerAndFlushesNothing() {
    unix.signal(SIGINT, seen::add);
    unix.stdout().fputs("lost");
    unix.post(SIGINT);
    unix.post(SIGTERM);
    assertEquals(143, assertThrows(KilledError.class, () -> unix.exit(0)).exitStatus());
    assertEquals(List.of(), seen);
    assertEquals("", bench.screen());
  }

  @Test
  void noCallReturnsToAProgramThatHasEndedNotEvenWithAnError() {
    assertThrows(ExitError.class, () -> unix.exit(0));
    List<Executable> calls =
        List.of(
            () -> unix.stdin().ungetc('y'),
            unix.stdin()::feof,
            unix.stdin()::clearerr,
            () -> unix.stdout().fputs(""),
            () -> unix.select(Set.of(0), Set.of()),
            () -> unix.sleep(Duration.ofSeconds(-1)),
            () -> unix.alarm(-1),
            () -> unix.sigsuspend(Set.of()),
            () -> unix.perror("late"),
            () -> unix.getpass(""),
            () -> unix.system("true"));
    calls.forEach(call -> assertThrows(ExitError.class, call));
  }

  @Test
  void aStopRunsOnTheProgramsThreadAndTheReadGoesOn() throws Throwable {
    unix.close();
    Unix job =
        Unix.builder()
            .onStop(signal -> seen.add(Thread.currentThread()))
            .onSignal(signal -> seen.add("told of " + signal))
            .on(bench.terminal);
    job.signal(SIGCONT, seen::add);
    job.post(SIGTSTP);
    Future<String> line = bench.waiting(() -> Bench.read(job, 0));
    bench.type("on\r");
    assertEquals("on\n", result(line));
    assertEquals(List.of("told of SIGTSTP", bench.thread, "told of SIGCONT", SIGCONT), seen);
  }

  @Test
  void noCommandRunsUnlessThereIsARunner(@TempDir Path directory) {
    Path file = directory.resolve("made");
    assertErrno(EPERM, () -> unix.system("touch " + file));
    assertFalse(Files.exists(file));
    assertErrno(EINVAL, () -> unix.system(List.of()));
  }

  @Test
  void theParentIgnoresTheInterruptKeyOnlyWhileAFakeRuns() {
    unix.close();
    CommandRunner fake =
        (arguments, parent) -> {
          seen.add(arguments);
          bench.type("\3");
          return WaitStatus.exited(2);
        };
    Unix parent = Unix.builder().commands(fake).on(bench.terminal);
    assertEquals(2, WaitStatus.wexitstatus(parent.system("ls *")));
    assertEquals(512, parent.system(List.of("ls", "*")));
    assertEquals(List.of(List.of("/bin/sh", "-c", "ls *"), List.of("ls", "*")), seen);
    bench.type("\3");
    assertThrows(KilledError.class, parent::getpid);
  }

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void getpassShowsOnlyItsPrompt(String profile) throws Throwable {
    Bench any = new Bench(profile);
    TtyState before = any.terminal.state();
    StringBuilder screen = new StringBuilder();
    Future<String> password = any.waiting(() -> any.unix.getpass("Key:"));
    Bench.until(() -> screen.append(any.screen()).toString().endsWith("Key:"));
    any.type("open sesame\r");
    Bench.until(() -> screen.append(any.screen()).length() > 0 && password.isDone());
    assertEquals("open sesame", result(password));
    assertEquals("Key:\r\n", screen + any.screen());
    assertEquals(before, any.terminal.state());
  }

  @Test
  void getpassRestoresEchoForAProgramThatIsKilled() {
    Future<String> password = bench.waiting(() -> unix.getpass(""));
    bench.type("\3");
    assertThrows(KilledError.class, () -> result(password));
    assertTrue(bench.terminal.state().has(Mode.ECHO));
  }

  @Test
  void perrorHasThePlatformsWords() {
    assertErrno(EBADF, () -> unix.ttyname(9));
    unix.perror("tty");
    unix.perror("", ENOTTY);
    assertEquals("tty: Bad file number\r\nNot a typewriter\r\n", bench.screen());
  }

  @Test
  void dup2RefusesWhatIsNoDescriptor() {
    assertEquals(20, unix.dup2(1, 20));
    assertEquals("/dev/tty", unix.ttyname(20));
    assertEquals(3, unix.dup(0));
    assertErrno(EBADF, () -> unix.dup2(9, 1));
    assertErrno(EBADF, () -> unix.dup2(1, -1));
    assertErrno(EBADF, () -> unix.dup2(1, Integer.MAX_VALUE));
    assertTrue(unix.isatty(1));
  }

  /** The bytes include those that are ^C, ^D, ^Q, ^S and a newline without their eighth bit. */
  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void utf8PassesBothWays(String profile) {
    String text = "é Ã Ä Ñ Ó Ê À 日本 ܐ";
    InputStream keys = new ByteArrayInputStream((text + "\r").getBytes(UTF_8));
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (Unix clean = Unix.builder().passUtf8(true).over(Profile.named(profile), keys, screen)) {
      byte[] line = new byte[80];
      int count = clean.read(0, line);
      assertEquals(text + "\n", new String(line, 0, count, UTF_8));
      clean.write(1, line, 0, count);
    }
    assertEquals((text + "\r\n").repeat(2), screen.toString(UTF_8));
  }

  /** A loaded machine can only make it slower. */
  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void pacedOutputTakesItsTimeAndIsNotCutShort(String name) {
    Profile profile = Profile.named(name);
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    TtyState modes = profile.saneModes().withSpeeds(9600, 9600);
    long start = System.nanoTime();
    try (Unix slow = Unix.builder().paced(true).over(profile, modes, new Keyboard(), screen)) {
      slow.printf("%s", "x".repeat(150));
    }
    assertTrue(System.nanoTime() - start > 100_000_000);
    assertEquals("x".repeat(150), screen.toString(UTF_8));
  }

  @Test
  void aChoiceThatCannotApplyIsRefused() {
    assertThrows(IllegalStateException.class, () -> Unix.builder().paced(true).on(bench.terminal));
    assertThrows(IllegalStateException.class, () -> Unix.builder().onStop(seen::add).console("v7"));
  }
}
