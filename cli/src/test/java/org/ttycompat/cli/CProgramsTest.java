package org.ttycompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.testsupport.Needs;

/** {@code cc} and {@code run}, on a real pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
class CProgramsTest {
  private static final String PROGRAMS = "wasm/src/test/c/";

  @TempDir Path folder;
  private String module;

  @BeforeEach
  void needTools() {
    Needs.programs("clang", "wasm-ld", "gcc", "python3");
    module = folder.resolve("a.wasm").toString();
  }

  @ParameterizedTest
  @CsvSource({"again, bsd43", "hurry, bsd43", "hurry, sysv", "keys, bsd43"})
  void aPeriodProgramMeetsItsTranscript(String name, String profile) throws Exception {
    compile(name, profile);
    play(PROGRAMS + name + "." + profile + ".txt", run(module));
  }

  @ParameterizedTest
  @ValueSource(strings = {"secret", "modes", "masks", "lines", "streams"})
  void aLinuxProgramGivesTheSameBytesAsOnTheKernel(String name) throws Exception {
    String transcript = PROGRAMS + name + ".linux.txt";
    String executable = folder.resolve("a.out").toString();
    succeed(List.of("gcc", "-w", "-std=gnu89", "-o", executable, PROGRAMS + name + ".c"));
    play(transcript, List.of(executable));

    compile(name, "linux");
    play(transcript, run(module));
  }

  @Test
  void aProgramThatGoesWrongLeavesTheConsoleAsItWas() throws Exception {
    compile("crash", "linux");
    String overflow = "screen \"ttycompat: " + module + ": stack overflow, in down\\r\\n\"";
    play(transcript(overflow, "exit 134"), run(module, "recurse", "-h", "--help"));
    play(
        transcript("screen \"spinning\\r\\n\"", "type \"\\003\"", "screen \"^C\"", "exit 130"),
        run(module, "spin"));
    play(transcript("exit 255"), run(module, "x", "exit 7"));
    play(transcript("exit 7"), run("--allow-system", module, "x", "exit 7"));
  }

  @Test
  void aPlainWasiModuleRunsOnTheProfileThatIsGiven() throws Exception {
    String code = "int getchar(), putchar(); int main(void) { putchar(getchar()); return 5; }";
    Path source = Files.writeString(folder.resolve("plain.c"), code);
    succeed(List.of("clang", "--target=wasm32-wasi", "-o", module, source.toString()));

    Run refused = Run.of("run " + module);
    assertTrue(refused.err().endsWith("was not built by cc; give --profile\n"), refused.err());
    List<String> piped = new ArrayList<>(List.of("sh", "-c", "echo a | \"$@\"", "sh"));
    piped.addAll(run("--profile", "v7", module));
    play(transcript("screen \"a\"", "exit 5"), piped);
  }

  private void compile(String name, String profile) {
    String command = "cc --profile %s -o %s %s.c -ltermcap";
    assertEquals(new Run(0, "", ""), Run.of(command.formatted(profile, module, PROGRAMS + name)));
  }

  private String transcript(String... lines) throws IOException {
    return Files.write(folder.resolve("transcript"), List.of(lines)).toString();
  }

  private static List<String> run(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "run"));
    command.addAll(List.of(arguments));
    return command;
  }

  private static void play(String transcript, List<String> program) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("python3", "cli/src/test/python/transcript.py", transcript));
    command.addAll(program);
    succeed(command);
  }

  private static void succeed(List<String> command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPTIONS"));
    Process process = builder.start();
    String messages = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor(), messages);
  }
}
