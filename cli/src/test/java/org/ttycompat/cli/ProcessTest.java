package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command as a process of its own with a 64 MB heap. The timeout only catches a hang. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private static final String HEADER = "{\"scenario\":\"a\",\"profile\":\"linux\"}";

  @TempDir Path folder;
  private Process process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  static Stream<Arguments> oversized() {
    String retype = "{\"type\":\"" + "a".repeat(4000) + "\\u0012".repeat(100_000) + "\"}";
    String queue =
        "{\"format\":1,\"name\":\"a\",\"extends\":\"v7\",\"driver\":{\"inputLimit\":%d}}";
    return Stream.of(
        Arguments.of("play", HEADER + "\n{\"note\":" + "[".repeat(500_000), "over a limit"),
        Arguments.of("play", HEADER + "\n{\"pauses\":[" + "{},".repeat(300_000), "over a limit"),
        Arguments.of("trace", HEADER + "\n" + retype, "output passes the limit"),
        Arguments.of("profiles validate", queue.formatted(2_000_000_000), "does not fit"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("oversized")
  void refusesWhatPassesALimit(String command, String text, String cause) throws Exception {
    assertRefused(command, Files.writeString(folder.resolve("big"), text), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "profiles validate"})
  void refusesAFileLargerThanTheHeap(String command) throws Exception {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(200 << 20);
    }
    assertRefused(command, file, "longer than the limit");
  }

  /** Each of these bytes takes six characters of JSON, in the step and again in its results. */
  @ParameterizedTest
  @ValueSource(strings = {"play", "trace --json"})
  void theLargestStepWithinTheLimitsFits(String command) throws Exception {
    String keys = "\u00ff".repeat(520_000);
    String step = "{\"type\":\"" + keys + "\",\"note\":\"" + keys + "\"}";
    start(command, Files.writeString(folder.resolve("wide"), HEADER + "\n" + step).toString());
    assertTrue(process.getInputStream().readAllBytes().length > 3 * 5 * keys.length());
    assertEquals(0, process.waitFor());
  }

  @Test
  void playsOneScenarioLargerThanTheHeap() throws Exception {
    String step = "{\"write\":\"a\",\"note\":\"" + "n".repeat(4000) + "\"}\n";
    Path file = folder.resolve("long");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(HEADER + "\n");
      for (int i = 0; i < 20_000; i++) {
        out.write(step);
      }
    }
    start("play", file.toString());
    assertEquals(20_001, process.inputReader(UTF_8).lines().count());
    assertEquals(0, process.waitFor());
  }

  @Test
  void decodesALogLargerThanTheHeap() throws Exception {
    Path file = folder.resolve("strace.log");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int process = 1; process <= 2000; process++) {
        out.write(process + " write(1, \"" + "x".repeat(40_000) + "\", 5) = 5\n");
        out.write(process + " ioctl(1, TCSBRK, 1 <unfinished ...>\n");
      }
    }
    start("decode --json linux", file.toString());
    assertEquals(2000, process.inputReader(UTF_8).lines().count());
    assertEquals(0, process.waitFor());
  }

  @Test
  void playAnswersEachLineBeforeTheNextAndStopsWhenItsReaderLeaves() throws Exception {
    start("play", "-");
    BufferedReader answers = process.inputReader(UTF_8);
    send(HEADER + "\n");
    assertEquals(HEADER, answers.readLine());
    send("{\"read\":1}\r\n");
    assertEquals("{\"read\":1,\"errno\":\"EAGAIN\"}", answers.readLine());
    answers.close();
    send("{\"read\":1}\n");
    assertEquals(141, process.waitFor());
    assertEquals(List.of(), process.errorReader(UTF_8).lines().toList());
  }

  private void assertRefused(String command, Path file, String cause) throws Exception {
    start(command, file.toString());
    List<String> errors = process.errorReader(UTF_8).lines().toList();
    assertEquals(2, process.waitFor(), errors.toString());
    assertTrue(errors.size() == 1 && errors.get(0).contains(cause), errors.toString());
  }

  private void send(String text) throws IOException {
    process.getOutputStream().write(text.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private void start(String command, String file) throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"));
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(List.of(command.split(" ")));
    line.add(file);
    ProcessBuilder builder = new ProcessBuilder(line);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS"));
    process = builder.start();
  }
}
